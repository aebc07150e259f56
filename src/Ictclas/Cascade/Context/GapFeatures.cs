using System.Runtime.CompilerServices;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Receives each of the <see cref="DenseFeatures"/> that bears on a cut: to score it, or to learn it.
/// </summary>
internal interface IGapSink
{
    void Add(int position, int feature);
}

/// <summary>What the chunker, the evidence lists and the gazetteers say of each gap.</summary>
internal static class GapFeatures
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Extract<TSink>(TSink sink, ReadOnlySpan<ChunkGap> judged, ListedStrings listed)
        where TSink : struct, IGapSink
    {
        foreach (ChunkGap gap in judged)
        {
            sink.Add(gap.Position, DenseFeatures.ChunkCut(gap.Odds));
        }

        foreach (ListMatch match in listed.All)
        {
            AddGaps(sink, match, DenseFeatures.ListedGaps(match));
        }

        foreach (ListMatch match in listed.Names)
        {
            AddGaps(sink, match, DenseFeatures.GazettedGaps(match));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddGaps<TSink>(TSink sink, ListMatch match, int before)
        where TSink : struct, IGapSink
    {
        int within = before + 1, after = before + 2;
        sink.Add(match.Start, before);

        // Most have two atoms, and so need no loop.
        sink.Add(match.Start + 1, within);
        for (int position = match.Start + 2; position < match.End; position++)
        {
            sink.Add(position, within);
        }

        sink.Add(match.End, after);
    }
}
