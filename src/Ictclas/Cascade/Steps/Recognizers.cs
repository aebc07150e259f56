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

/// <summary>Proposes each name of the gazetteers as its kind, where its layer is on and has not proposed it.</summary>
internal sealed class GazetteerRecognizer(Layers layers) : IRecognizer
{
    /// <summary>Low, so that the learnt weights decide, by adding to it.</summary>
    private const int NameCost = 7 * Cost.PerNat;

    /// <summary>
    /// A Chinese name so long has a surname of two characters, and an organization so long has parts.
    /// </summary>
    private const int Long = 4;

    private readonly Gazetted wanted =
        (layers.HasFlag(Layers.Person) ? Gazetted.ChinesePerson : 0) |
        (layers.HasFlag(Layers.Transliteration) ? Gazetted.OtherPerson : 0) |
        (layers.HasFlag(Layers.Place) ? Gazetted.Place : 0) |
        (layers.HasFlag(Layers.Organization) ? Gazetted.Organization : 0);

    public void Propose(Workspace work)
    {
        Propose(work.Lattice, work.Lattice.Listed.Names);
        Propose(work.Lattice, work.Lattice.Listed.Spanning);
    }

    private void Propose(Lattice lattice, ReadOnlySpan<ListMatch> matches)
    {
        foreach (ListMatch match in matches)
        {
            Gazetted kinds = match.Kinds & wanted;
            var name = new Proposal(Source.Gazetteer, match.Start, match.End, WordClass.Person, NameCost);
            if ((kinds & Gazetted.Person) != 0)
            {
                bool hasSurname = (kinds & Gazetted.ChinesePerson) != 0;
                Offer(lattice, name with { Surname = !hasSurname ? 0 : match.Length < Long ? 1 : 2 });
            }

            if ((kinds & Gazetted.Place) != 0)
            {
                Offer(lattice, name with { Class = WordClass.Place });
            }

            // A short organization is proposed as a plain word. The last pass tells whether it is an entity.
            if ((kinds & Gazetted.Organization) != 0 && match.Length >= Long)
            {
                name = name with { Class = WordClass.Organization };
                if (!Has(lattice, lattice.FirstCompoundEndingAt(name.End), name))
                {
                    lattice.ProposeCompound(name);
                }
            }
        }
    }

    private static void Offer(Lattice lattice, in Proposal name)
    {
        bool isLikely = !lattice.Sentence.IsSettled || lattice.Sentence.Allows(name.Start, name.End, Strain.OfName);
        if (isLikely && !Has(lattice, lattice.FirstStartingAt(name.Start), name))
        {
            lattice.Propose(name);
        }
    }

    // Whether a list of edges holds the same name.
    private static bool Has(Lattice lattice, int first, in Proposal name)
    {
        for (int index = first; index != Lattice.NoEdge; index = lattice[index].Next)
        {
            ref readonly Edge edge = ref lattice[index];
            if (edge.Start == name.Start && edge.End == name.End && edge.Class == name.Class)
            {
                return true;
            }
        }

        return false;
    }
}

/// <summary>Proposes the strings of the evidence lists that no layer has proposed as plain words.</summary>
internal sealed class ListRecognizer(Lexicon lexicon) : IRecognizer
{
    private const int MaxAtoms = 7;

    /// <summary>What the gazetteers have that is a word with no name's tag.</summary>
    private const Gazetted PlainKinds = Gazetted.PlainWord | Gazetted.Brand | Gazetted.Organization;

    // Rarer than any dictionary word, the more so the less often the list saw it.
    private const int RarestUnigram = 16 * Cost.PerNat;
    private const int GainForBand = Cost.PerNat / 2;

    public void Propose(Workspace work)
    {
        Lattice lattice = work.Lattice;
        int classUnigram = lexicon.Entries[WordClass.Other].Unigram;
        foreach (ListMatch match in lattice.Listed.Unknown)
        {
            bool mayBePlain = Listing.Evidence(match.Listing) != 0 || (match.Kinds & PlainKinds) != 0;
            if (mayBePlain && match.Length <= MaxAtoms &&
                lattice.Sentence.Allows(match.Start, match.End, Strain.OfNewWord) &&
                lattice.Find(match.Start, match.End, Sources.Plain) == Lattice.NoEdge)
            {
                int cost = RarestUnigram - (Listing.Band(match.Listing) * GainForBand) - classUnigram;
                lattice.Propose(new Proposal(Source.List, match.Start, match.End, WordClass.Other, cost));
            }
        }
    }
}
