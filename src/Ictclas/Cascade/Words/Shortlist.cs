using System.Diagnostics;
using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>
/// Picks the edges that the final search weighs. Transitions cost most to look up, so each is first guessed to be the
/// unigram of the class that it enters, and an edge that is hopeless even so is left off.
/// </summary>
internal sealed class Shortlist
{
    /// <summary>Added for an edge that is not visible: more than any path costs, but safe to sum.</summary>
    private const int Unseen = 1 << 20;

    private readonly BestPaths paths = new();
    private readonly Buffer<bool> listed = new(1024);
    private readonly Buffer<int> order = new(512);
    private int limit;

    public bool Holds(int edge) => listed[edge];

    /// <summary>Lists every visible edge.</summary>
    public void TakeVisible(Lattice lattice)
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        listed.Clear();
        Span<bool> flags = listed.Extend(edges.Length);
        for (int i = 0; i < edges.Length; i++)
        {
            flags[i] = edges[i].IsVisible;
        }
    }

    /// <summary>
    /// Lists the visible rough edges whose best paths are within a beam of the best of all, and no candidate yet.
    /// </summary>
    public void TakeRough<TGuesses>(Lattice lattice, TGuesses guesses, int beam)
        where TGuesses : struct, IEdgeCosts
    {
        ReadOnlySpan<Edge> edges = lattice.RoughEdges;
        var costs = new IfVisible<TGuesses>(guesses);
        paths.Find(edges, lattice.Length, costs);
        ReadOnlySpan<int> forward = paths.CostsUpTo, backward = paths.CostsFrom;
        int most = backward[0] + beam;
        listed.Clear();
        Span<bool> flags = listed.Extend(lattice.Edges.Length);
        for (int i = 0; i < edges.Length; i++)
        {
            ref readonly Edge edge = ref edges[i];
            flags[i] = forward[edge.Start] + costs.Of(i, edge) + backward[edge.End] <= most;
        }

        flags[edges.Length..].Clear();
        limit = most;
    }

    /// <summary>How far within that beam a candidate is at a guessed cost; negative if it is outside.</summary>
    public int Room(in Edge candidate, int guess) =>
        limit - (paths.CostsUpTo[candidate.Start] + guess + paths.CostsFrom[candidate.End]);

    /// <summary>Lists a candidate, with the rough edges that lead to it and on from it.</summary>
    public void TakeCandidate(Lattice lattice, int index)
    {
        listed[index] = true;
        for (int at = lattice[index].Start; at > 0 && !listed[paths.Before(at)]; at = lattice[paths.Before(at)].Start)
        {
            listed[paths.Before(at)] = true;
        }

        int end = lattice.Length;
        for (int at = lattice[index].End; at < end && !listed[paths.After(at)]; at = lattice[paths.After(at)].End)
        {
            listed[paths.After(at)] = true;
        }
    }

    /// <summary>The listed words in order of start.</summary>
    public ReadOnlySpan<int> Order(Lattice lattice)
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        ReadOnlySpan<bool> flags = listed.Span;
        Debug.Assert(flags.Length == edges.Length, "The list is of this lattice, and no edge has been added since.");
        order.Clear();
        Span<int> words = order.Extend(edges.Length);
        int count = 0;
        for (int i = 0; i < lattice.RoughCount; i++)
        {
            words[count] = i;
            count += Branchless.Count(flags[i]);
        }

        for (int i = lattice.RoughCount; i < edges.Length; i++)
        {
            if (flags[i] && !edges[i].IsCompound)
            {
                int slot = count++;
                for (; slot > 0 && edges[words[slot - 1]].Start > edges[i].Start; slot--)
                {
                    words[slot] = words[slot - 1];
                }

                words[slot] = i;
            }
        }

        return words[..count];
    }

    private readonly struct IfVisible<TGuesses>(TGuesses guesses) : IEdgeCosts
        where TGuesses : struct, IEdgeCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Of(int index, in Edge edge) => guesses.Of(index, edge) + Branchless.IfElse0(!edge.IsVisible, Unseen);
    }
}
