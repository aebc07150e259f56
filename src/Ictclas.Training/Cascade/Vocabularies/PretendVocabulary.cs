using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Vocabularies;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.UserWords;

namespace Ictclas.Training.Cascade.Vocabularies;

/// <summary>
/// Makes up the matches that a user's vocabulary might have in a sentence: its new words, and misleading
/// entries of the kinds that real lists have.
/// </summary>
internal sealed class PretendVocabulary(Workspace work, ModelTables model, ulong seed)
{
    // Each is the percentage of its kind that the vocabulary has.
    private const int NewWords = 100;
    private const int RareWords = 8;
    private const int FamiliarPhrases = 15;
    private const int Terms = 50;
    private const int ListedStrings = 2;
    private const int Substrings = 1;

    /// <summary>From this <see cref="AdviceFeatures.FamiliarityOf"/> on, two words are known to be two.</summary>
    private const int LeastFamiliarity = 2;

    private const int MostPhraseWords = 3;
    private const int LongestSubstring = 4;

    private static readonly HashSet<int> Modifiers = TagsOf("n vn an nz ns j Ng b a v Vg Ag");
    private static readonly HashSet<int> Heads = TagsOf("n vn an nz j Ng k");

    private ulong state = seed;

    /// <summary>
    /// Fills the workspace's sentence with advice, once the recognizers have run. Returns the sentence as the owner of
    /// that vocabulary would cut it.
    /// </summary>
    public Sample Advise(Sample sample)
    {
        var words = new List<GoldWord>();
        for (int i = 0; i < sample.Words.Length; i++)
        {
            GoldWord word = sample.Words[i];
            int last = i + 1 + Next(MostPhraseWords - 1);
            if (last < sample.Words.Length && IsNounPhrase(sample.Words.AsSpan(i..(last + 1))))
            {
                // A phrase that training has often cut stays cut. Any other is a term of the user's field.
                bool familiar = IsFamiliar(sample.Words.AsSpan(i..(last + 1)));
                if (Offer(word.Start, sample.Words[last].End, familiar ? FamiliarPhrases : Terms) && !familiar)
                {
                    words.Add(new GoldWord(word.Start, sample.Words[last].End, WordClass.Other, TagId.Noun, 0));
                    i = last;
                    continue;
                }
            }

            if (work.Lattice.FindRough(word.Start, word.End) == Lattice.NoEdge)
            {
                Offer(word.Start, word.End, NewWords);
            }

            words.Add(word);
        }

        OfferAccidents(sample);
        return sample with { Words = [.. words] };
    }

    private static HashSet<int> TagsOf(string names) => [.. names.Split(' ').Select(name => TagSet.IndexOf(name))];

    private static bool IsNounPhrase(ReadOnlySpan<GoldWord> words) =>
        Heads.Contains(words[^1].Tag) && words[..^1].ToArray().All(word => Modifiers.Contains(word.Tag));

    private bool IsFamiliar(ReadOnlySpan<GoldWord> words)
    {
        ReadOnlySpan<WordEntry> entries = model.Lexicon.Entries.Span;
        for (int i = 1; i < words.Length; i++)
        {
            (WordClass previous, WordClass next) = (entries[words[i - 1].Word].Class, entries[words[i].Word].Class);
            if (AdviceFeatures.FamiliarityOf(model, previous, next) < LeastFamiliarity)
            {
                return false;
            }
        }

        return true;
    }

    // Strings that are words somewhere, whether or not they are here.
    private void OfferAccidents(Sample sample)
    {
        foreach (Edge edge in work.Lattice.RoughEdges)
        {
            Offer(edge.Start, edge.End, RareWords);
        }

        foreach (ListMatch match in work.Lattice.Listed.Unknown)
        {
            Offer(match.Start, match.End, ListedStrings);
        }

        for (int start = 0; start < sample.Atoms.Length; start++)
        {
            int end = start + 2 + (Next(2) * Next(LongestSubstring - 1));
            if (end <= sample.Atoms.Length && sample.Atoms[start..end].All(atom => atom.Kind == AtomKind.Han))
            {
                Offer(start, end, Substrings);
            }
        }
    }

    private bool Offer(int start, int end, int percent)
    {
        bool listed = Next(100) < percent;
        if (listed)
        {
            work.Sentence.Advise([new Advice(start, end)]);
        }

        return listed;
    }

    private int Next(int limit)
    {
        state = PerfectHash.Hash(state + 1);
        return PerfectHash.Scale(state, limit);
    }
}
