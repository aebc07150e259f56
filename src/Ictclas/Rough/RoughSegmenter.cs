using Ictclas.Atoms;
using Ictclas.Lattices;
using Ictclas.Lexicons;
using Ictclas.Storage;
using Ictclas.Tags;

namespace Ictclas.Rough;

/// <summary>Layer 2: adds every dictionary word, then keeps each clause's N most probable paths (Liu §4).</summary>
internal sealed class RoughSegmenter(Sections sections, Lexicon lexicon)
{
    private const int RareAtom = 6 * Cost.PerNat;

    private readonly NumberProposer numbers = new(sections, lexicon);

    /// <param name="sentence">The atoms.</param>
    /// <param name="lattice">Receives the edges.</param>
    /// <param name="nBest">Scratch memory.</param>
    /// <param name="n">How many paths survive in each clause.</param>
    public void Build(Sentence sentence, Lattice lattice, NBest nBest, int n)
    {
        lattice.Reset(sentence.Length);
        int clause = 0, clauseEdges = 0, furthest = 0, nextFixed = 0;
        for (int start = 0; start < sentence.Length; start++)
        {
            lattice.FirstListed[start] = lattice.Listed.Count;
            if (sentence.Reach[start] > start)
            {
                furthest = Math.Max(furthest, AddWords(sentence, lattice, start));
            }
            else if (nextFixed < sentence.Fixed.Count && sentence.Fixed[nextFixed].Start == start)
            {
                furthest = AddUserWord(sentence, lattice, sentence.Fixed[nextFixed++]);
            }

            if (start + 1 == sentence.Length || (sentence.Atoms[start].Kind == AtomKind.Punctuation && furthest == start + 1))
            {
                nBest.Prune(lattice, clauseEdges, clause, start + 1, n);
                clause = start + 1;
                clauseEdges = lattice.Edges.Count;
            }
        }

        lattice.FirstListed[sentence.Length] = lattice.Listed.Count;
        lattice.RoughCount = lattice.Edges.Count;
    }

    // Returns the furthest end among the edges that it added.
    private int AddWords(Sentence sentence, Lattice lattice, int start)
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        ReadOnlySpan<Atom> atoms = sentence.Atoms.AsSpan(0, sentence.Reach[start]);
        DoubleArray trie = lexicon.Trie;
        TrieNode node = trie.Step(DoubleArray.Root, atoms[start].Symbol);
        int furthest = start + 1;
        if (node.Value != 0 && node.Value < entries.Length && entries[node.Value].Class != WordClass.None)
        {
            AddWord(lattice, start, furthest, node.Value, in entries[node.Value]);
        }
        else
        {
            AddAtom(sentence, lattice, start);
        }

        for (int end = start + 1; node.Base != 0 && end < atoms.Length;)
        {
            node = trie.Step(node, atoms[end++].Symbol);
            int value = node.Value, listing = value - entries.Length;
            if (value == 0 || (sentence.Forbidden.Count > 0 && sentence.IsForbidden(start, end)))
            {
                continue;
            }

            if (listing < 0)
            {
                ref readonly WordEntry entry = ref entries[value];
                listing = entry.Listing;
                if (entry.Class != WordClass.None)
                {
                    AddWord(lattice, start, furthest = end, value, in entry);
                }
            }

            if (listing > 0)
            {
                lattice.Listed.Add() = new ListMatch((byte)start, (byte)end, (ushort)listing);
            }
        }

        if (NumberProposer.CanStart(atoms[start].Code))
        {
            numbers.Propose(sentence, start, lattice);
            furthest = Math.Max(furthest, lattice.Edges[lattice.Starting[start]].End);
        }

        return furthest;
    }

    private static void AddWord(Lattice lattice, int start, int end, int word, in WordEntry entry)
    {
        ref Edge edge = ref lattice.Add(Source.Dictionary, start, end, word, entry.Class, entry.Cost);
        edge.Unigram = entry.Unigram;
        edge.Surname = entry.Surname;
    }

    private void AddAtom(Sentence sentence, Lattice lattice, int start)
    {
        int wordClass = Lexicon.ClassOf(sentence.Atoms[start].Kind);
        int cost = wordClass == WordClass.Number ? numbers.CostOf(sentence, start, start + 1, wordClass) : RareAtom;
        lattice.Add(Source.Atom, start, start + 1, wordClass, wordClass, cost).Unigram = cost + lexicon.Entries[wordClass].Unigram;
    }

    // It has no rival, so its cost is of no account; its class tells the layers what stands next to their words.
    private int AddUserWord(Sentence sentence, Lattice lattice, UserSpan span)
    {
        int word = lexicon.WordOf(lexicon.Find(sentence.Atoms.AsSpan(span.Start..span.End)));
        int name = TagSet.NameClassOf(span.Tag);
        if (word == 0 || (name != WordClass.None && lexicon.Entries[word].Name != name))
        {
            word = name != WordClass.None ? name : span.End - span.Start == 1 ? Lexicon.ClassOf(sentence.Atoms[span.Start].Kind) : WordClass.Other;
        }

        ref readonly WordEntry entry = ref lexicon.Entries[word];
        lattice.Add(Source.User, span.Start, span.End, word, entry.Class, entry.Cost).Unigram = entry.Unigram;
        return span.End;
    }
}
