using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>Layers 3 to 6: tags roles, and proposes the names that their patterns match.</summary>
/// <param name="roles">The layer.</param>
/// <param name="beam">How far from the best role sequence it still proposes.</param>
/// <param name="observer">Sees the trellis each time that it has tagged a stretch.</param>
internal sealed class NameRecognizer(RoleModel roles, int beam, Action<RoleModel>? observer = null) : IRecognizer
{
    public NameRecognizer ObservedBy(Action<RoleModel> other) => new(roles, beam, other);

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
            observer?.Invoke(roles);
            work.Patterns.Propose(roles, work.Trellis, work.Lattice, beam);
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
        foreach (ListMatch match in lattice.Listed.Unknown)
        {
            if (match.Length <= MaxAtoms && lattice.Find(match.Start, match.End, Sources.Plain) == Lattice.NoEdge)
            {
                int cost = RarestUnigram - (Listing.Band(match.Listing) * GainForBand) - classUnigram;
                lattice.Propose(new Proposal(Source.List, match.Start, match.End, WordClass.Other, cost));
            }
        }
    }
}
