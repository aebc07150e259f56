using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>
/// Finds every key of the trie in a sentence. It takes one step from all the starts before it takes the next, and
/// takes the first four without a jump, so that the processor waits for many cache misses at once.
/// </summary>
internal sealed class WordFinder
{
    private readonly TrieMatch[] matches = new TrieMatch[Sentence.MaxAtoms * (Lexicon.MaxWord + 2)];
    private readonly FirstSteps[] steps = new FirstSteps[Sentence.Positions];

    /// <summary>In order of start, then of end; the empty match of a start comes last.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public ReadOnlySpan<TrieMatch> Find(DoubleArray trie, FlatArray<WordEntry> entries, Sentence sentence)
    {
        ReadOnlySpan<ushort> symbols = sentence.TrieSymbols;
        Span<FirstSteps> steps = this.steps.AsSpan(0, sentence.Length);
        Walk(trie, entries, symbols, steps);
        ReadOnlySpan<ushort> codes = sentence.PaddedCodes[Sentence.Margin..];
        ReadOnlySpan<byte> reaches = sentence.Reach;
        Span<TrieMatch> found = matches;
        int count = 0;
        for (int start = 0; start < steps.Length; start++)
        {
            int reach = reaches[start];
            ref FirstSteps own = ref steps[start];
            int alone = Branchless.IfElse0(reach > start, own.First.Value);
            found[count++] = new TrieMatch(alone, (byte)start, (byte)(start + 1));
            count = Keep(found, count, own.Second, start, start + 2, reach);
            count = Keep(found, count, own.Third, start, start + 3, reach);
            TrieNode node = trie.Step(own.Third, symbols[start + 3]);
            if (node.Label != 0)
            {
                count = KeepLonger(trie, sentence, node, start, count);
            }

            if (NumberProposer.CanStart(codes[start]))
            {
                found[count++] = new TrieMatch(0, (byte)start, (byte)start);
            }
        }

        return found[..count];
    }

    // Each pass asks for the cells that the next will read.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Walk(
        DoubleArray trie,
        FlatArray<WordEntry> entries,
        ReadOnlySpan<ushort> symbols,
        Span<FirstSteps> steps)
    {
        for (int i = 0; i < steps.Length; i++)
        {
            TrieNode node = trie.Step(DoubleArray.Root, symbols[i]);
            steps[i].First = node;
            trie.Prefetch(node, symbols[i + 1]);
            entries.PrefetchStart(node.Value);
        }

        for (int i = 0; i < steps.Length; i++)
        {
            TrieNode node = trie.Step(steps[i].First, symbols[i + 1]);
            steps[i].Second = node;
            trie.Prefetch(node, symbols[i + 2]);
            entries.Prefetch(Branchless.Min(node.Value, entries.Length));
        }

        for (int i = 0; i < steps.Length; i++)
        {
            TrieNode node = trie.Step(steps[i].Second, symbols[i + 2]);
            steps[i].Third = node;
            trie.Prefetch(node, symbols[i + 3]);
            entries.PrefetchStart(Branchless.Min(node.Value, entries.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Keep(Span<TrieMatch> found, int count, TrieNode node, int start, int end, int reach)
    {
        found[count] = new TrieMatch(node.Value, (byte)start, (byte)end);
        return count + Branchless.Count((node.Value != 0) & (end <= reach));
    }

    // From the node that four atoms lead to.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int KeepLonger(DoubleArray trie, Sentence sentence, TrieNode node, int start, int count)
    {
        int limit = Math.Min(sentence.Reach[start], start + Lexicon.MaxWord);
        for (int end = start + 4; node.Label != 0 && end <= limit; end++)
        {
            count = Keep(matches, count, node, start, end, limit);
            node = trie.Step(node, sentence.TrieSymbols[end]);
        }

        return count;
    }

    /// <summary>Where one, two and three atoms lead from a start.</summary>
    private record struct FirstSteps(TrieNode First, TrieNode Second, TrieNode Third);
}
