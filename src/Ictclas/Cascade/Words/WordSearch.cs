using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>Layer 8: one Viterbi search over words and compounds alike (Liu §3).</summary>
internal sealed class WordSearch
{
    private const int None = -1;

    private readonly Buffer<Arrival> arrivals = new(1024);
    private readonly int[] arriving = new int[Sentence.Positions];
    private readonly int[] parts = new int[Sentence.Positions];

    /// <param name="lattice">The edges.</param>
    /// <param name="order">The words to weigh, in order of start.</param>
    /// <param name="costs">What they cost.</param>
    /// <param name="path">Receives the best path.</param>
    public void Decode<TCosts>(Lattice lattice, ReadOnlySpan<int> order, ref TCosts costs, WordPath path)
        where TCosts : struct, IPathCosts
    {
        Span<Edge> edges = lattice.Edges.Span;
        arrivals.Clear();
        arrivals.Reserve(edges.Length + 1);
        arriving.AsSpan(0, lattice.Length + 1).Fill(None);
        Arrive(0, 0, Lattice.NoEdge, WordClass.Begin, 0, None);
        bool mayCoast = TCosts.CompoundsAreBrackets || !lattice.HasCompounds;
        for (int i = 0, furthest = 0, closed = 0; i < order.Length; i++)
        {
            ref Edge edge = ref edges[order[i]];
            int position = edge.Start, back = arriving[position], total;
            if (back == None)
            {
                continue;
            }

            if (lattice.CompoundsEnding[position] != Lattice.NoEdge && position != closed)
            {
                CloseCompounds(lattice, closed = position, ref costs);
                back = arriving[position];
            }

            // Where every path takes the same step, what it costs is of no account.
            bool lastOfStart = edges[order[Branchless.Min(i + 1, order.Length - 1)]].Start != position;
            bool alone = (furthest == position) & (arrivals[back].Next == None) & lastOfStart;
            total = alone & mayCoast ? arrivals[back].Total : Enter(position, edge.Class, ref costs, out back);
            Arrive(edge.End, total + costs.Word(edge), order[i], edge.Class, back, None);
            furthest = Branchless.Max(furthest, edge.End);
        }

        CloseCompounds(lattice, lattice.Length, ref costs);
        Enter(lattice.Length, WordClass.End, ref costs, out int last);
        Trace(edges, last, path);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Enter<TCosts>(int position, int wordClass, ref TCosts costs, out int back)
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
    private void Arrive(int position, int total, int edge, int wordClass, int back, int last)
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
        Span<Edge> edges = lattice.Edges.Span;
        int last = arriving[position];
        for (int index = arrivals[last].Next; index != None; index = arrivals[index].Next)
        {
            last = arrivals[index].Total <= arrivals[last].Total ? index : last;
        }

        for (int index = lattice.CompoundsEnding[position]; index != Lattice.NoEdge; index = edges[index].Next)
        {
            ref Edge compound = ref edges[index];
            int first = parts.Length, back = last, inner = 0;
            do
            {
                ref Arrival part = ref arrivals[WordAt(back)];
                parts[--first] = part.Edge;
                inner += part.Total - arrivals[part.Back].Total;
                back = part.Back;
            }
            while (edges[parts[first]].Start > compound.Start);

            if (edges[parts[first]].Start == compound.Start && parts.Length - first > 1)
            {
                var bracketing = new Bracketing(index, arrivals[WordAt(back)].Edge, parts.AsSpan(first));
                int total = costs.Compound(compound, bracketing);
                total += TCosts.CompoundsAreBrackets
                    ? arrivals[back].Total + inner
                    : Enter(compound.Start, compound.Class, ref costs, out back);
                int exit = TCosts.CompoundsAreBrackets ? arrivals[last].Class : compound.Class;
                Arrive(position, total, index, exit, back, last);
            }
        }
    }

    private int WordAt(int arrival) => arrivals[arrival].Last == None ? arrival : arrivals[arrival].Last;

    private void Trace(Span<Edge> edges, int last, WordPath path)
    {
        path.Words.Clear();
        path.Brackets.Clear();
        path.LoneNames.Clear();
        for (int index = last; index != 0; index = arrivals[index].Back)
        {
            ref Arrival arrival = ref arrivals[index];
            if (arrival.Last == None)
            {
                path.Words.Add() = arrival.Edge;
                continue;
            }

            int later = path.Words.Count;
            int part = arrival.Last;
            do
            {
                path.Words.Add() = arrivals[part].Edge;
                part = WordAt(arrivals[part].Back);
            }
            while (edges[path.Words.Span[^1]].Start > edges[arrival.Edge].Start);

            path.Brackets.Add() = new Bracket(arrival.Edge, path.Words.Count, path.Words.Count - later);
        }

        path.Words.Span.Reverse();
        path.Brackets.Span.Reverse();
        foreach (ref Bracket bracket in path.Brackets.Span)
        {
            bracket = bracket with { First = path.Words.Count - bracket.First };
        }
    }

    /// <summary>The best way to have just read one edge.</summary>
    private struct Arrival
    {
        public int Total;
        public int Edge;
        public int Class;
        public int Back;

        /// <summary>The next arrival at the same position.</summary>
        public int Next;

        /// <summary>For a compound: the arrival of its last part.</summary>
        public int Last;
    }
}
