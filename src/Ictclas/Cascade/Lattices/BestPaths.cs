using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>Which cost of an edge a search adds up.</summary>
internal interface IEdgeCosts
{
    int Of(int index, in Edge edge);
}

/// <summary>−ln p(w), as rough segmentation has it.</summary>
internal readonly struct UnigramCosts : IEdgeCosts
{
    public int Of(int index, in Edge edge) => edge.Unigram;
}

/// <summary>The cheapest way up to each position and on from it, with no regard to transitions.</summary>
internal sealed class BestPaths
{
    private readonly int[] forward = new int[Sentence.Positions];
    private readonly int[] backward = new int[Sentence.Positions];
    private readonly int[] before = new int[Sentence.Positions];
    private readonly int[] after = new int[Sentence.Positions];

    /// <summary>By position: the cost of the best path up to it.</summary>
    public ReadOnlySpan<int> CostsUpTo => forward;

    /// <summary>By position: the cost of the best path on from it.</summary>
    public ReadOnlySpan<int> CostsFrom => backward;

    /// <summary>The last edge of the best path up to a position.</summary>
    public int Before(int position) => before[position];

    /// <summary>The first edge of the best path on from a position.</summary>
    public int After(int position) => after[position];

    /// <summary>For edges that are one path, which needs no costs.</summary>
    public void Follow(ReadOnlySpan<Edge> path)
    {
        for (int i = 0; i < path.Length; i++)
        {
            (after[path[i].Start], before[path[i].End]) = (i, i);
        }
    }

    /// <param name="edges">In order of start.</param>
    /// <param name="length">The last position.</param>
    /// <param name="costs">What each edge costs.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Find<TCosts>(ReadOnlySpan<Edge> edges, int length, TCosts costs)
        where TCosts : struct, IEdgeCosts
    {
        int[] forward = this.forward, backward = this.backward, before = this.before, after = this.after;
        forward.AsSpan(0, length + 1).Fill(Cost.Infinite);
        backward.AsSpan(0, length + 1).Fill(Cost.Infinite);
        forward[0] = 0;
        backward[length] = 0;

        // The two directions are independent, and run in one loop so that the processor overlaps them.
        for (int i = 0, j = edges.Length - 1; j >= 0; i++, j--)
        {
            ref readonly Edge ahead = ref edges[i], behind = ref edges[j];
            int arriving = forward[ahead.Start] + costs.Of(i, ahead);
            int remaining = backward[behind.End] + costs.Of(j, behind);
            Branchless.Relax(ref forward[ahead.End], ref before[ahead.End], arriving, i);
            Branchless.Relax(ref backward[behind.Start], ref after[behind.Start], remaining, j);
        }
    }
}
