using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Chunks;


/// <summary>
/// Layer 7: proposes unknown words by chunking word atoms (Zhou 2005). The word atoms are the best rough path:
/// every dictionary match, with a unigram model to settle overlaps.
/// </summary>
internal sealed class Chunker
{
    private const int MaxPieces = 6;
    private const int MaxAtoms = 12;
    private const int MaxOdds = 999;

    /// <summary>Added to output costs, which may be negative, so that they compare as unsigned numbers.</summary>
    private const short Lift = 0x4000;


    private readonly Step[] steps = new Step[Sentence.Positions];
    private int count;
    private int best;

    private static Vector128<ushort> OpeningStates => Vector128.Create(0, 0, 0xFFFF, 0xFFFF, 0, 0, 0xFFFF, 0xFFFF);

    private static Vector128<ushort> ClosingStates => Vector128.Create(0, 0xFFFF, 0xFFFF, 0, 0, 0xFFFF, 0xFFFF, 0);

    /// <summary>Starts to fetch what <see cref="Propose"/> will read.</summary>
    public static void Prefetch(ChunkModel model, Lexicon lexicon, Lattice lattice, Stretch stretch)
    {
        WordAtom left = AtomOf(lattice.WordBefore(stretch.From), lexicon);
        for (int position = stretch.From; ; position = lattice.Edges[lattice.BestAfter[position]].End)
        {
            model.Prefetch(left, left = AtomOf(lattice.WordAfter(position), lexicon));
            if (position == stretch.To)
            {
                return;
            }
        }
    }

    public void Propose(ChunkModel model, Lexicon lexicon, Lattice lattice, Stretch stretch, int beam)
    {
        Observe(model, lexicon, lattice, stretch);
        Decode(model, lattice.ChunkGaps);
        for (int first = 0; first < count - 1; first++)
        {
            for (int begin = ChunkState.Begin; begin < ChunkState.Count; begin += ChunkState.Mixed)
            {
                if (steps[first].Forward[begin] + steps[first].Remaining[begin] <= best + beam)
                {
                    Follow(model, lexicon, lattice, first, begin, best + beam);
                }
            }
        }
    }

    private void Observe(ChunkModel model, Lexicon lexicon, Lattice lattice, Stretch stretch)
    {
        WordAtom left = AtomOf(lattice.WordBefore(stretch.From), lexicon);
        Vector128<short> pending = default;
        count = 0;
        for (int position = stretch.From; ; count++)
        {
            int edge = lattice.BestAfter[position], word = lattice.WordAfter(position);
            WordAtom right = AtomOf(word, lexicon);
            Vector256<short> pair = model.Pair(left, right);
            if (count > 0)
            {
                // Shifted so that the least is 0: the same for every path, and it keeps sums within 16 bits.
                Vector128<ushort> costs = (pending + pair.GetLower() + Vector128.Create(Lift)).AsUInt16();
                steps[count - 1].Output.Vector = costs - Vector128.Create((ushort)MinPlus.Least(costs));
            }

            ref Step step = ref steps[count];
            step.Start = position;
            if (position == stretch.To)
            {
                return;
            }

            step.Edge = edge;
            step.Transitions = model.TransitionIndex(left, right);
            pending = model.Words[word] + pair.GetUpper();
            position = lattice.Edges[edge].End;
            left = right;
        }
    }

