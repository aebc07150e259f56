using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>
/// Atoms that the trie has a value for. Each lone atom is one too, and an empty one asks for a number.
/// </summary>
internal readonly record struct TrieMatch(int Value, byte Start, byte End);

/// <summary>A string of the sentence that an evidence list or a gazetteer holds.</summary>
internal readonly record struct ListMatch(byte Start, byte End, ushort Listing)
{
    public int Length => End - Start;

    public Gazetted Kinds => Model.Lexicons.Listing.Kinds(Listing);
}

/// <summary>The strings of one sentence that the evidence lists and the gazetteers hold.</summary>
internal sealed class ListedStrings(Sentence sentence)
{
    private readonly Buffer<ListMatch> all = new(512);
    private readonly Buffer<ListMatch> unknown = new(512);
    private readonly Buffer<ListMatch> names = new(512);
    private readonly Buffer<ListMatch> spanning = new();

    // By position: the index after the last match that starts there. It is stale if the trie had none there.
    private readonly int[] ends = new int[Sentence.Positions];

    private Lexicon? lexicon;

    /// <summary>In order of start.</summary>
    public ReadOnlySpan<ListMatch> All => all.Span;

    /// <summary>Those that are no dictionary words.</summary>
    public ReadOnlySpan<ListMatch> Unknown => unknown.Span;

    /// <summary>Those that a gazetteer calls a name, and the dictionary does not.</summary>
    public ReadOnlySpan<ListMatch> Names => names.Span;

    /// <summary>The listed organizations that span a sure cut, and so can only be compounds.</summary>
    public ReadOnlySpan<ListMatch> Spanning => spanning.Span;

    public void Clear()
    {
        spanning.Clear();
        names.Clear();
        all.Clear();
        unknown.Clear();
    }

    /// <summary>Keeps the trie's matches that are listed and have several atoms.</summary>
    public void Note(ReadOnlySpan<TrieMatch> matches, Lexicon words)
    {
        lexicon = words;
        ReadOnlySpan<WordEntry> entries = words.Entries.Span;
        Span<ListMatch> listed = all.Extend(matches.Length), noWords = unknown.Extend(matches.Length);
        Span<ListMatch> named = names.Extend(matches.Length);
        int[] ends = this.ends;
        int listedCount = 0, unknownCount = 0, nameCount = 0;
        bool forbids = sentence.ForbidsAny;

        // Whether a match is listed is a toss-up. So each is written down, and counted only if it is.
        foreach ((int value, byte start, byte end) in matches)
        {
            ref readonly WordEntry entry = ref entries[Branchless.IfElse0(value < entries.Length, value)];
            int listing = entry.Listing + Branchless.Max(value - entries.Length, 0);
            int isListed = Branchless.Count((listing > 0) & (end - start > 1));
            isListed = forbids && sentence.IsForbidden(start, end) ? 0 : isListed;
            var match = new ListMatch(start, end, (ushort)listing);
            listed[listedCount] = match;
            noWords[unknownCount] = match;
            named[nameCount] = match;
            nameCount += isListed & Branchless.Count(((match.Kinds & Gazetted.Name) != 0) & entry.Name.IsNone);
            listedCount += isListed;
            unknownCount += isListed & Branchless.Count(entry.Class.IsNone);
            ends[start] = listedCount;
        }

        (all.Count, unknown.Count, names.Count) = (listedCount, unknownCount, nameCount);
    }

    /// <summary>Finds <see cref="Spanning"/>, from those of some words that may open an organization.</summary>
    public void NoteSpanning(ReadOnlySpan<Edge> words)
    {
        ReadOnlySpan<WordEntry> entries = lexicon!.Entries.Span;
        int done = -1;
        foreach (ref readonly Edge word in words)
        {
            if ((entries[word.Word].Sure & Sureness.OpensOrganization) != 0 && word.Start != done)
            {
                done = word.Start;
                WalkFrom(word.Start);
            }
        }
    }

    /// <summary>The <see cref="Listing"/> of exactly these atoms, or 0.</summary>
    public int Of(int start, int end)
    {
        // Nothing was looked for across a sure cut, which a compound may well span.
        if (sentence.IsSettled && end > sentence.SettledReach[start])
        {
            return sentence.Reach[start] >= end ? lexicon!.ListingOf(lexicon.Find(sentence.Atoms[start..end])) : 0;
        }
        for (int i = Math.Min(ends[start], all.Count) - 1; i >= 0 && all[i].Start == start; i--)
        {
            if (all[i].End == end)
            {
                return all[i].Listing;
            }
        }

        return 0;
    }

    private void WalkFrom(int start)
    {
        TrieNode node = DoubleArray.Root;
        for (int end = start + 1; end <= sentence.Reach[start] && node.Base != 0; end++)
        {
            node = lexicon!.Trie.Step(node, sentence.TrieSymbols[end - 1]);
            bool spans = node.Value != 0 && end > sentence.SettledReach[start] && !sentence.Joined[end];
            if (spans && (Listing.Kinds(lexicon.ListingOf(node.Value)) & Gazetted.Organization) != 0 &&
                !sentence.IsForbidden(start, end))
            {
                spanning.Add() = new ListMatch((byte)start, (byte)end, Listing.With(0, Gazetted.Organization));
            }
        }
    }
}
