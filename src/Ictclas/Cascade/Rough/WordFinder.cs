using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>
/// Atoms that the trie has a value for. Each atom alone is one too, and an empty one asks for the number rules.
/// </summary>
internal readonly record struct TrieMatch(int Value, byte Start, byte End);

/// <summary>
/// Finds every key of the trie in a sentence. It takes one step from all the starts before it takes the next, and
/// takes the first four without a jump, so that the processor waits for many cache misses at once.
/// </summary>
internal sealed class WordFinder
{
    private readonly TrieMatch[] matches = new TrieMatch[Sentence.MaxAtoms * (Lexicon.MaxWord + 2)];
    private readonly FirstSteps[] steps = new FirstSteps[Sentence.Positions];

    /// <summary>In order of start, then of end; the empty match of a start comes last.</summary>
    public ReadOnlySpan<TrieMatch> Find(DoubleArray trie, FlatArray<WordEntry> entries, Sentence sentence)
    {
        ReadOnlySpan<ushort> symbols = sentence.Symbols;
        Span<FirstSteps> steps = this.steps.AsSpan(0, sentence.Length);
        for (int i = 0; i < steps.Length; i++)
        {
            steps[i].First = trie.Step(DoubleArray.Root, symbols[i]);
            steps[i].Second = trie.Step(steps[i].First, symbols[i + 1]);
        }

        for (int i = 0; i < steps.Length; i++)
        {
            steps[i].Third = trie.Step(steps[i].Second, symbols[i + 2]);
            entries.Prefetch(steps[i].First.Value);
            entries.Prefetch(steps[i].Second.Value);
        }

        Span<TrieMatch> found = matches;
        int count = 0;
        for (int start = 0; start < steps.Length; start++)
        {
            int reach = sentence.Reach[start];
            int alone = steps[start].First.Value & -Branchless.Count(reach > start);
            found[count++] = new TrieMatch(alone, (byte)start, (byte)(start + 1));
            count = Keep(found, count, steps[start].Second, start, start + 2, reach);
            count = Keep(found, count, steps[start].Third, start, start + 3, reach);
            entries.Prefetch(steps[start].Third.Value);
            TrieNode node = trie.Step(steps[start].Third, symbols[start + 3]);
            int limit = Math.Min(reach, start + Lexicon.MaxWord);
            for (int end = start + 4; node.Label != 0 && end <= limit; node = trie.Step(node, symbols[end++]))
            {
                count = Keep(found, count, node, start, end, reach);
            }

            found[count] = new TrieMatch(0, (byte)start, (byte)start);
            count += Branchless.Count(NumberProposer.CanStart(sentence.CodeAt(start)));
        }

        return found[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Keep(Span<TrieMatch> found, int count, TrieNode node, int start, int end, int reach)
    {
        found[count] = new TrieMatch(node.Value, (byte)start, (byte)end);
        return count + Branchless.Count((node.Value != 0) & (end <= reach));
    }

    /// <summary>Where one, two and three atoms lead from a start.</summary>
    private record struct FirstSteps(TrieNode First, TrieNode Second, TrieNode Third);
}