    private void Decode(ChunkModel model, Buffer<ChunkGap> gaps)
    {
        Span<Step> steps = this.steps.AsSpan(0, count);
        steps[0].Forward.Vector = steps[0].Output.Vector | OpeningStates;
        steps[^1].Remaining.Vector = ClosingStates;
        StateCosts leaving = default;

        // The two directions are independent, and run in one loop so that the processor overlaps them.
        for (int i = 1, j = count - 1; i < count; i++, j--)
        {
            Vector128<ushort> entering = model.Transitions(steps[i].Transitions).Forward.Step(steps[i - 1].Forward);
            steps[i].Forward.Vector = Vector128.AddSaturate(entering, steps[i].Output.Vector);
            leaving.Vector = Vector128.AddSaturate(steps[j].Remaining.Vector, steps[j].Output.Vector);
            steps[j - 1].Remaining.Vector = model.Transitions(steps[j].Transitions).Backward.Step(leaving);
        }

        best = MinPlus.Least(steps[^1].Forward.Vector | ClosingStates);
        foreach (ref Step step in steps[1..])
        {
            Vector128<ushort> through = Vector128.AddSaturate(step.Forward.Vector, step.Remaining.Vector);
            int cutting = MinPlus.Least(through | OpeningStates);
            int joining = MinPlus.Least(through | ~OpeningStates);
            gaps.Add() = new ChunkGap(step.Start, cutting - joining);
        }
    }

    private void Follow(ChunkModel model, Lexicon lexicon, Lattice lattice, int first, int begin, int limit)
    {
        Sentence sentence = lattice.Sentence;
        int middle = begin + 1, end = begin + 2, start = steps[first].Start, state = begin;
        int path = steps[first].Forward[begin], unigram = lattice.Edges[steps[first].Edge].Unigram;
        int whole = WholeState(sentence, start), apart = steps[first].Forward[whole];
        bool mixed = whole != ChunkState.Whole;
        int lastPiece = Math.Min(count, first + MaxPieces) - 1;
        for (int last = first + 1; last <= lastPiece && steps[last + 1].Start - start <= MaxAtoms; last++)
        {
            ref Step step = ref steps[last];
            ref readonly StateMatrix transitions = ref model.Transitions(step.Transitions).Forward;
            int nextWhole = WholeState(sentence, step.Start), stop = steps[last + 1].Start;
            if (!CanJoin(sentence, step.Start) || !CanJoin(sentence, start))
            {
                return;
            }

            mixed |= nextWhole != ChunkState.Whole;
            unigram += lattice.Edges[step.Edge].Unigram;
            apart += transitions[whole][nextWhole] + step.Output[nextWhole];
            whole = nextWhole;
            int total = path + transitions[state][end] + step.Output[end] + step.Remaining[end];
            bool fits = total <= limit && mixed == (begin > ChunkState.Mixed);
            if (fits && sentence.Allows(start, stop) && lattice.FindRough(start, stop) == Lattice.NoEdge)
            {
                // Bayes: p(w) is the product of its pieces' unigrams, times the odds that the MIIM gives for joining
                // them.
                int odds = Math.Clamp(total - apart - step.Remaining[whole], -MaxOdds, MaxOdds);
                int cost = unigram + odds - lexicon.Entries[WordClass.Other].Unigram;
                ref Edge edge = ref lattice.Propose(Source.Chunk, start, stop, WordClass.Other, cost);
                edge.Margin = (short)(total - best);
                edge.Odds = (short)odds;
            }

            path += transitions[state][middle] + step.Output[middle];
            state = middle;
            if (path + step.Remaining[middle] > limit)
            {
                return;
            }
        }
    }

    private static WordAtom AtomOf(int word, Lexicon lexicon) => new(word, lexicon.Entries[word].Formation);

    private static int WholeState(Sentence sentence, int position) =>
        sentence.Atoms[position].Kind == AtomKind.Han ? ChunkState.Whole : ChunkState.Whole + ChunkState.Mixed;

    // Punctuation, addresses, dates and emoji are always tokens of their own, and so is a foreign word or a long
    // number.
    private static bool CanJoin(Sentence sentence, int position) =>
        sentence.Atoms[position].Kind == AtomKind.Han || sentence.CodeAt(position) is Symbols.Letter or Symbols.Digit;

    /// <summary>A word atom and its column of the trellis.</summary>
    private struct Step
    {
        public StateCosts Output;
        public StateCosts Forward;
        public StateCosts Remaining;
        public int Transitions;
        public int Edge;
        public int Start;
    }
}
