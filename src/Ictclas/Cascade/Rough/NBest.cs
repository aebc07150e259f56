using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>
/// Keeps the edges of the N cheapest paths through a clause, ties included. The paths are never listed: a forward
/// pass finds the cost of the Nth, and an edge is on one of them exactly when the best path through it costs no more.
/// </summary>
internal sealed class NBest
{
    public const int Usual = 8;
    public const int Most = 64;
    private const int Lanes = 8;

    private readonly Vector256<int>[] vectors = new Vector256<int>[Sentence.Positions];
    private readonly int[] forward = new int[Sentence.Positions];
    private readonly int[] backward = new int[Sentence.Positions];
    private int[] lists = [];

    /// <summary>The clause's edges are in order of start.</summary>
    public void Prune(Lattice lattice, Range clause, int from, int to, int n, int beam = Cost.Infinite)
    {
        Span<Edge> edges = lattice.Edges.Span[clause];
        int[] forward = this.forward, backward = this.backward, before = lattice.BestBefore, after = lattice.BestAfter;
        forward.AsSpan(from, to - from + 1).Fill(Cost.Infinite);
        backward.AsSpan(from, to - from + 1).Fill(Cost.Infinite);
        forward[from] = backward[to] = 0;
        for (int i = 0, j = edges.Length - 1, first = clause.Start.Value; j >= 0; i++, j--)
        {
            ref Edge ahead = ref edges[i], behind = ref edges[j];
            int arriving = forward[ahead.Start] + ahead.Unigram;
            int remaining = backward[behind.End] + behind.Unigram;
            Branchless.Relax(ref forward[ahead.End], ref before[ahead.End], arriving, first + i);
            Branchless.Relax(ref backward[behind.Start], ref after[behind.Start], remaining, first + j);
        }

        bool byVectors = n <= Lanes && Vector256.IsHardwareAccelerated;
        int threshold = byVectors ? NthByVectors(edges, from, to, n) : NthByLists(edges, from, to, n);
        threshold = Math.Min(threshold, forward[to] + beam);
        foreach (ref Edge edge in edges)
        {
            edge.Live = forward[edge.Start] + edge.Unigram + backward[edge.End] <= threshold;
        }
    }

    /// <summary>The cost of the Nth path for N up to 8; <see cref="Cost.Infinite"/> if there are fewer.</summary>
    public int NthByVectors(ReadOnlySpan<Edge> edges, int from, int to, int n)
    {
        Vector256<int>[] best = vectors;
        best.AsSpan(from, to - from + 1).Fill(Vector256.Create(Cost.Infinite));
        best[from] = best[from].WithElement(0, 0);
        foreach (ref readonly Edge edge in edges)
        {
            best[edge.End] = Merge(best[edge.End], best[edge.Start] + Vector256.Create(edge.Unigram));
        }

        return best[to][n - 1];
    }

    /// <summary>The scalar twin of <see cref="NthByVectors"/>, for any N.</summary>
    public int NthByLists(ReadOnlySpan<Edge> edges, int from, int to, int n)
    {
        if (lists.Length < Sentence.Positions * n)
        {
            lists = new int[Sentence.Positions * n];
        }

        lists.AsSpan(from * n, (to - from + 1) * n).Fill(Cost.Infinite);
        lists[from * n] = 0;
        foreach (ref readonly Edge edge in edges)
        {
            Span<int> target = lists.AsSpan(edge.End * n, n);
            foreach (int path in lists.AsSpan(edge.Start * n, n))
            {
                int cost = path + edge.Unigram, slot = n - 1;
                if (cost >= target[slot])
                {
                    break;
                }

                for (; slot > 0 && target[slot - 1] > cost; slot--)
                {
                    target[slot] = target[slot - 1];
                }

                target[slot] = cost;
            }
        }

        return lists[(to * n) + n - 1];
    }

    // The least eight of two sorted lists: one list against the other reversed is bitonic, and three exchanges sort
    // that.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Merge(Vector256<int> a, Vector256<int> b)
    {
        Vector256<int> v = Vector256.Min(a, Vector256.Shuffle(b, Vector256.Create(7, 6, 5, 4, 3, 2, 1, 0)));
        Vector256<int> fourApart = Vector256.Shuffle(v, Vector256.Create(4, 5, 6, 7, 0, 1, 2, 3));
        v = Exchange(v, fourApart, Vector256.Create(-1, -1, -1, -1, 0, 0, 0, 0));
        Vector256<int> twoApart = Vector256.Shuffle(v, Vector256.Create(2, 3, 0, 1, 6, 7, 4, 5));
        v = Exchange(v, twoApart, Vector256.Create(-1, -1, 0, 0, -1, -1, 0, 0));
        Vector256<int> adjacent = Vector256.Shuffle(v, Vector256.Create(1, 0, 3, 2, 5, 4, 7, 6));
        return Exchange(v, adjacent, Vector256.Create(-1, 0, -1, 0, -1, 0, -1, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<int> Exchange(Vector256<int> v, Vector256<int> partner, Vector256<int> lower) =>
        Vector256.ConditionalSelect(lower, Vector256.Min(v, partner), Vector256.Max(v, partner));
}
