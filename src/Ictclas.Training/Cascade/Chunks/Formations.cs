using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Chunks;

/// <summary>
/// Zhou 2005, §2.1: how often a word stands whole, opens others and ends others, in tenths; its length; its frequency.
/// </summary>
internal static class Formations
{
    private const int FirstClass = 60_000;
    private const int Shares = 11;
    private const int Lengths = 4;
    private const int Frequencies = 10;

    public static void Assign(Fold fold, TermIndex termIndex)
    {
        Term[] terms = termIndex.Terms;
        var known = Enumerable.Range(WordId.First, terms.Length - WordId.First)
            .Where(id => fold.Entries[id].Class != WordClass.None)
            .ToDictionary(id => terms[id].Key, StringComparer.Ordinal);
        Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> parts =
            known.GetAlternateLookup<ReadOnlySpan<char>>();
        double[,] within = new double[terms.Length, 3];
        foreach ((string key, int id) in known)
        {
            for (int start = 0; start < key.Length; start++)
            {
                for (int end = start + 1; end <= key.Length; end++)
                {
                    if (end - start < key.Length && parts.TryGetValue(key.AsSpan(start..end), out int part))
                    {
                        within[part, start == 0 ? 0 : end == key.Length ? 1 : 2] += fold.Counts[id];
                    }
                }
            }
        }

        foreach ((string key, int id) in known)
        {
            double total = fold.Counts[id] + within[id, 0] + within[id, 1] + within[id, 2] + 1e-9;
            int Tenths(double count) => (int)Math.Round(10 * count / total);

            int power = (((Tenths(fold.Counts[id]) * Shares) + Tenths(within[id, 0])) * Shares) + Tenths(within[id, 1]);
            int length = Math.Min(key.Length, Lengths) - 1;
            int frequency = (int)Math.Min(Math.Log(fold.Counts[id] + 1), Frequencies - 1);
            int pattern = (((power * Lengths) + length) * Frequencies) + frequency;
            bool isMark = terms[id].Kind == AtomKind.Punctuation;
            fold.Entries[id].Formation = (ushort)(isMark ? FirstClass + WordClass.Mark : pattern);
        }

        for (int id = 0; id < WordId.First; id++)
        {
            fold.Entries[id].Formation = (ushort)(FirstClass + id);
        }
    }
}
