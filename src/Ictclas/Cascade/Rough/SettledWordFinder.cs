using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>
/// Finds the keys of the trie that obey the first pass. A <i>unit</i> is a run of atoms between which every gap is a
/// sure join. Most units are a dictionary word with a sure cut after it, and need one look-up.
/// </summary>
internal sealed class SettledWordFinder
{
    private readonly TrieMatch[] matches = new TrieMatch[Sentence.MaxAtoms * (Lexicon.MaxWord + 2)];

    // By unit: where it starts, and where its atoms lead in the trie.
    private readonly byte[] starts = new byte[Sentence.Positions];
    private readonly TrieNode[] nodes = new TrieNode[Sentence.Positions];
    private readonly OpenStart[] opens = new OpenStart[Sentence.Positions];

    /// <summary>
    /// As <see cref="WordFinder.Find"/> gives them, but a start may have no match of one atom, or none at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ReadOnlySpan<TrieMatch> Find(Lexicon lexicon, Sentence sentence)
    {
        Span<TrieNode> units = nodes.AsSpan(0, ListUnits(sentence));
        DoubleArray trie = lexicon.Trie;
        lexicon.FindEach(sentence.TrieSymbols, starts, units);
        Span<OpenStart> open = opens.AsSpan(0, ListOpenStarts(lexicon.Entries.Span, sentence, units));
        Walk(trie, lexicon.Entries, sentence, open);

        int count = 0, unit = 0;
        foreach (ref readonly OpenStart start in open)
        {
            count = AddWholeUnits(units, ref unit, start.Atom, count);
            count = AddFrom(trie, sentence, start, count);
        }

        return matches.AsSpan(0, AddWholeUnits(units, ref unit, sentence.Length, count));
    }

    // Each pass asks for the cells that the next will read. None steps past a sure cut.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Walk(DoubleArray trie, FlatArray<WordEntry> entries, Sentence sentence, Span<OpenStart> open)
    {
        ReadOnlySpan<ushort> symbols = sentence.TrieSymbols;
        ReadOnlySpan<byte> reach = sentence.SettledReach;
        foreach (ref OpenStart start in open)
        {
            int atom = start.Atom;
            start.First = trie.Step(DoubleArray.Root, symbols[atom]).OnlyIf(reach[atom] > atom);
            trie.Prefetch(start.First.OnlyIf(reach[atom] > atom + 1), symbols[atom + 1]);
            entries.PrefetchStart(start.First.Value);
        }

        foreach (ref OpenStart start in open)
        {
            int atom = start.Atom;
            start.Second = trie.Step(start.First.OnlyIf(reach[atom] > atom + 1), symbols[atom + 1]);
            trie.Prefetch(start.Second.OnlyIf(reach[atom] > atom + 2), symbols[atom + 2]);
            entries.Prefetch(Branchless.Min(start.Second.Value, entries.Length));
        }
    }

    // Adds the units that are settled words, up to an atom.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddWholeUnits(ReadOnlySpan<TrieNode> units, ref int unit, int before, int count)
    {
        for (; starts[unit] < before; unit++)
        {
            matches[count] = new TrieMatch(units[unit].Value, starts[unit], starts[unit + 1]);
            count += Branchless.Count(units[unit].Value != 0);
        }

        return count;
    }

    private int ListUnits(Sentence sentence)
    {
        ReadOnlySpan<bool> joined = sentence.Joined[..(sentence.Length + 1)];
        byte[] starts = this.starts;
        int count = 0;
        for (int position = 0; position < joined.Length; position++)
        {
            starts[count] = (byte)position;
            count += Branchless.Count(!joined[position]);
        }

        return count - 1;
    }

    // Lists the starts that have more than one word, and leaves in the units only the nodes of the others. A unit that
    // is no dictionary word goes back to its atoms, from which the later layers build names and new words.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ListOpenStarts(ReadOnlySpan<WordEntry> entries, Sentence sentence, Span<TrieNode> units)
    {
        ReadOnlySpan<byte> reach = sentence.SettledReach;
        int count = 0;
        for (int unit = 0; unit < units.Length; unit++)
        {
            (byte start, byte end, int value) = (starts[unit], starts[unit + 1], units[unit].Value);
            bool isWord = !entries[Branchless.IfElse0(value < entries.Length, value)].Class.IsNone;
            bool isWhole = isWord & (end == reach[start]);
            units[unit] = units[unit].OnlyIf(isWhole);
            opens[count].Atom = start;
            count += Branchless.Count(!isWhole);
            if (!isWord & (end - start > 1))
            {
                sentence.Unjoin(start, end);
                for (int atom = start + 1; atom < end; atom++)
                {
                    opens[count++].Atom = atom;
                }
            }
        }

        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int AddFrom(DoubleArray trie, Sentence sentence, in OpenStart open, int count)
    {
        ReadOnlySpan<bool> joined = sentence.Joined;
        int start = open.Atom, limit = Branchless.Min(sentence.SettledReach[start], start + Lexicon.MaxWord);
        matches[count] = new TrieMatch(open.First.Value, (byte)start, (byte)(start + 1));
        count += Branchless.Count(!joined[start + 1]);
        TrieNode node = open.Second;
        for (int end = start + 2; ; end++)
        {
            matches[count] = new TrieMatch(node.Value, (byte)start, (byte)end);
            count += Branchless.Count((node.Value != 0) & !joined[end]);
            if ((end >= limit) | (node.Base == 0))
            {
                break;
            }

            node = trie.Step(node, sentence.TrieSymbols[end]);
        }

        if (NumberProposer.CanStart(sentence.CodeAt(start)))
        {
            matches[count++] = new TrieMatch(0, (byte)start, (byte)start);
        }

        return count;
    }

    /// <summary>An atom, and where one and two atoms lead from it.</summary>
    private record struct OpenStart(int Atom, TrieNode First, TrieNode Second);
}
