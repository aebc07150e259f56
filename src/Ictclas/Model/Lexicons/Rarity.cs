using Ictclas.Model.Storage;

namespace Ictclas.Model.Lexicons;

/// <summary>The inverse document frequency of each of a model's words.</summary>
internal sealed class Rarity(Sections sections, Lexicon lexicon)
{
    /// <summary>A byte for each word, as a cost. A model of format 1 has none.</summary>
    public const string Section = "lexicon.idf";

    /// <summary>A corpus marks no documents, so a run of this many words stands for one.</summary>
    public const int DocumentWords = 200;

    /// <summary>That of a word which the model has never seen, in nats, and the most that any has.</summary>
    public const int Most = 9;

    private readonly FlatArray<byte> stored =
        sections.Has(Section) ? sections.Get<byte>(Section, lexicon.Count) : default;

    /// <summary>In nats.</summary>
    public double Of(WordId word)
    {
        if (word.IsClassToken)
        {
            return Most;
        }

        if (stored.Length > 0)
        {
            return Cost.ToNats(stored[word]);
        }

        // As if its uses fell at random.
        double expected = DocumentWords * Math.Exp(-Cost.ToNats(lexicon.Entries[word].Unigram));
        return Math.Min(-Math.Log(1 - Math.Exp(-expected)), Most);
    }
}
