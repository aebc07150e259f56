using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Chunks;

/// <summary>A gap that the chunker has judged, with the cost of cutting there less that of joining.</summary>
internal readonly record struct ChunkGap(int Position, int Odds);

/// <summary>
/// Layer 7: proposes unknown words by chunking word atoms (Zhou 2005). The word atoms are the best rough path:
/// every dictionary match, with a unigram model to settle overlaps.
/// </summary>
internal sealed class Chunker
{
    private const int MaxPieces = 6;
    private const int MaxAtoms = 12;
    private const int MaxOdds = 999;
    private const ushort Never = ushort.MaxValue;

    /// <summary>Added to output costs, which may be negative, so that they compare as unsigned numbers.</summary>
    private const short Lift = 0x4000;

    private readonly Step[] steps = new Step[Sentence.Positions];
    private readonly Buffer<ChunkGap> gaps = new();
    private int count;
    private int best;

    /// <summary>What it has thought of each gap since <see cref="Forget"/>.</summary>
    public ReadOnlySpan<ChunkGap> Gaps => gaps.Span;

    // What each state adds at the start of a word, and at its end. They go Whole, Begin, Middle, End, twice over.
    private static Vector128<ushort> OpeningStates => Vector128.Create(0, 0, Never, Never, 0, 0, Never, Never);

    private static Vector128<ushort> ClosingStates => Vector128.Create(0, Never, Never, 0, 0, Never, Never, 0);

    /// <summary>Starts to fetch what <see cref="Propose"/> will read.</summary>
    public static void Prefetch(ChunkModel model, Lexicon lexicon, Lattice lattice, Stretch stretch)
    {
        WordAtom left = AtomOf(lattice.WordBefore(stretch.From), lexicon);
        for (int position = stretch.From; ; position = lattice.EdgeAfter(position).End)
        {
            WordAtom right = AtomOf(lattice.WordAfter(position), lexicon);
            model.Prefetch(left, right);
            left = right;
            if (position == stretch.To)
            {
                return;
            }
        }
    }

    /// <summary>Starts a sentence.</summary>
    public void Forget() => gaps.Clear();

    public void Propose(ChunkModel model, Lexicon lexicon, Lattice lattice, Stretch stretch, int beam)
    {
        Observe(model, lexicon, lattice, stretch);
        Decode(model);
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
            int edge = lattice.BestAfter(position);
            WordId word = lattice.WordAfter(position);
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
            position = lattice[edge].End;
            left = right;
        }
    }

    private void Decode(ChunkModel model)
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
        int path = steps[first].Forward[begin], unigram = lattice[steps[first].Edge].Unigram;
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
            unigram += lattice[step.Edge].Unigram;
            apart += transitions[whole][nextWhole] + step.Output[nextWhole];
            whole = nextWhole;
            int total = path + transitions[state][end] + step.Output[end] + step.Remaining[end];
            bool fits = total <= limit && mixed == (begin > ChunkState.Mixed);
            if (fits && sentence.Allows(start, stop, Strain.OfNewWord) &&
                lattice.FindRough(start, stop) == Lattice.NoEdge)
            {
                // Bayes: p(w) is the product of its pieces' unigrams, times the MIIM's odds for joining them.
                int odds = Math.Clamp(total - apart - step.Remaining[whole], -MaxOdds, MaxOdds);
                int cost = unigram + odds - lexicon.Entries[WordClass.Other].Unigram;
                var chunk = new Proposal(Source.Chunk, start, stop, WordClass.Other, cost);
                lattice.Propose(chunk with { Margin = total - best, Odds = odds });
            }

            path += transitions[state][middle] + step.Output[middle];
            state = middle;
            if (path + step.Remaining[middle] > limit)
            {
                return;
            }
        }
    }

    private static WordAtom AtomOf(WordId word, Lexicon lexicon) => new(word, lexicon.Entries[word].Formation);

    private static int WholeState(Sentence sentence, int position) =>
        sentence[position].Kind == AtomKind.Han ? ChunkState.Whole : ChunkState.Whole + ChunkState.Mixed;

    // Marks, addresses, dates, emoji, foreign words and long numbers are always tokens of their own.
    private static bool CanJoin(Sentence sentence, int position) =>
        sentence[position].Kind == AtomKind.Han || sentence.CodeAt(position) is Symbols.Letter or Symbols.Digit;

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
