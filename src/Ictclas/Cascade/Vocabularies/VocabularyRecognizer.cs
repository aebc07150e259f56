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
    public const string Section = "context.vocabulary";

    /// <summary>The model has seen a word of this band often enough to need no advice on it.</summary>
    public const int CommonBand = 4;

    /// <summary>As rare as the rarest of the evidence lists' strings.</summary>
    private const int Unigram = 16 * Cost.PerNat;

    /// <summary>No match of a Latin phrase, or of several words and a number, is an accident.</summary>
    private const int MixedGain = 24 * Cost.PerNat;

    public void Propose(Workspace work)
    {
        if (work.Sentence.Advised.Count > 0)
        {
            Advise(work.Lattice);
        }
    }

    private void Advise(Lattice lattice)
    {

        foreach (ref readonly Advice advice in lattice.Sentence.Advised.Span)
        {
            if (IsNews(advice, lattice))
            {
                Mark(advice, lattice);
            }
        }

        if (trust is ScalarTable weights && lattice.Advised.Count > 0)
        {
            var features = new AdviceFeatures(model, lattice, stackalloc bool[lattice.Length + 1]);
            Span<ulong> keys = stackalloc ulong[AdviceFeatures.Count];
            foreach (int index in lattice.Advised.Span)
            {
                features.Extract(lattice.Edges[index], keys);
                foreach (ulong key in keys)
                {
                    lattice.Edges[index].Advantage -= (short)weights[key];
                }
            }
        }
    }

    // A general vocabulary has nearly all that the model's own lists have, so its having one of those says nothing.
    private bool IsNews(in Advice advice, Lattice lattice)
    {
        if (advice.End - advice.Start < 2 || (advice.IsGeneral && lattice.ListingOf(advice.Start, advice.End) != 0))
        {
            return false;
        }

        int known = lattice.Find(advice.Start, advice.End, Source.Dictionary);
        bool isCommon = known != Lattice.NoEdge && model.Lexicon.Entries[lattice.Edges[known].Word].Band >= CommonBand;
        return !isCommon && lattice.Sentence.AllowsAcrossSpaces(advice.Start, advice.End);
    }

    private void Mark(in Advice advice, Lattice lattice)
    {
        // Only learnt weights can tell a general list's words from its many phrases.
        int gain = advice.IsGeneral && trust is null ? 0 : gainForAtom;
        bool hasPlain = false;
        for (int index = lattice.Starting[advice.Start]; index != Lattice.NoEdge; index = lattice.Edges[index].Next)
        {
            if (lattice.Edges[index].End == advice.End)
            {
                hasPlain |= lattice.Edges[index].Source is < Source.Person or Source.Chunk or Source.List;
                Favour(index, lattice, gain);
            }
        }

        if (!hasPlain)
        {
            int cost = Unigram - model.Lexicon.Entries[WordClass.Other].Unigram;
            lattice.Propose(Source.List, advice.Start, advice.End, WordClass.Other, cost);
            Favour(lattice.Edges.Count - 1, lattice, gain);
        }
    }

    private static void Favour(int index, Lattice lattice, int gain)
    {
        ref Edge edge = ref lattice.Edges[index];
        if (edge.IsAdvised)
        {
            return;
        }

        bool mixed = false;
        foreach (ref readonly Atom atom in lattice.Sentence.Atoms.AsSpan(edge.Start..edge.End))
        {
            mixed |= atom.Kind == AtomKind.Letters;
        }

        edge.Advantage = (short)((gain * edge.Length) + (mixed ? MixedGain : 0));
        edge.IsAdvised = edge.Live = true;
        lattice.Connect(edge.Start, edge.End, lattice.BestBefore, lattice.BestAfter);
        lattice.Advised.Add() = index;
    }
}
