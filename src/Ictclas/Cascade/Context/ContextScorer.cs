using System.Runtime.CompilerServices;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Works out what the context layer adds to each edge's cost, and shortlists the edges that can still win.
/// </summary>
internal sealed class ContextScorer(Lattice lattice, Shortlist shortlist)
{
    // For each atom, the cost of a cut before it and of its standing alone.
    private readonly int[] boundaries = new int[(2 * Sentence.Positions) + Grams.Lanes];
    private readonly FeatureBatch batch = new();

    // By edge: what is added to its own layer's cost.
    private int[] added = new int[1024];
    private int scored;

    /// <summary>
    /// What it has added to an edge's cost: only a part of that if the edge was hopeless, and 0 if it came later.
    /// </summary>
    public int AddedTo(int edge) => edge < scored ? added[edge] : 0;

    public void Score<TWeights>(
        TWeights weights,
        FeatureScope scope,
        ReadOnlySpan<ChunkGap> gaps,
        Strictness strictness)
        where TWeights : struct, IPathWeights
    {
        if (added.Length < lattice.Edges.Length)
        {
            added = new int[2 * lattice.Edges.Length];
        }

        scored = lattice.Edges.Length;
        weights.ScoreGrams(lattice.Sentence, boundaries);
        GapFeatures.Extract(new GapScoringSink<TWeights>(weights, boundaries), gaps, lattice.Listed);
        HearFirstPass();
        ScoreRough(weights, scope);
        shortlist.TakeRough(lattice, new RoughGuesses(added), strictness.Beam);
        ScoreCandidates(weights, scope, strictness);
    }

    /// <summary>
    /// What the search takes off for the cuts that the first pass favours, from a position up to another. With that
    /// added back, only overruling the first pass costs anything, so costs compare where the user has reopened a gap.
    /// </summary>
    public int RewardsIn(int start, int end)
    {
        int rewards = 0;
        for (int position = Math.Max(start, 1); position < end && lattice.Sentence.IsSettled; position++)
        {
            rewards += Math.Max(lattice.Sentence.Odds[position] * Strain.Price, 0);
        }

        return rewards;
    }

    /// <summary>The cost of a bracket, which can be known only once the search has given it its parts.</summary>
    public int ScoreCompound<TWeights>(TWeights weights, FeatureScope scope, in Bracketing compound)
        where TWeights : struct, IPathWeights
    {
        ref readonly Edge edge = ref lattice[compound.Edge];
        int known = weights.KnownCompound(CompoundFeatures.KeyOf(lattice.Sentence, edge.Start, edge.End, edge.Class));
        batch.Clear();
        CompoundFeatures.Extract(SinkOf(weights), compound, known, lattice, scope);
        batch.EndItem(compound.Edge);
        return batch.Total(weights)[0].Cost;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfEnds(ReadOnlySpan<int> costs, in Edge edge) =>
        costs[Grams.CutAt(edge.Start)] + Branchless.IfElse0(edge.Length == 1, costs[Grams.AloneAt(edge.Start)]);

    private FeatureBatch.ScoringSink<TWeights> SinkOf<TWeights>(TWeights weights)
        where TWeights : struct, IPathWeights => new(batch, weights);

    // The first pass has learnt apart from these weights, and without a dictionary. So the two together are right more
    // often than either, above all in text that is unlike the corpus.
    private void HearFirstPass()
    {
        ReadOnlySpan<short> odds = lattice.Sentence.IsSettled ? lattice.Sentence.Odds[..lattice.Length] : [];
        for (int position = 1; position < odds.Length; position++)
        {
            boundaries[Grams.CutAt(position)] -= odds[position] * Strain.Price;
        }
    }

    private void ScoreRough<TWeights>(TWeights weights, FeatureScope scope)
        where TWeights : struct, IPathWeights
    {
        ReadOnlySpan<WordEntry> entries = scope.Lexicon.Entries.Span;
        ReadOnlySpan<Edge> edges = lattice.RoughEdges;
        ReadOnlySpan<int> costs = boundaries;
        Span<int> added = this.added.AsSpan(0, edges.Length);
        batch.Clear();
        for (int i = 0; i < edges.Length; i++)
        {
            ref readonly Edge edge = ref edges[i];
            int cost = OfEnds(costs, edge) - edge.Advantage;
            if (edge.Source == Source.Dictionary)
            {
                cost += weights.OfWord(edge.Word, entries[edge.Word]);
            }
            else if (edge.Source != Source.User && !IsUnrivalled(edge))
            {
                AddToBatch(weights, scope, i);
            }

            added[i] = cost;
        }

        foreach (BatchItem item in batch.Total(weights))
        {
            added[item.Edge] += item.Cost;
        }
    }

    // A number or a Latin word between two sure cuts is on every path, so its features are of no account.
    private bool IsUnrivalled(in Edge edge)
    {
        Sentence sentence = lattice.Sentence;
        return sentence.IsSettled && edge.Length == 1 && sentence.SettledReach[edge.Start] == edge.End &&
            (edge.Start == 0 || sentence.SettledReach[edge.Start - 1] <= edge.Start) && sentence.Advised.IsEmpty;
    }

    private void ScoreCandidates<TWeights>(TWeights weights, FeatureScope scope, Strictness strictness)
        where TWeights : struct, IPathWeights
    {
        ReadOnlySpan<WordEntry> entries = scope.Lexicon.Entries.Span;
        ReadOnlySpan<Edge> edges = lattice.Edges;
        batch.Clear();
        for (int i = lattice.RoughCount; i < edges.Length; i++)
        {
            ref readonly Edge edge = ref edges[i];
            added[i] = edge.IsCompound ? 0 : OfEnds(boundaries, edge) - edge.Advantage;
            if (!edge.IsCompound && RoomOf(i, edge, entries) >= strictness.LeastRoomFor(edge))
            {
                AddToBatch(weights, scope, i);
            }
        }

        foreach (BatchItem item in batch.Total(weights))
        {
            added[item.Edge] += item.Cost;
            if (RoomOf(item.Edge, edges[item.Edge], entries) >= 0)
            {
                shortlist.TakeCandidate(lattice, item.Edge);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RoomOf(int index, in Edge candidate, ReadOnlySpan<WordEntry> entries) =>
        shortlist.Room(candidate, entries[candidate.Class].Unigram + candidate.Cost + added[index]);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void AddToBatch<TWeights>(TWeights weights, FeatureScope scope, int index)
        where TWeights : struct, IPathWeights
    {
        CandidateFeatures.Extract(SinkOf(weights), lattice[index], lattice, scope);
        batch.EndItem(index);
    }

    private readonly struct RoughGuesses(int[] added) : IEdgeCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Of(int index, in Edge edge) => edge.Unigram + added[index];
    }

    private readonly struct GapScoringSink<TWeights>(TWeights weights, int[] boundaries) : IGapSink
        where TWeights : struct, IPathWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(int position, int feature) => boundaries[Grams.CutAt(position)] += weights.OfDense(feature);
    }
}

/// <summary>The word HMM's costs with the context layer's added, once the scorer has run.</summary>
internal readonly struct ContextCosts<TWeights>(TWeights weights, FeatureScope scope, ContextScorer scorer) : IPathCosts
    where TWeights : struct, IPathWeights
{
    public static bool CompoundsAreBrackets => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Word(int index, in Edge edge) => edge.Cost + scorer.AddedTo(index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Transition(WordClass previous, WordClass next) => weights.OfTransition(previous, next);

    public int Compound(in Edge edge, in Bracketing compound) => scorer.ScoreCompound(weights, scope, compound);
}
