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

/// <summary>What the chunker and the evidence lists say of each gap.</summary>
internal static class GapFeatures
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Extract<TSink>(TSink sink, ReadOnlySpan<ChunkGap> judged, ReadOnlySpan<ListMatch> listed)
        where TSink : struct, IGapSink
    {
        foreach (ChunkGap gap in judged)
        {
            sink.Add(gap.Position, DenseFeatures.ChunkCut(gap.Odds));
        }

        foreach (ListMatch match in listed)
        {
            int before = DenseFeatures.ListedGaps(match), within = before + 1, after = before + 2;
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
}
