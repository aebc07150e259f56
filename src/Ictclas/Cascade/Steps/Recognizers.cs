using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>Layers 3 to 6: tags roles, and proposes the names that their patterns match.</summary>
internal sealed class NameRecognizer(RoleModel roles, int beam) : IRecognizer
{
    public void Prefetch(Workspace work)
    {
        foreach (Stretch stretch in work.Gate[roles.Set.Index])
        {
            roles.Prefetch(work.Lattice, stretch);
        }
    }

    public void Propose(Workspace work)
    {
        foreach (Stretch stretch in work.Gate[roles.Set.Index])
        {
            work.Trellis.Run(roles, work.Lattice, stretch, beam);
            work.RolesTagged?.Invoke(roles);
            work.Matcher.Propose(roles, work.Trellis, work.Lattice, beam);
        }
    }
}

/// <summary>Layer 7: proposes other new words.</summary>
internal sealed class ChunkRecognizer(ChunkModel chunks, Lexicon lexicon, int beam) : IRecognizer
{
    public void Prefetch(Workspace work)
    {
        foreach (Stretch stretch in work.Gate[Gate.ChunkLane])
        {
            Chunker.Prefetch(chunks, lexicon, work.Lattice, stretch);
        }
    }

    public void Propose(Workspace work)
    {
        foreach (Stretch stretch in work.Gate[Gate.ChunkLane])
        {
            work.Chunker.Propose(chunks, lexicon, work.Lattice, stretch, beam);
        }
    }
}

/// <summary>Proposes the strings of the evidence lists that no layer has proposed as plain words.</summary>
internal sealed class ListRecognizer(Lexicon lexicon) : IRecognizer
{
    private const int MaxAtoms = 7;

    // Rarer than any dictionary word, the more so the less often the list saw it.
    private const int RarestUnigram = 16 * Cost.PerNat;
    private const int GainForBand = Cost.PerNat / 2;

    public void Propose(Workspace work)
    {
        Lattice lattice = work.Lattice;
        int classUnigram = lexicon.Entries[WordClass.Other].Unigram;
        foreach (int index in lattice.Unknown.Span)
        {
            ListMatch match = lattice.Listed[index];
            if (match.Length <= MaxAtoms && !IsProposed(lattice, match))
            {
                int unigram = RarestUnigram - (Listing.Band(match.Listing) * GainForBand);
                lattice.Propose(Source.List, match.Start, match.End, WordClass.Other, unigram - classUnigram);
            }
        }
    }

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
