using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>Layer 2: adds every dictionary word, then keeps each clause's N most probable paths (Liu §4).</summary>
internal sealed class RoughSegmenter(Sections sections, Lexicon lexicon)
{
    private const int RareAtom = 6 * Cost.PerNat;

    private readonly NumberProposer numbers = new(sections, lexicon);

    /// <param name="sentence">The atoms.</param>
    /// <param name="lattice">Receives the edges.</param>
    /// <param name="finder">Scratch memory.</param>
    /// <param name="nBest">Scratch memory.</param>
    /// <param name="n">How many paths survive in each clause.</param>
    /// <param name="listed">Whether to note the strings of the evidence lists too.</param>
    /// <param name="beam">How much dearer than the best a surviving path may be.</param>
    public void Build(Sentence sentence, Lattice lattice, WordFinder finder, NBest nBest, int n, bool listed = false, int beam = Cost.Infinite)
    {
        lattice.Reset(sentence.Length);
        AddWords(sentence, lattice, finder.Find(listed ? lexicon.Trie : lexicon.WordTrie, lexicon.Entries, sentence));
        lattice.RoughCount = lattice.Edges.Count;
        Span<Edge> edges = lattice.Edges.Span;
        for (int first = 0, last; first < edges.Length; first = last)
        {
            last = EndOfClause(sentence, edges, first, out int to);
            nBest.Prune(lattice, first..last, edges[first].Start, to, n, beam);
        }
    }

    /// <summary>A clause ends after a mark that no edge crosses. Returns the index after its last edge.</summary>
    public static int EndOfClause(Sentence sentence, ReadOnlySpan<Edge> edges, int first, out int to)
    {
        Atom[] atoms = sentence.Atoms;
        int furthest = edges[first].End, next = first + 1;
        for (; next < edges.Length && !((edges[next].Start == furthest) & (atoms[furthest - 1].Kind == AtomKind.Punctuation)); next++)
        {
            furthest = Branchless.Max(furthest, edges[next].End);
        }

        to = furthest;
        return next;
    }

    // Whether a match is a word, or listed, is a toss-up. So each is written down, and counted only if it is.
    private void AddWords(Sentence sentence, Lattice lattice, ReadOnlySpan<TrieMatch> matches)
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        Span<ListMatch> listed = lattice.Listed.Extend(matches.Length);
        Span<int> unknown = lattice.Unknown.Extend(matches.Length);
        int listedCount = 0, unknownCount = 0, nextFixed = 0;
        bool forbids = sentence.Forbidden.Count > 0;
        foreach ((int value, byte start, byte end) in matches)
        {
            int word = value & -Branchless.Count(value < entries.Length);
            ref readonly WordEntry entry = ref entries[word];
            bool known = entry.Class != WordClass.None, several = end - start > 1;
            if (!(known | several))
            {
                AddOther(sentence, lattice, start, end, ref nextFixed);
            }
            else if (!(forbids && several && sentence.IsForbidden(start, end)))
            {
                lattice.AddWord(start, end, word, entry, known);
                int listing = entry.Listing + Branchless.Max(value - entries.Length, 0), isListed = Branchless.Count((listing > 0) & several);
                listed[listedCount] = new ListMatch(start, end, (ushort)listing);
                unknown[unknownCount] = listedCount;
                listedCount += isListed;
                unknownCount += isListed & Branchless.Count(!known);
            }

            lattice.FirstListed[start + 1] = listedCount;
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
        lattice.Add(Source.Atom, start, start + 1, wordClass, wordClass, cost).Unigram = cost + lexicon.Entries[wordClass].Unigram;
    }

    // It has no rival, so its cost is of no account; its class tells the layers what stands next to their words.
    private void AddUserWord(Sentence sentence, Lattice lattice, UserSpan span)
    {
        int word = lexicon.FindWord(sentence.Atoms.AsSpan(span.Start..span.End));
        int name = TagSet.NameClassOf(span.Tag);
        if (word == 0 || (name != WordClass.None && lexicon.Entries[word].Name != name))
        {
            word = name != WordClass.None ? name : span.End - span.Start == 1 ? Lexicon.ClassOf(sentence.Atoms[span.Start].Kind) : WordClass.Other;
        }

        ref readonly WordEntry entry = ref lexicon.Entries[word];
        lattice.Add(Source.User, span.Start, span.End, word, entry.Class, entry.Cost).Unigram = entry.Unigram;
    }
}
