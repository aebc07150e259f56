using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>
/// Finds every entry of the vocabularies in a sentence. It extends all starts by one character before it extends any
/// by two, so that the processor waits for many cache misses at once.
/// </summary>
internal sealed class VocabularyMatcher
{
    /// <summary>
    /// More matches than this for each atom come only from a text such as 哈哈哈…, and each start then keeps its longest.
    /// </summary>
    private const int MostForAtom = 4;

    private readonly FoldedLine line = new();
    private readonly Buffer<Walk> walks = new();
    private readonly Buffer<Walk> hits = new();
    private readonly Buffer<Advice> found = new();

    /// <summary>
    /// Of two matches for the same atoms, the later vocabulary's comes later. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<Advice> Find(
        VocabularyTable[] tables,
        Spelling spelling,
        ReadOnlySpan<char> text,
        ReadOnlySpan<Atom> atoms)
    {
        line.Load(text, atoms, spelling);
        found.Clear();
        ReadOnlySpan<int> boundaries = line.Boundaries;
        foreach (VocabularyTable table in tables)
        {
            int first = found.Count;
            foreach ((ulong hash, int from, int to) in Screen(table))
            {
                (int start, int end) = (boundaries[from], boundaries[to]);
                if (end > start && table.TryFind(hash, out VocabularyEntry entry) &&
                    (!entry.NeedsDistinct || FoldedLine.HasDistinct(text, atoms[start..end], spelling)))
                {
                    found.Add() = new Advice(start, end, entry.Tag, entry.IsGeneral);
                }
            }

            if (found.Count - first > MostForAtom * atoms.Length)
            {
                found.Count = first + KeepLongest(found.Span[first..], atoms.Length);
            }
        }

        return found.Span;
    }

    // The matches are in order of length. Returns how many are left at the front.
    private static int KeepLongest(Span<Advice> matches, int atoms)
    {
        Span<int> remaining = stackalloc int[atoms];
        foreach (Advice match in matches)
        {
            remaining[match.Start]++;
        }

        int kept = 0;
        foreach (Advice match in matches)
        {
            if (remaining[match.Start] <= MostForAtom)
            {
                matches[kept++] = match;
            }

            remaining[match.Start]--;
        }

        return kept;
    }

    // The stretches that the table's filter lets through, shortest first.
    private Span<Walk> Screen(VocabularyTable table)
    {
        ReadOnlySpan<char> units = line.Padded;
        Span<Walk> open = Start(table.Shortest - 1);
        hits.Clear();
        for (int length = table.Shortest; length <= WordList.MaxWord && !open.IsEmpty; length++)
        {
            int count = hits.Count, kept = 0, ended = 0;
            Span<Walk> room = hits.Extend(open.Length);
            foreach (ref Walk walk in open)
            {
                walk = new Walk(VocabularyTable.Extend(walk.Hash, units[walk.To]), walk.From, walk.To + 1);
                table.Prefetch(walk.Hash);
            }

            // Each walk is written down twice, and counted only where it belongs.
            foreach (Walk next in open)
            {
                (bool ends, bool goesOn) = table.Screen(next.Hash);
                room[ended] = next;
                open[kept] = next;
                ended += Branchless.Count(ends);
                kept += Branchless.Count(goesOn & (next.To < line.Length));
            }

            hits.Count = count + ended;
            open = open[..kept];
        }

        return hits.Span;
    }

    // A walk from each boundary, which has already taken none or one of its characters.
    private Span<Walk> Start(int taken)
    {
        ReadOnlySpan<char> units = line.Padded;
        ReadOnlySpan<int> boundaries = line.Boundaries;
        walks.Clear();
        Span<Walk> all = walks.Extend(line.Length);
        int count = 0;
        for (int i = 0; i < all.Length; i++)
        {
            all[count] = new Walk(taken > 0 ? VocabularyTable.Extend(0, units[i]) : 0, i, i + taken);
            count += Branchless.Count(boundaries[i] != FoldedLine.NoBoundary);
        }

        return all[..count];
    }

    /// <summary>A stretch of the folded line, with its hash.</summary>
    private readonly record struct Walk(ulong Hash, int From, int To);
}
