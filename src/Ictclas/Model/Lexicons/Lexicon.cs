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

    /// <summary>
    /// Finds where each run of symbols leads in the trie. It takes the first step of all before the second of any, so
    /// that the processor waits for many cache misses at once.
    /// </summary>
    /// <param name="symbols">The runs, one after another, and one more symbol.</param>
    /// <param name="starts">Where each starts, and then where the last ends.</param>
    /// <param name="nodes">Receives a node for each.</param>
    public void FindEach(ReadOnlySpan<ushort> symbols, ReadOnlySpan<byte> starts, Span<TrieNode> nodes)
    {
        (DoubleArray trie, FlatArray<WordEntry> entries) = (Trie, Entries);
        for (int i = 0; i < nodes.Length; i++)
        {
            nodes[i] = trie.Step(DoubleArray.Root, symbols[starts[i]]);
            trie.Prefetch(nodes[i], (ushort)Branchless.IfElse0(starts[i + 1] - starts[i] > 1, symbols[starts[i] + 1]));
        }

        // Whether a word has one atom or two is a toss-up, so the second step is taken without a jump.
        for (int i = 0; i < nodes.Length; i++)
        {
            (int second, int end) = (starts[i] + 1, starts[i + 1]);
            TrieNode node =
                trie.Step(nodes[i].OnlyIf(second < end), symbols[second]).Or(nodes[i].OnlyIf(second == end));
            for (int symbol = second + 1; symbol < end; symbol++)
            {
                node = trie.Step(node, symbols[symbol]);
            }

            nodes[i] = node;
            entries.Prefetch(Branchless.Min(node.Value, entries.Length));
        }
    }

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
