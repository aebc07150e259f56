using System.Runtime.InteropServices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Words;

internal readonly record struct ClassPair(WordClass Previous, WordClass Next);

/// <summary>The word HMM's transitions, by absolute discounting toward the unigram of the following class.</summary>
internal static class BigramTrainer
{
    private const double Discount = 0.85;

    /// <summary>A pair that counts for less than this, and has no weight, is not worth its bytes.</summary>
    private const double LeastCount = 0.65;

    /// <param name="fold">Receives the table, and each class's cost of backing off.</param>
    /// <param name="weights">The context layer's weights for pairs of classes, to store beside their costs.</param>
    public static void Train(Fold fold, IEnumerable<(ClassPair Pair, short Weight)> weights)
    {
        Dictionary<ClassPair, PairCount> pairs = CountPairs(fold);
        WordEntry[] entries = fold.Entries;
        double[] totals = new double[entries.Length], spare = new double[entries.Length];
        foreach (((WordClass previous, _), PairCount count) in pairs)
        {
            totals[previous] += count.Weighted;
            spare[previous] += count.Weighted - count.Kept;
        }

        for (int id = 0; id < entries.Length; id++)
        {
            entries[id].Backoff = Costs.Of(totals[id] > 0 ? spare[id] / totals[id] : 1);
        }

        Dictionary<ClassPair, short> weighted = weights.ToDictionary();
        (ulong, BigramSlot) SlotOf(ClassPair pair)
        {
            double fallback = Math.Exp(-Cost.ToNats(entries[pair.Previous].Backoff + entries[pair.Next].Unigram));
            double own = pairs.TryGetValue(pair, out PairCount count) ? count.Kept / totals[pair.Previous] : 0;
            var slot = new BigramSlot(Costs.Of(fallback + own), weighted.GetValueOrDefault(pair), 0);
            return (Bigrams.Key(pair.Previous, pair.Next), slot);
        }

        IEnumerable<ClassPair> kept = pairs.Where(pair => pair.Value.Kept > 0).Select(pair => pair.Key);
        HashTableBuilder.Set(fold.Sections, Bigrams.Section, [.. kept.Union(weighted.Keys).Select(SlotOf)]);
    }

    private static Dictionary<ClassPair, PairCount> CountPairs(Fold fold)
    {
        var pairs = new Dictionary<ClassPair, PairCount>();
        foreach (Sample sample in fold.Samples)
        {
            WordClass previous = WordClass.Begin;
            foreach (WordClass next in ClassesOf(sample, fold.Entries).Append(WordClass.End))
            {
                ref PairCount count = ref CollectionsMarshal.GetValueRefOrAddDefault(pairs, new(previous, next), out _);
                count = new PairCount(count.Times + 1, count.Weighted + (float)sample.Weight);
                previous = next;
            }
        }

        return pairs;
    }

    // A compound is one token of its class.
    private static IEnumerable<WordClass> ClassesOf(Sample sample, WordEntry[] entries)
    {
        int next = 0;
        foreach (GoldWord word in sample.Words)
        {
            GoldCompound around = next < sample.Compounds.Length ? sample.Compounds[next] : default;
            if (around.Class == WordClass.None || word.Start < around.Start)
            {
                yield return entries[word.Word].Class != WordClass.None ? entries[word.Word].Class : word.Class;
            }
            else if (word.End == around.End)
            {
                next++;
                yield return around.Class;
            }
        }
    }

    private readonly record struct PairCount(int Times, float Weighted)
    {
        /// <summary>What is left after the discount, which is of one average use.</summary>
        public double Kept => Weighted >= LeastCount ? Weighted * (1 - (Discount / Times)) : 0;
    }
}
