using System.Diagnostics;
using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>Layer 8: one Viterbi search over words and compounds alike (Liu §3).</summary>
internal sealed class WordSearch
{
    private const int None = -1;

    /// <summary>The arrival at position 0, which has read nothing.</summary>
    private const int Start = 0;

    private readonly TransitionPrefetcher prefetcher = new();
    private readonly Buffer<Arrival> arrivals = new(1024);

    // By position: the latest arrival there. Arrival.Next leads to the others.
    private readonly int[] arriving = new int[Sentence.Positions];
    private readonly int[] parts = new int[Sentence.Positions];

    /// <inheritdoc cref="TransitionPrefetcher"/>
    public void Prefetch(Lattice lattice, ReadOnlySpan<int> order, in Bigrams bigrams) =>
        prefetcher.Run(lattice, order, bigrams);

    /// <param name="lattice">The edges.</param>
    /// <param name="order">The words to weigh, in order of start.</param>
    /// <param name="costs">What they cost.</param>
    /// <param name="path">Receives the best path.</param>
    /// <param name="brackets">False to leave the compounds out.</param>
    public void Decode<TCosts>(
        Lattice lattice, ReadOnlySpan<int> order, ref TCosts costs, WordPath path, bool brackets = true)
        where TCosts : struct, IPathCosts
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        arrivals.Clear();

        // No arrival may move while a reference to it is held.
        arrivals.Reserve(edges.Length + 1);
        arriving.AsSpan(0, lattice.Length + 1).Fill(None);
        Arrive(0, Lattice.NoEdge, WordClass.Begin, total: 0, back: Start);
        bool mayCoast = TCosts.CompoundsAreBrackets || !lattice.HasCompounds;
        for (int i = 0, furthest = 0, closed = 0; i < order.Length; i++)
        {
            ref readonly Edge edge = ref edges[order[i]];
            int position = edge.Start, back = arriving[position];
            if (back == None)
            {
                continue;
            }

            if (brackets && lattice.FirstCompoundEndingAt(position) != Lattice.NoEdge && position != closed)
            {
                CloseCompounds(lattice, position, ref costs);
                (closed, back) = (position, arriving[position]);
            }

            // Where every path takes the same step, what it costs is of no account.
            bool lastOfStart = edges[order[Branchless.Min(i + 1, order.Length - 1)]].Start != position;
            bool alone = (furthest == position) & (arrivals[back].Next == None) & lastOfStart;
            int total = alone & mayCoast ? arrivals[back].Total : Enter(position, edge.Class, ref costs, out back);
            Arrive(edge.End, order[i], edge.Class, total + costs.Word(order[i], edge), back);
            furthest = Branchless.Max(furthest, edge.End);
        }

        Debug.Assert(arriving[lattice.Length] != None, "Some path of the listed words reaches the end.");
        if (brackets)
        {
            CloseCompounds(lattice, lattice.Length, ref costs);
        }
        Enter(lattice.Length, WordClass.End, ref costs, out int last);
        Trace(edges, last, path);
    }

    // The least cost of entering a class at a position, and the arrival that it comes from.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Enter<TCosts>(int position, WordClass wordClass, ref TCosts costs, out int back)
        where TCosts : struct, IPathCosts
    {
        long best = RankedCost.Worst;
        for (int index = arriving[position]; index != None; index = arrivals[index].Next)
        {
            ref Arrival arrival = ref arrivals[index];
            int total = arrival.Total + costs.Transition(arrival.Class, wordClass);
            best = Branchless.Min(best, RankedCost.Of(total, index));
        }

        back = RankedCost.Index(best);
        return RankedCost.CostOf(best);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Arrive(int position, int edge, WordClass wordClass, int total, int back, int last = None)
    {
        int next = arriving[position];
        arriving[position] = arrivals.Count;
        arrivals.Add() =
            new Arrival { Total = total, Edge = edge, Class = wordClass, Back = back, Next = next, Last = last };
    }

    // A compound's parts are the words by which the best path has just reached its end, if they began at its start.
    private void CloseCompounds<TCosts>(Lattice lattice, int position, ref TCosts costs)
        where TCosts : struct, IPathCosts
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        int last = arriving[position];
        for (int index = arrivals[last].Next; index != None; index = arrivals[index].Next)
        {
            last = arrivals[index].Total <= arrivals[last].Total ? index : last;
        }

        for (int index = lattice.FirstCompoundEndingAt(position); index != Lattice.NoEdge; index = edges[index].Next)
        {
            ref readonly Edge compound = ref edges[index];
            int first = parts.Length, back = last, costOfParts = 0;
            do
            {
                ref Arrival part = ref arrivals[WordAt(back)];
                parts[--first] = part.Edge;
                costOfParts += part.Total - arrivals[part.Back].Total;
                back = part.Back;
            }
            while (edges[parts[first]].Start > compound.Start);

            if (edges[parts[first]].Start != compound.Start || parts.Length - first < 2)
            {
                continue;
            }

            int own = costs.Compound(compound, new Bracketing(index, arrivals[WordAt(back)].Edge, parts.AsSpan(first)));
            if (TCosts.CompoundsAreBrackets)
            {
                Arrive(position, index, arrivals[last].Class, arrivals[back].Total + costOfParts + own, back, last);
            }
            else
            {
                int entering = Enter(compound.Start, compound.Class, ref costs, out back);
                Arrive(position, index, compound.Class, entering + own, back, last);
            }
        }
    }

    // The arrival itself if it is a word's, and if it is a compound's, that of its last part.
    private int WordAt(int arrival) => arrivals[arrival].Last == None ? arrival : arrivals[arrival].Last;

    private void Trace(ReadOnlySpan<Edge> edges, int last, WordPath path)
    {
        path.StartFromEnd();
        for (int index = last; index != Start; index = arrivals[index].Back)
        {
            ref Arrival arrival = ref arrivals[index];
            if (arrival.Last == None)
            {
                path.Prepend(arrival.Edge);
                continue;
            }

            int count = 0;
            for (int part = arrival.Last, at = edges[arrival.Edge].End; at > edges[arrival.Edge].Start; count++)
            {
                path.Prepend(arrivals[part].Edge);
                at = edges[arrivals[part].Edge].Start;
                part = WordAt(arrivals[part].Back);
            }

            path.BracketPrepended(arrival.Edge, count);
        }

        path.Finish();
    }

    /// <summary>The best way to have just read one edge.</summary>
    private struct Arrival
    {
        public int Total;
        public int Edge;
        public WordClass Class;

        /// <summary>The arrival before it on that way.</summary>
        public int Back;

        /// <summary>The next arrival at the same position.</summary>
        public int Next;

        /// <summary>For a compound: the arrival of its last part.</summary>
        public int Last;
    }
}
