using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>
/// Picks the edges that the final search weighs. Transitions cost most to look up, so an edge is dropped if it is
/// hopeless even when each is guessed to be the unigram of the class that it enters.
/// </summary>
internal sealed class Shortlist
{
    /// <summary>What an edge that is out of the running costs: more than any path, but safe to sum.</summary>
    private const int Dead = 1 << 20;
    private readonly int[] forward = new int[Sentence.Positions];
    private readonly int[] backward = new int[Sentence.Positions];
    private readonly int[] before = new int[Sentence.Positions];
    private readonly int[] after = new int[Sentence.Positions];
    private readonly Buffer<int> order = new(512);
    private int limit;

    /// <summary>The live words in order of start.</summary>
    public ReadOnlySpan<int> Order(Lattice lattice)
    {
        Span<Edge> edges = lattice.Edges.Span;
        order.Clear();
        Span<int> live = order.Extend(edges.Length);
        int count = 0;
        for (int i = 0; i < lattice.RoughCount; i++)
        {
            live[count] = i;
            count += Branchless.Count(edges[i].Live);
        }

        for (int i = lattice.RoughCount; i < edges.Length; i++)
        {
            if (edges[i].Live && !edges[i].IsCompound)
            {
                int slot = count++;
                for (; slot > 0 && edges[live[slot - 1]].Start > edges[i].Start; slot--)
                {
                    live[slot] = live[slot - 1];
                }

                live[slot] = i;
            }
        }

        return live[..count];
    }

    /// <summary>
    /// Drops each of rough segmentation's edges whose best path is dearer than the best of all by more than the beam.
    /// </summary>
    public void PruneRough(Lattice lattice, int beam)
    {
        Span<Edge> edges = lattice.Edges.Span[..lattice.RoughCount];
        int[] forward = this.forward, backward = this.backward, before = this.before, after = this.after;
        forward.AsSpan(0, lattice.Length + 1).Fill(Cost.Infinite);
        backward.AsSpan(0, lattice.Length + 1).Fill(Cost.Infinite);
        forward[0] = backward[lattice.Length] = 0;

        // The two directions are independent, and run in one loop so that the processor overlaps them.
        for (int i = 0, j = edges.Length - 1; j >= 0; i++, j--)
        {
            ref Edge ahead = ref edges[i], behind = ref edges[j];
            int arriving = forward[ahead.Start] + Guess(ahead);
            int remaining = backward[behind.End] + Guess(behind);
            Branchless.Relax(ref forward[ahead.End], ref before[ahead.End], arriving, i);
            Branchless.Relax(ref backward[behind.Start], ref after[behind.Start], remaining, j);
        }

        limit = backward[0] + beam;
        foreach (ref Edge edge in edges)
        {
            edge.Live = forward[edge.Start] + Guess(edge) + backward[edge.End] <= limit;
        }
    }

    /// <summary>
    /// How far within the beam a candidate is, amid rough segmentation's edges; negative if it is outside.
    /// </summary>
    public int Room(in Edge candidate) =>
        limit - (forward[candidate.Start] + Guess(candidate) + backward[candidate.End]);

    /// <summary>Keeps a candidate, with the edges that lead to it and on from it, if it is within the beam.</summary>
    public void Judge(ref Edge candidate, Lattice lattice)
    {
        if (candidate.Live = Room(candidate) >= 0)
        {
            lattice.Connect(candidate.Start, candidate.End, before, after);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Guess(in Edge edge) =>
        edge.Own - edge.Cost + edge.Unigram + ((Branchless.Count(edge.Live) - 1) & Dead);
}
