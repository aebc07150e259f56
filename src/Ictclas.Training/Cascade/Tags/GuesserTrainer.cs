using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Tags;

/// <summary>Learns the tags of unknown words from the words that are nearly unknown.</summary>
internal static class GuesserTrainer
{
    private const int RareWord = 6;
    private const int Lengths = 6;
    private const double Smoothing = 3;

    /// <summary>The rows of evidence overlap, so each counts for less than naive Bayes would have it.</summary>
    private const double Trust = 0.7;

    public static void Train(Fold fold, TermIndex termIndex, TagCounts counts, double[] priors, int symbols)
    {
        int tags = counts.Tags;
        var rows = new double[]?[TagModel.GuessRowCount(symbols)];
        double[] open = new double[tags];
        open[TagId.Noun] = 1;
        for (int id = WordId.First; id < termIndex.Count; id++)
        {
            Term term = termIndex.Terms[id];
            bool isRare = fold.Counts[id] is > 0 and <= RareWord;
            if (isRare && term is { Surname: 0, Kind: not AtomKind.Punctuation, Given.Count: 0 })
            {
                (int shape, int listed, int first, int last) =
                    TagModel.GuessRowsOf(WordClass.Other, term.Key.Length, term.Listing, term.Key[0], term.Key[^1]);
                foreach ((TagId tag, double count) in counts[id])
                {
                    open[tag] += count / fold.Counts[id];
                    foreach (int row in (ReadOnlySpan<int>)[shape, listed, first, last])
                    {
                        (rows[row] ??= new double[tags])[tag] += count / fold.Counts[id];
                    }
                }
            }
        }

        double total = open.Sum();
        open = [.. open.Select(count => count / total)];
        double Share(double[]? row, double sum, int tag) =>
            ((row?[tag] ?? 0) + (Smoothing * open[tag])) / (sum + Smoothing);

        sbyte[] costs = new sbyte[rows.Length * tags];
        for (int row = WordClass.SharedCount * Lengths; row < rows.Length; row++)
        {
            double sum = rows[row]?.Sum() ?? 0;
            for (int tag = 0; sum > 0 && tag < tags; tag++)
            {
                double cost = open[tag] > 0 ? Trust * Costs.Exact(Share(rows[row], sum, tag) / open[tag]) : 0;
                costs[(row * tags) + tag] = Costs.ToByte(cost / TagModel.GuessUnit);
            }
        }

        for (int row = 0; row < WordClass.SharedCount * Lengths; row++)
        {
            (var wordClass, int length) = (new WordClass((ushort)(row / Lengths)), row % Lengths);
            double[]? shape = rows[TagModel.GuessRowsOf(WordClass.Other, length + 1, 0, 0, 0).Shape];
            for (int tag = 0; tag < tags; tag++)
            {
                // A layer that proposed a name is mostly right about its kind.
                double share = Share(shape, shape?.Sum() ?? 0, tag);
                if (wordClass.IsName)
                {
                    share = (0.02 * share) + (tag == TagId.OfName(wordClass) ? 0.98 : 0);
                }

                bool possible = share > 0 && tag != TagId.Punctuation;
                double cost = Costs.Exact(share / priors[tag]) / TagModel.GuessUnit;
                costs[(row * tags) + tag] = possible ? Costs.ToByte(cost) : sbyte.MaxValue;
            }
        }

        int used = Math.Max(Array.FindLastIndex(rows, row => row is not null) + 1, TagModel.GuessRowCount(symbols: 1));
        fold.Sections.Set<sbyte>(TagModel.GuessSection, costs.AsSpan(0, used * tags));
    }
}
