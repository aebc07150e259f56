using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Rough;

/// <summary>What survives rough segmentation.</summary>
/// <param name="Paths">How many paths in each clause.</param>
/// <param name="Beam">How much dearer than the best a surviving path may be.</param>
/// <param name="Listed">Whether to note the strings of the evidence lists too.</param>
internal readonly record struct RoughLimits(int Paths, int Beam = Cost.Infinite, bool Listed = false);

/// <summary>Rough segmentation's scratch memory.</summary>
internal sealed class RoughScratch
{
    public readonly WordFinder Finder = new();
    public readonly NBest NBest = new();
}
/// <summary>Layer 2: adds every dictionary word, then keeps each clause's N most probable paths (Liu §4).</summary>
internal sealed class RoughSegmenter(Sections sections, Lexicon lexicon)
{
    private const int RareAtom = 6 * Cost.PerNat;

    private readonly NumberProposer numbers = new(sections, lexicon);

    /// <summary>Fills a lattice whose sentence is loaded.</summary>
    public void Build(Lattice lattice, RoughScratch scratch, RoughLimits limits)
    {
        Sentence sentence = lattice.Sentence;
        DoubleArray trie = limits.Listed ? lexicon.Trie : lexicon.WordTrie;
        lattice.Reset(sentence.Length);
        ReadOnlySpan<TrieMatch> matches = scratch.Finder.Find(trie, lexicon.Entries, sentence);
        AddWords(sentence, lattice, matches);
        if (limits.Listed)
        {
            NoteListed(lattice, matches);
        }

        lattice.RoughCount = lattice.Edges.Count;
        scratch.NBest.Prune(lattice, limits.Paths, limits.Beam);
    }

    // Runs of plain matches are added at once, and whatever stops a run is looked at here.
    private void AddWords(Sentence sentence, Lattice lattice, ReadOnlySpan<TrieMatch> matches)
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        bool forbids = sentence.Forbidden.Count > 0;
        for (int next = 0, nextFixed = 0; next < matches.Length; next++)
        {
            next += lattice.AddWords(matches[next..(forbids ? next : matches.Length)], entries);
            if (next == matches.Length)
            {
                return;
            }

            (int value, byte start, byte end) = matches[next];
            bool isKnown = value < entries.Length && entries[value].Class != WordClass.None;
            if (end - start <= 1 && !isKnown)
            {
                AddOther(sentence, lattice, start, end, ref nextFixed);
            }
            else if (end - start == 1 || !sentence.IsForbidden(start, end))
            {
                lattice.AddWords(matches.Slice(next, 1), entries);
            }
        }
    }

    // Whether a match is listed is a toss-up. So each is written down, and counted only if it is.
    private void NoteListed(Lattice lattice, ReadOnlySpan<TrieMatch> matches)
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        Span<ListMatch> listed = lattice.Listed.Extend(matches.Length);
        Span<int> unknown = lattice.Unknown.Extend(matches.Length);
        int[] firstListed = lattice.FirstListed;
        int listedCount = 0, unknownCount = 0;
        bool forbids = lattice.Sentence.Forbidden.Count > 0;
        foreach ((int value, byte start, byte end) in matches)
        {
            ref readonly WordEntry entry = ref entries[value & -Branchless.Count(value < entries.Length)];
            int listing = entry.Listing + Branchless.Max(value - entries.Length, 0);
            int isListed = Branchless.Count((listing > 0) & (end - start > 1));
            isListed = forbids && lattice.Sentence.IsForbidden(start, end) ? 0 : isListed;
            listed[listedCount] = new ListMatch(start, end, (ushort)listing);
            unknown[unknownCount] = listedCount;
            listedCount += isListed;
            unknownCount += isListed & Branchless.Count(entry.Class == WordClass.None);
            firstListed[start + 1] = listedCount;
        }

        (lattice.Listed.Count, lattice.Unknown.Count) = (listedCount, unknownCount);
    }

    private void AddOther(Sentence sentence, Lattice lattice, int start, int end, ref int nextFixed)
    {
        if (sentence.Reach[start] == start)
        {
            if (nextFixed < sentence.Fixed.Count && sentence.Fixed[nextFixed].Start == start)
            {
                AddUserWord(sentence, lattice, sentence.Fixed[nextFixed++]);
            }
        }
        else if (end > start)
        {
            AddAtom(sentence, lattice, start);
        }
        else
        {
            numbers.Propose(sentence, start, lattice);
        }
    }

    private void AddAtom(Sentence sentence, Lattice lattice, int start)
    {
        int wordClass = Lexicon.ClassOf(sentence.Atoms[start].Kind);
        int cost = wordClass == WordClass.Number ? numbers.CostOf(sentence, start, start + 1, wordClass) : RareAtom;
        ref Edge edge = ref lattice.Add(Source.Atom, start, start + 1, wordClass, wordClass, cost);
        edge.Unigram = cost + lexicon.Entries[wordClass].Unigram;
    }

    // It has no rival, so its cost is of no account; its class tells the layers what stands next to their words.
    private void AddUserWord(Sentence sentence, Lattice lattice, UserSpan span)
    {
        int word = lexicon.FindWord(sentence.Atoms.AsSpan(span.Start..span.End));
        int name = TagSet.NameClassOf(span.Tag?.First);
        if (word == 0 || (name != WordClass.None && lexicon.Entries[word].Name != name))
        {
            int plain = span.End - span.Start == 1 ? Lexicon.ClassOf(sentence.Atoms[span.Start].Kind) : WordClass.Other;
            word = name != WordClass.None ? name : plain;
        }

        ref readonly WordEntry entry = ref lexicon.Entries[word];
        lattice.Add(Source.User, span.Start, span.End, word, entry.Class, entry.Cost).Unigram = entry.Unigram;
    }
}
