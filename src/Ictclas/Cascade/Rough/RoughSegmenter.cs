using Ictclas.Cascade.Formats;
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
    public readonly SettledWordFinder SettledFinder = new();
    public readonly NBest NBest = new();
}
/// <summary>Layer 2: adds every dictionary word, then keeps each clause's N most probable paths (Liu §4).</summary>
internal sealed class RoughSegmenter(Sections sections, Lexicon lexicon, NameRules rules)
{
    private const int RareAtom = 6 * Cost.PerNat;

    private readonly NumberProposer numbers = new(sections, lexicon, rules);

    /// <summary>Fills a lattice whose sentence is loaded.</summary>
    public void Build(Lattice lattice, RoughScratch scratch, RoughLimits limits)
    {
        Sentence sentence = lattice.Sentence;
        DoubleArray trie = limits.Listed ? lexicon.Trie : lexicon.WordTrie;
        lattice.Reset(sentence.Length);
        ReadOnlySpan<TrieMatch> matches = sentence.IsSettled
            ? scratch.SettledFinder.Find(lexicon, sentence)
            : scratch.Finder.Find(trie, lexicon.Entries, sentence);
        AddWords(sentence, lattice, matches);
        if (limits.Listed)
        {
            lattice.Listed.Note(matches, lexicon);
        }

        lattice.CloseRough();
        if (sentence.IsSettled)
        {
            scratch.NBest.PruneOpenStretches(lattice, limits.Paths);
        }
        else
        {
            scratch.NBest.Prune(lattice, limits.Paths, limits.Beam);
        }
    }

    // Runs of plain matches are added at once, and whatever stops a run is looked at here.
    private void AddWords(Sentence sentence, Lattice lattice, ReadOnlySpan<TrieMatch> matches)
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        bool forbids = sentence.ForbidsAny;
        for (int next = 0, nextFixed = 0; next < matches.Length; next++)
        {
            next += forbids ? 0 : lattice.AddWords(matches[next..], entries);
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

    private void AddOther(Sentence sentence, Lattice lattice, int start, int end, ref int nextFixed)
    {
        if (sentence.Reach[start] == start)
        {
            if (nextFixed < sentence.Fixed.Length && sentence.Fixed[nextFixed].Start == start)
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
        WordClass wordClass = Lexicon.ClassOf(sentence[start].Kind);
        int cost = wordClass == WordClass.Number ? numbers.CostOf(sentence, start, start + 1, wordClass) : RareAtom;
        int unigram = cost + lexicon.Entries[wordClass].Unigram;
        lattice.AddRough(new Proposal(Source.Atom, start, start + 1, wordClass, cost), wordClass, unigram);
    }

    // It has no rival, so its cost is of no account; its class tells the layers what stands next to their words.
    public void AddUserWord(Sentence sentence, Lattice lattice, UserSpan span)
    {
        WordId word = lexicon.FindWord(sentence.Atoms[span.Start..span.End]);
        WordClass name = TagSet.NameClassOf(span.Tag?.First);
        if (name.IsName && (word.IsNone || lexicon.Entries[word].Name != name))
        {
            word = name;
        }
        else if (word.IsNone)
        {
            word = span.End - span.Start == 1 ? Lexicon.ClassOf(sentence[span.Start].Kind) : WordClass.Other;
        }

        ref readonly WordEntry entry = ref lexicon.Entries[word];
        lattice.AddRough(new Proposal(Source.User, span.Start, span.End, entry.Class, entry.Cost), word, entry.Unigram);
    }
}
