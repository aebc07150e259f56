using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>Gives each edge its context cost, ready for the final search.</summary>
internal sealed class ContextScorer
{
    /// <summary>For each atom, the cost of a cut before it and of its standing alone.</summary>
    public readonly int[] Boundaries = new int[(2 * Sentence.Positions) + Grams.Lanes];

    // Each candidate that is worth its features, and where they end among those awaited.
    private readonly Buffer<(int Edge, int End)> scored = new();

    /// <summary>Where in <see cref="Boundaries"/> the cut at a position lies.</summary>
    public static int CutAt(int position) => Grams.Origin + (2 * position);

    public static int AloneAt(int position) => CutAt(position) + 1;

    /// <summary>The features of a word itself, apart from its boundaries.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfEdge<TWeights>(TWeights weights, in Edge edge, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights =>
        edge.Source == Source.Dictionary ? weights.Word(edge.Word, entries[edge.Word])
        : edge.Source == Source.User ? 0
        : CandidateFeatures.Sum(weights, edge, lattice, entries);

    /// <summary>
    /// Sets what each word costs, and leaves live only those that are within the beam. <see cref="Boundaries"/>
    /// already holds the n-grams' costs.
    /// </summary>
    public void Score<TWeights>(
        TWeights weights,
        Lattice lattice,
        Lexicon lexicon,
        Shortlist shortlist,
        Strictness strictness)
        where TWeights : struct, IWeights
    {
        GapFeatures.Visit(lattice, new GapScorer<TWeights>(weights, Boundaries));
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        ScoreRough(weights, lattice, entries);

        shortlist.PruneRough(lattice, strictness.Beam);
        ScoreCandidates(weights, lattice, entries, shortlist, strictness);
    }

    private void ScoreRough<TWeights>(TWeights weights, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        ReadOnlySpan<int> costs = Boundaries;
        foreach (ref Edge edge in lattice.Edges.Span[..lattice.RoughCount])
        {
            int own = edge.Source == Source.Dictionary
                ? weights.Word(edge.Word, entries[edge.Word])
                : OfEdgeAtOnce(weights, edge, lattice, entries);
            edge.Own = edge.Cost - edge.Advantage + OfEnds(costs, edge) + own;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int OfEdgeAtOnce<TWeights>(
        TWeights weights,
        in Edge edge,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        int first = weights.AwaitedCount;
        int cost = OfEdge(weights, edge, lattice, entries);
        return cost + weights.Awaited(first, weights.AwaitedCount);
    }

    // All their features are asked for before any is read.
    private void ScoreCandidates<TWeights>(
        TWeights weights,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries,
        Shortlist shortlist,
        Strictness strictness)
        where TWeights : struct, IWeights
    {
        Span<Edge> edges = lattice.Edges.Span;
        int first = weights.AwaitedCount;
        scored.Clear();
        for (int index = lattice.RoughCount; index < edges.Length; index++)
        {
            ref Edge edge = ref edges[index];
            if (edge.IsCompound)
            {
                continue;
            }

            edge.Unigram = edge.Cost + entries[edge.Class].Unigram;
            edge.Own = edge.Cost - edge.Advantage + OfEnds(Boundaries, edge);
            edge.Live = shortlist.Room(edge) >= strictness.LeastRoomFor(edge);
            if (edge.Live)
            {
                edge.Own += CandidateFeatures.Sum(weights, edge, lattice, entries);
                scored.Add() = (index, weights.AwaitedCount);
            }
        }

        foreach ((int index, int last) in scored.Span)
        {
            edges[index].Own += weights.Awaited(first, last);
            shortlist.Judge(ref edges[index], lattice);
            first = last;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfEnds(ReadOnlySpan<int> costs, in Edge edge) =>
        costs[CutAt(edge.Start)] + (costs[AloneAt(edge.Start)] & -Branchless.Count(edge.Length == 1));

    private readonly struct GapScorer<TWeights>(TWeights weights, int[] boundaries) : IGapVisitor
        where TWeights : struct, IWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Visit(int position, int feature) => boundaries[CutAt(position)] += weights.Dense(feature);
    }
}
