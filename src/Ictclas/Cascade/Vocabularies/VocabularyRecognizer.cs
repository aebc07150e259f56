using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Vocabularies;

/// <summary>
/// Makes each match of a vocabulary a candidate, and gives every candidate over its atoms a head start. The final
/// search decides.
/// </summary>
/// <param name="model">The tables.</param>
/// <param name="trust">The learnt part of the head start; null for a model or a cascade without it.</param>
/// <param name="gainForAtom">The fixed part, for each atom of the entry.</param>
internal sealed class VocabularyRecognizer(ModelTables model, ScalarTable? trust, int gainForAtom) : IRecognizer
{
    /// <summary>The model has seen a word of this band often enough to need no advice on it.</summary>
    public const int CommonBand = 4;

    /// <summary>As rare as the rarest of the evidence lists' strings.</summary>
    private const int Unigram = 16 * Cost.PerNat;

    /// <summary>No match of a Latin phrase, or of several words and a number, is an accident.</summary>
    private const int MixedGain = 24 * Cost.PerNat;

    public void Propose(Workspace work)
    {
        if (!work.Sentence.Advised.IsEmpty)
        {
            Advise(work.Lattice);
        }
    }

    private void Advise(Lattice lattice)
    {
        foreach (ref readonly Advice advice in lattice.Sentence.Advised)
        {
            if (IsNews(advice, lattice))
            {
                Mark(advice, lattice);
            }
        }

        if (trust is ScalarTable weights && !lattice.Advised.IsEmpty)
        {
            var features = new AdviceFeatures(model, lattice, stackalloc bool[lattice.Length + 1]);
            foreach (int index in lattice.Advised)
            {
                features.Extract(new TrustSink(weights, lattice, index), lattice[index]);
            }
        }
    }

    // A general vocabulary has nearly all that the model's own lists have, so its having one of those says nothing.
    private bool IsNews(in Advice advice, Lattice lattice)
    {
        bool isListed = Listing.Evidence(lattice.Listed.Of(advice.Start, advice.End)) != 0;
        // The first pass keeps a sure word closed to the shorter entries of such a list.
        Sentence sentence = lattice.Sentence;
        bool isWithinAWord = sentence.IsSettled && (sentence.Joined[advice.Start] || sentence.Joined[advice.End]);
        if (advice.End - advice.Start < 2 || (advice.IsGeneral && isListed) || isWithinAWord)
        {
            return false;
        }

        int known = lattice.FindWord(advice.Start, advice.End);
        bool isCommon = known != Lattice.NoEdge && model.Lexicon.Entries[lattice[known].Word].Band >= CommonBand;
        return !isCommon && sentence.AllowsAcrossSpaces(advice.Start, advice.End);
    }

    private void Mark(in Advice advice, Lattice lattice)
    {
        // Only learnt weights can tell a general list's words from its many phrases.
        int gain = advice.IsGeneral && trust is null ? 0 : gainForAtom;
        if (lattice.Find(advice.Start, advice.End, Sources.Plain) == Lattice.NoEdge)
        {
            int cost = Unigram - model.Lexicon.Entries[WordClass.Other].Unigram;
            Favour(advice, lattice, gain);
            lattice.Propose(new Proposal(Source.List, advice.Start, advice.End, WordClass.Other, cost));
        }

        Favour(advice, lattice, gain);
    }

    // Gives each edge over the match its head start, once.
    private static void Favour(in Advice advice, Lattice lattice, int gainForAtom)
    {
        bool mixed = false;
        foreach (ref readonly Atom atom in lattice.Sentence.Atoms[advice.Start..advice.End])
        {
            mixed |= atom.Kind == AtomKind.Letters;
        }

        for (int index = lattice.FirstStartingAt(advice.Start); index != Lattice.NoEdge; index = lattice[index].Next)
        {
            if (lattice[index].End == advice.End && !lattice[index].IsAdvised)
            {
                lattice.Advise(index, (gainForAtom * lattice[index].Length) + (mixed ? MixedGain : 0));
            }
        }
    }

    /// <summary>The sink that scores. A weight is a cost, so it comes off the edge's head start.</summary>
    private readonly struct TrustSink(ScalarTable weights, Lattice lattice, int edge) : IFeatureSink
    {
        public void Add(ulong key) => lattice.Advise(edge, -weights[key]);
    }
}
