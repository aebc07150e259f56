using Ictclas.Lattices;
using Ictclas.Lexicons;
using Ictclas.Storage;

namespace Ictclas.Context;

/// <summary>Gives each edge its context cost, ready for the final search.</summary>
internal sealed class ContextScorer
{
    private const int MaxListed = 7;
    private static readonly int Beam = Tune.Get("Beam", 100000);

    /// <summary>From <see cref="Grams.Origin"/> on: for each atom, the cost of a cut before it and of its standing alone.</summary>
    public readonly int[] Boundaries = new int[(2 * Sentence.Positions) + Grams.Lanes];

    private readonly int[] forward = new int[Sentence.Positions];
    private readonly int[] backward = new int[Sentence.Positions];

    /// <summary>Adds the listed strings that no layer has proposed as plain words.</summary>
    public static void ProposeListed(Lattice lattice, ReadOnlySpan<WordEntry> entries)
    {
        foreach (ListMatch match in lattice.Listed.Span)
        {
            if (match.End - match.Start <= MaxListed && !IsProposed(lattice, match))
            {
                // Rarer than any dictionary word, the more so the less often the list saw it.
                int unigram = (16 * Cost.PerNat) - (Listing.Band(match.Listing) * Cost.PerNat / 2);
                lattice.Propose(Source.List, match.Start, match.End, WordClass.Other, unigram - entries[WordClass.Other].Unigram);
            }
        }
    }

    /// <summary>Adds to the n-gram costs in <see cref="Boundaries"/> what the chunker and the lists say of each gap.</summary>
    public void ScoreGaps<TWeights>(ref TWeights weights, Lattice lattice, ReadOnlySpan<short> chunkOdds)
        where TWeights : struct, IWeights
    {
        Span<int> costs = Boundaries.AsSpan(Grams.Origin);
        for (int position = 1; position < chunkOdds.Length; position++)
        {
            costs[2 * position] += weights.Dense(Features.OfChunkGap(chunkOdds[position]));
        }

        foreach (ListMatch match in lattice.Listed.Span)
        {
            int feature = Features.OfListedGaps(match), within = weights.Dense(feature + 1);
            costs[2 * match.Start] += weights.Dense(feature);
            for (int position = match.Start + 1; position < match.End; position++)
            {
                costs[2 * position] += within;
            }

            costs[2 * match.End] += weights.Dense(feature + 2);
        }
    }

    public void ScoreEdges<TWeights>(ref TWeights weights, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        Span<Edge> edges = lattice.Edges.Span;
        ReadOnlySpan<int> costs = Boundaries.AsSpan(Grams.Origin);
        for (int position = 0; position < lattice.Length; position++)
        {
            for (int index = lattice.Starting[position]; index != Lattice.NoEdge; index = edges[index].Next)
            {
                ref Edge edge = ref edges[index];
                if (edge.Live)
                {
                    edge.Own = edge.Cost + costs[2 * position] + (edge.Length == 1 ? costs[(2 * position) + 1] : 0) + OfEdge(ref weights, edge, sentence, lattice, entries);
                }
            }
        }
    }

    public static int OfEdge<TWeights>(ref TWeights weights, in Edge edge, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights => edge.Source switch
        {
            Source.Dictionary => weights.Word(edge.Word, entries[edge.Word]),
            Source.User => 0,
            _ => Features.OfCandidate(ref weights, edge, sentence, lattice, entries),
        };

    private static bool IsProposed(Lattice lattice, ListMatch match)
    {
        for (int index = lattice.Starting[match.Start]; index != Lattice.NoEdge; index = lattice.Edges[index].Next)
        {
            ref Edge edge = ref lattice.Edges[index];
            if (edge.End == match.End && edge.Source is < Source.Person or Source.Chunk)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Drops the edges that are hopeless even before their transitions, which cost most to look up, are known.</summary>
    public void Prune(Lattice lattice, ReadOnlySpan<WordEntry> entries)
    {
        Span<Edge> edges = lattice.Edges.Span;
        forward.AsSpan(0, lattice.Length + 1).Fill(Cost.Infinite);
        forward[0] = backward[lattice.Length] = 0;
        for (int position = 0; position < lattice.Length; position++)
        {
            for (int index = lattice.Starting[position]; index != Lattice.NoEdge; index = edges[index].Next)
            {
                ref Edge edge = ref edges[index];
                if (edge.Live)
                {
                    forward[edge.End] = Math.Min(forward[edge.End], forward[position] + edge.Own + entries[edge.Class].Unigram);
                }
            }
        }

        int limit = forward[lattice.Length] + Beam;
        for (int position = lattice.Length - 1; position >= 0; position--)
        {
            int best = Cost.Infinite;
            for (int index = lattice.Starting[position]; index != Lattice.NoEdge; index = edges[index].Next)
            {
                ref Edge edge = ref edges[index];
                if (edge.Live)
                {
                    int cost = backward[edge.End] + edge.Own + entries[edge.Class].Unigram;
                    best = Math.Min(best, cost);
                    edge.Live = forward[position] + cost <= limit;
                }
            }

            backward[position] = best;
        }
    }
}
