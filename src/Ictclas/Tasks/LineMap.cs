using Ictclas.Shared;

namespace Ictclas.Tasks;

/// <summary>Shares lines of text among threads.</summary>
internal static class LineMap
{
    private const double BatchCharacters = 8192;

    /// <summary>Even an empty line is some work, and takes some memory.</summary>
    private const double LineOverhead = 16;

    /// <param name="map">The work for one line.</param>
    /// <param name="threads">0 for one on each processor.</param>
    public static OrderedMap<string, TResult> Of<TResult>(Func<string, TResult> map, int threads)
    {
        static double ShareOf(string? line) => (LineOverhead + (line?.Length ?? 0)) / BatchCharacters;

        ArgumentOutOfRangeException.ThrowIfNegative(threads);
        return new OrderedMap<string, TResult>(map, ShareOf, threads > 0 ? threads : Environment.ProcessorCount);
    }
}
