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
    public void Score<TWeights>(TWeights weights, Lattice lattice, Lexicon lexicon, Shortlist shortlist, int beam)
        where TWeights : struct, IWeights
    {
        GapFeatures.Visit(lattice, new GapScorer<TWeights>(weights, Boundaries));
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        ReadOnlySpan<int> costs = Boundaries;
        Span<Edge> edges = lattice.Edges.Span;
        foreach (ref Edge edge in edges[..lattice.RoughCount])
        {
            edge.Own = edge.Cost - edge.Advantage + OfEnds(costs, edge) + OfEdge(weights, edge, lattice, entries);
        }

        shortlist.PruneRough(lattice, beam);
        foreach (ref Edge edge in edges[lattice.RoughCount..])
        {
            if (edge.IsCompound)
            {
                continue;
            }

            edge.Unigram = edge.Cost + entries[edge.Class].Unigram;
            edge.Own = edge.Cost - edge.Advantage + OfEnds(costs, edge);

            // Its own features all but never lower its cost, so one that is already outside the beam is not scored.
            edge.Own += shortlist.Room(edge) >= 0 ? CandidateFeatures.Sum(weights, edge, lattice, entries) : 0;
            shortlist.Judge(ref edge, lattice);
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
