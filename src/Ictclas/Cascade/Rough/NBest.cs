using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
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

    /// <summary>In a list of excesses: no such path, or one so dear that it is never wanted.</summary>
    private const ushort NoPath = ushort.MaxValue;

    private readonly Vector128<ushort>[] excesses = new Vector128<ushort>[Sentence.Positions];
    private int[] lists = [];

    /// <summary>A clause ends after a mark that no edge crosses. Returns the index after its last edge.</summary>
    public static int EndOfClause(Sentence sentence, ReadOnlySpan<Edge> edges, int first, out int to)
    {
        ReadOnlySpan<Atom> atoms = sentence.Atoms;
        int furthest = edges[first].End, next = first + 1;
        for (; next < edges.Length; next++)
        {
            if (atoms[furthest - 1].Kind == AtomKind.Punctuation && edges[next].Start == furthest)
            {
                break;
            }

            furthest = Branchless.Max(furthest, edges[next].End);
        }

        to = furthest;
        return next;
    }

    /// <param name="lattice">Its rough edges are all there.</param>
    /// <param name="n">How many paths survive in each clause.</param>
    /// <param name="beam">How much dearer than the best a path may be for the later layers to see it.</param>
    public void Prune(Lattice lattice, int n, int beam = Cost.Infinite)
    {
        ReadOnlySpan<Edge> edges = lattice.RoughEdges;
        for (int first = 0, last; first < edges.Length; first = last)
        {
            last = EndOfClause(lattice.Sentence, edges, first, out int to);
            lattice.KeepRough(first..last, ExcessOf(lattice, edges[first..last], to, n), beam);
        }
    }

    /// <summary>
    /// After the first pass, each stretch between sure cuts is a clause, and most have no more than N paths.
    /// </summary>
    public void PruneOpenStretches(Lattice lattice, int n)
    {
        ReadOnlySpan<Edge> edges = lattice.RoughEdges;
        ReadOnlySpan<byte> reach = lattice.Sentence.SettledReach;

        // Each further atom at most doubles the paths.
        int longestKept = BitOperations.Log2((uint)n) + 1;
        lattice.KeepAllRough();
        for (int first = 0; first < edges.Length; first++)
        {
            int to = reach[edges[first].Start], last = first;
            if (to - edges[first].Start > longestKept)
            {
                while (last < edges.Length && edges[last].Start < to)
                {
                    last++;
                }

                lattice.KeepRough(first..last, ExcessOf(lattice, edges[first..last], to, n), Cost.Infinite);
                first = last - 1;
            }
        }
    }

    /// <summary>
    /// How much more than the best the Nth path costs, for N up to 8. Each position keeps the excesses of its eight
    /// best paths, which are small enough to share one vector.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int ExcessByVectors(ReadOnlySpan<Edge> edges, ReadOnlySpan<int> forward, int from, int to, int n)
    {
        Vector128<ushort>[] best = excesses;
        best.AsSpan(from..(to + 1)).Fill(Vector128.Create(NoPath));
        best[from] = Vector128.Create(NoPath).WithElement(0, default(ushort));
        foreach (ref readonly Edge edge in edges)
        {
            int detour = Branchless.Min(forward[edge.Start] + edge.Unigram - forward[edge.End], NoPath);
            Vector128<ushort> through = Vector128.AddSaturate(best[edge.Start], Vector128.Create((ushort)detour));
            best[edge.End] = Merge(best[edge.End], through);
        }

        return best[to][n - 1] == NoPath ? Cost.Infinite : best[to][n - 1];
    }

    /// <summary>The cost of the Nth path, for any N; <see cref="Cost.Infinite"/> if there are fewer.</summary>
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

    // How much more than the best the Nth path through a clause costs.
    private int ExcessOf(Lattice lattice, ReadOnlySpan<Edge> clause, int to, int n)
    {
        ReadOnlySpan<int> forward = lattice.RoughCostsUpTo;
        int from = clause[0].Start;
        return n == 1 ? 0
            : n <= Lanes && Vector128.IsHardwareAccelerated ? ExcessByVectors(clause, forward, from, to, n)
            : NthByLists(clause, from, to, n) - (forward[to] - forward[from]);
    }

    // The least eight of two sorted lists. The minimum of one list and the other reversed rises and then falls, and
    // three rounds of exchanges sort such a list.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Merge(Vector128<ushort> a, Vector128<ushort> b)
    {
        Vector128<ushort> v = Vector128.Min(a, Vector128.Shuffle(b, Vector128.Create((ushort)7, 6, 5, 4, 3, 2, 1, 0)));
        Vector128<ushort> fourApart = Vector128.Shuffle(v, Vector128.Create((ushort)4, 5, 6, 7, 0, 1, 2, 3));
        v = Exchange(v, fourApart, Vector128.Create((short)-1, -1, -1, -1, 0, 0, 0, 0));
        Vector128<ushort> twoApart = Vector128.Shuffle(v, Vector128.Create((ushort)2, 3, 0, 1, 6, 7, 4, 5));
        v = Exchange(v, twoApart, Vector128.Create((short)-1, -1, 0, 0, -1, -1, 0, 0));
        Vector128<ushort> adjacent = Vector128.Shuffle(v, Vector128.Create((ushort)1, 0, 3, 2, 5, 4, 7, 6));
        return Exchange(v, adjacent, Vector128.Create((short)-1, 0, -1, 0, -1, 0, -1, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Exchange(Vector128<ushort> v, Vector128<ushort> partner, Vector128<short> lower) =>
        Vector128.ConditionalSelect(lower.AsUInt16(), Vector128.Min(v, partner), Vector128.Max(v, partner));
}
