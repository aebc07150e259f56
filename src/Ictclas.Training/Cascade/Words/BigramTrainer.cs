using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Words;

/// <summary>The word HMM's transitions, by absolute discounting toward the unigram of the following class.</summary>
internal static class BigramTrainer
{
    private const double Discount = 0.85;

    /// <param name="fold">Receives the table, and each class's cost of backing off.</param>
    /// <param name="weights">
    /// The context layer's weights for pairs of classes, which are stored beside their costs.
    /// </param>
    public static void Train(Fold fold, IEnumerable<((int Previous, int Next) Pair, short Weight)> weights)
    {
        var pairs = new Tally<(int Previous, int Next)>();
        foreach (Sample sample in fold.Samples)
        {
            int previous = WordClass.Begin;
            foreach (int next in ClassesOf(sample, fold.Entries).Append(WordClass.End))
            {
                pairs.Add((previous, next));
                previous = next;
            }
        }

        WordEntry[] entries = fold.Entries;
        double[] totals = new double[entries.Length], spare = new double[entries.Length];
        foreach (((int previous, _), double count) in pairs.Items)
        {
            totals[previous] += count;
            spare[previous] += Discount;
        }

        for (int id = 0; id < entries.Length; id++)
        {
            entries[id].Backoff = Costs.Of(totals[id] > 0 ? spare[id] / totals[id] : 1);
        }

        ushort CostOf((int Previous, int Next) pair)
        {
            double fallback = Math.Exp(-Cost.ToNats(entries[pair.Previous].Backoff + entries[pair.Next].Unigram));
            return Costs.Of(fallback + (pairs[pair] > 0 ? (pairs[pair] - Discount) / totals[pair.Previous] : 0));
        }

        Dictionary<(int Previous, int Next), short> weighted = weights.ToDictionary();
        HashTableBuilder.Set(
            fold.Sections,
            Bigrams.Section,
            [
                .. pairs
                    .Items.Select(pair => pair.Key)
                    .Union(weighted.Keys)
                    .Select(pair =>
                        (
                            Bigrams.Key(pair.Previous, pair.Next),
                            new BigramSlot(CostOf(pair), weighted.GetValueOrDefault(pair), 0))),
            ]);
    }

    // A compound is one token of its class.
    private static IEnumerable<int> ClassesOf(Sample sample, WordEntry[] entries)
    {
        foreach (GoldWord word in sample.Words)
        {
            GoldCompound around =
                Array.Find(sample.Compounds, compound => compound.Start <= word.Start && word.End <= compound.End);
            if (around.Class == WordClass.None || around.Start == word.Start)
            {
                yield return around.Class == WordClass.None ? entries[word.Word].Class : around.Class;
            }
        }
    }
}
