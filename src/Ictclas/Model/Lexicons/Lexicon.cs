using Ictclas.Model.Storage;

namespace Ictclas.Model.Lexicons;

/// <summary>
/// The words of a model. A trie value is a word id, or <see cref="Count"/> plus a <see cref="Listing"/>.
/// </summary>
internal sealed class Lexicon(Sections sections)
{
    public const string TrieSection = "lexicon.trie";
    public const string WordTrieSection = "lexicon.word-trie";
    public const string EntrySection = "lexicon.entries";
    public const string TextSection = "lexicon.text";

    /// <summary>The most atoms in a word or a name.</summary>
    public const int MaxWord = 24;

    public readonly DoubleArray Trie = new(sections.Get<TrieNode>(TrieSection));

    /// <summary>
    /// The words alone, which is a fraction of the size. A model that does not store that has the whole trie here.
    /// </summary>
    public readonly DoubleArray WordTrie =
        new(sections.Get<TrieNode>(sections.Has(WordTrieSection) ? WordTrieSection : TrieSection));

    public readonly FlatArray<WordEntry> Entries = sections.Get<WordEntry>(EntrySection, WordId.First);

    public int Count => Entries.Length;

    /// <summary>How each word is written, in UTF-8, a line for each id.</summary>
    public ReadOnlySpan<byte> Text => sections.Bytes(TextSection).Span;

    /// <summary>The class of an atom that is no dictionary word.</summary>
    public static WordClass ClassOf(AtomKind kind) => kind switch
    {
        AtomKind.Han => WordClass.Other,
        AtomKind.Number => WordClass.Number,
        AtomKind.Time => WordClass.Time,
        AtomKind.Punctuation or AtomKind.Emoji => WordClass.Mark,
        _ => WordClass.Letters,
    };

    public int ListingOf(int value) => value < Count ? Entries[value].Listing : value - Count;

    /// <summary>The trie's value for these atoms, or 0.</summary>
    public int Find(ReadOnlySpan<Atom> atoms) => Find(Trie, atoms);

    /// <summary>The dictionary word that these atoms spell, or none.</summary>
    public WordId FindWord(ReadOnlySpan<Atom> atoms)
    {
        int word = Find(WordTrie, atoms);
        return word < Count && Entries[word].Class != WordClass.None ? new WordId(word) : WordId.None;
    }

    private static int Find(DoubleArray trie, ReadOnlySpan<Atom> atoms)
    {
        TrieNode node = DoubleArray.Root;
        foreach (ref readonly Atom atom in atoms)
        {
            node = trie.Step(node, atom.Symbol);
        }

        return node.Value;
    }
}
