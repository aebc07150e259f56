using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>An order that looks random, and is the same on every machine and in every release of .NET.</summary>
internal static class Shuffled
{
    public static IEnumerable<T> Of<T>(IEnumerable<T> items, int seed) =>
        items
            .Index()
            .OrderBy(item => PerfectHash.Hash(PerfectHash.Key(0, seed) + (ulong)item.Index))
            .Select(item => item.Item);
}
