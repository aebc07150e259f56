using System.Runtime.CompilerServices;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>Gives each edge its context cost, ready for the final search.</summary>
internal sealed class ContextScorer
{
    private const int MaxListed = 7;

    /// <summary>From <see cref="Grams.Origin"/> on: for each atom, the cost of a cut before it and of its standing alone.</summary>
    public readonly int[] Boundaries = new int[(2 * Sentence.Positions) + Grams.Lanes];

    /// <summary>Adds the listed strings that no layer has proposed as plain words.</summary>
    public static void ProposeListed(Lattice lattice, ReadOnlySpan<WordEntry> entries)
    {
        foreach (int index in lattice.Unknown.Span)
        {
            ListMatch match = lattice.Listed[index];
            if (match.End - match.Start <= MaxListed && !IsProposed(lattice, match))
            {
                // Rarer than any dictionary word, the more so the less often the list saw it.
                int unigram = (16 * Cost.PerNat) - (Listing.Band(match.Listing) * Cost.PerNat / 2);
                lattice.Propose(Source.List, match.Start, match.End, WordClass.Other, unigram - entries[WordClass.Other].Unigram);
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

    /// <summary>Adds to the n-gram costs in <see cref="Boundaries"/> what the chunker and the lists say of each gap.</summary>
    public void ScoreGaps<TWeights>(ref TWeights weights, Lattice lattice, ReadOnlySpan<ChunkGap> chunkGaps)
        where TWeights : struct, IWeights
    {
        Span<int> costs = Boundaries.AsSpan(Grams.Origin);
        foreach (ChunkGap gap in chunkGaps)
        {
            costs[2 * gap.Position] += weights.Dense(Features.OfChunkGap(gap.Odds));
        }

        foreach (ListMatch match in lattice.Listed.Span)
        {
            int feature = Features.OfListedGaps(match), within = weights.Dense(feature + 1);
            costs[2 * match.Start] += weights.Dense(feature);
            costs[2 * (match.Start + 1)] += within;
            for (int position = match.Start + 2; position < match.End; position++)
            {
                costs[2 * position] += within;
            }

            costs[2 * match.End] += weights.Dense(feature + 2);
        }
    }

    /// <summary>Sets what each word costs, and leaves live only those that are within the beam.</summary>
    public void ScoreEdges<TWeights>(ref TWeights weights, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries, Shortlist shortlist, int beam)
        where TWeights : struct, IWeights
    {
        Span<Edge> edges = lattice.Edges.Span;
        ReadOnlySpan<int> costs = Boundaries.AsSpan(Grams.Origin);
        foreach (ref Edge edge in edges[..lattice.RoughCount])
        {
            edge.Own = edge.Cost + OfEnds(costs, edge) + (edge.Source == Source.Dictionary ? weights.Word(edge.Word, entries[edge.Word]) : OfEdge(ref weights, edge, sentence, lattice, entries));
        }

        shortlist.PruneRough(lattice, beam);
        foreach (ref Edge edge in edges[lattice.RoughCount..])
        {
            if (!edge.IsCompound)
            {
                edge.Unigram = edge.Cost + entries[edge.Class].Unigram;
                edge.Own = edge.Cost + OfEnds(costs, edge);

                // A candidate's own features all but never lower its cost, so one that is already outside the beam is not scored.
                edge.Own += shortlist.Room(edge) >= 0 ? Features.OfCandidate(ref weights, edge, sentence, lattice, entries) : 0;
                shortlist.Judge(ref edge, lattice);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfEnds(ReadOnlySpan<int> costs, in Edge edge) => costs[2 * edge.Start] + (costs[(2 * edge.Start) + 1] & -Branchless.Count(edge.Length == 1));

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
}
