using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

/// <summary>
/// Finds every entry of the vocabularies in a sentence. It extends all starts by one character before it extends any
/// by two, so that the processor waits for many cache misses at once.
/// </summary>
internal sealed class VocabularyMatcher
{
    /// <summary>More matches than this for each atom come only from a text of one repeated character.</summary>
    private const int MostForAtom = 4;

    private readonly FoldedLine line = new();
    private readonly Buffer<Walk> walks = new();
    private readonly Buffer<Walk> hits = new();

    /// <summary>Appends the matches. Of two for the same atoms, that of the later vocabulary comes later.</summary>
    public void Find(VocabularyTable[] tables, ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms, Buffer<Advice> found)
    {
        line.Load(text, atoms);
        ReadOnlySpan<int> boundaries = line.Boundaries;
        foreach (VocabularyTable table in tables)
        {
            Screen(table, MostForAtom * atoms.Length);
            foreach ((ulong hash, int from, int to) in hits.Span)
            {
                (int start, int end) = (boundaries[from], boundaries[to]);
                if (end > start &&
                    table.TryFind(hash, out UserTag? tag, out bool needsDistinct) &&
                    (!needsDistinct || FoldedLine.HasDistinct(text, atoms[start..end])))
                {
                    found.Add() = new Advice(start, end, tag, table.IsGeneral);
                }
            }
        }
    }

    private void Screen(VocabularyTable table, int mostHits)
    {
        ReadOnlySpan<char> units = line.Padded;
        Span<Walk> open = Start(table.Shortest - 1);
        hits.Clear();
        for (int length = table.Shortest; length <= WordTable.MaxWord && hits.Count < mostHits; length++)
        {
            int count = hits.Count, kept = 0, ended = 0;
            Span<Walk> room = hits.Extend(open.Length);
            foreach (ref Walk walk in open)
            {
                walk = new Walk(VocabularyTable.Extend(walk.Hash, units[walk.To]), walk.From, walk.To + 1);
                table.Prefetch(walk.Hash);
            }

            foreach (Walk next in open)
            {
                (bool ends, bool goesOn) = table.Screen(next.Hash);
                room[ended] = open[kept] = next;
                ended += Branchless.Count(ends);
                kept += Branchless.Count(goesOn & (next.To < line.Length));
            }

            hits.Count = count + ended;
            if ((open = open[..kept]).IsEmpty)
            {
                return;
            }
        }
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
