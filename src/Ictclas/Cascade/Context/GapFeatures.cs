using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Hears of each of the <see cref="DenseFeatures"/> that bears on a cut: to score it, or to learn it.
/// </summary>
internal interface IGapVisitor
{
    void Visit(int position, int feature);
}

/// <summary>What the chunker and the evidence lists say of each gap.</summary>
internal static class GapFeatures
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Visit<TVisitor>(Lattice lattice, TVisitor visitor)
        where TVisitor : struct, IGapVisitor
    {
        foreach (ChunkGap gap in lattice.ChunkGaps.Span)
        {
            visitor.Visit(gap.Position, DenseFeatures.ChunkCut(gap.Odds));
        }

        foreach (ListMatch match in lattice.Listed.Span)
        {
            int before = DenseFeatures.ListedGaps(match), within = before + 1, after = before + 2;
            visitor.Visit(match.Start, before);

            // Most have two atoms, and so need no loop.
            visitor.Visit(match.Start + 1, within);
            for (int position = match.Start + 2; position < match.End; position++)
            {
                visitor.Visit(position, within);
            }

            visitor.Visit(match.End, after);
        }
    }
}
