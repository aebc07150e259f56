using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>Sparse features whose weights are fetched together, so that their cache misses overlap.</summary>
internal sealed class FeatureBatch
{
    private readonly Buffer<ulong> keys = new(1024);
    private readonly Buffer<Probe> probes = new(1024);

    public int Count => keys.Count;

    public void Clear()
    {
        keys.Clear();
        probes.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong key) => keys.Add() = key;

    /// <summary>
    /// The sum of a range of the features. It first asks for all that have been added since the last time.
    /// </summary>
    public int Sum(in ScalarTable table, int from, int to)
    {
        if (to > probes.Count)
        {
            Span<ulong> added = keys.Span[probes.Count..];
            table.Locate(added, probes.Extend(added.Length));
        }

        return table.Sum(probes.Span[from..to]);
    }
}
