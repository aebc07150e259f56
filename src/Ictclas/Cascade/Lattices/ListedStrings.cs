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
internal sealed class ListedStrings
{
    private readonly Buffer<ListMatch> all = new(512);
    private readonly Buffer<ListMatch> unknown = new(512);
    private readonly Buffer<ListMatch> names = new(512);

    // By position: the index of the first match that starts there or later.
    private readonly int[] first = new int[Sentence.Positions];

    /// <summary>In order of start.</summary>
    public ReadOnlySpan<ListMatch> All => all.Span;

    /// <summary>Those that are no dictionary words.</summary>
    public ReadOnlySpan<ListMatch> Unknown => unknown.Span;

    /// <summary>Those that a gazetteer calls a name, and the dictionary does not.</summary>
    public ReadOnlySpan<ListMatch> Names => names.Span;

    public void Clear()
    {
        names.Clear();
        all.Clear();
        unknown.Clear();
    }

    /// <summary>Keeps the trie's matches that are listed and have several atoms.</summary>
    public void Note(ReadOnlySpan<TrieMatch> matches, ReadOnlySpan<WordEntry> entries, Sentence sentence)
    {
        Span<ListMatch> listed = all.Extend(matches.Length), noWords = unknown.Extend(matches.Length);
        Span<ListMatch> named = names.Extend(matches.Length);
        int[] first = this.first;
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
            first[start + 1] = listedCount;
        }

        (all.Count, unknown.Count, names.Count) = (listedCount, unknownCount, nameCount);
    }

    /// <summary>The <see cref="Listing"/> of exactly these atoms, or 0.</summary>
    public int Of(int start, int end)
    {
        int last = Math.Min(first[start + 1], all.Count);
        for (int i = first[start]; i < last; i++)
        {
            if (all[i].End == end)
            {
                return all[i].Listing;
            }
        }

        return 0;
    }
}
