using Ictclas.Cascade.Context;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>Every weight that the final search adds, while it is learnt.</summary>
internal sealed class PathWeights(Vocabulary vocabulary)
{
    private const float Rate = 12;
    private const double Least = 2;

    public WeightTable Dense { get; } = new(1, 1.2f * Rate);

    public WeightTable Sparse { get; } = new(1, 0.7f * Rate);

    public WeightTable Words { get; } = new(1, 0.6f * Rate);

    public WeightTable Bigrams { get; } = new(1, 0.6f * Rate);

    public GramLearner Grams { get; } = new(0.35f * Rate);

    public static ulong BigramKey(int previous, int next) => ((ulong)previous << 32) | (uint)next;

    /// <summary>The features of a dictionary word. Their sum is stored in its entry, so they cost nothing to score.</summary>
    public Span<ulong> FeaturesOf(int word, in WordEntry entry, Span<ulong> keys)
    {
        int length = Math.Min(vocabulary.Terms[word].Key.Length, 5), band = Math.Min((int)entry.Band, 8);
        keys[0] = PerfectHash.Key(0, word);
        keys[1] = PerfectHash.Key(1, length, band, Listing.Band(entry.Listing));
        keys[2] = PerfectHash.Key(2, length, band / 3, (entry.MainTag * 2) + Math.Sign(entry.Surname));
        keys[3] = PerfectHash.Key(3, length, band);
        return keys[..4];
    }

    public void Step()
    {
        foreach (WeightTable table in (ReadOnlySpan<WeightTable>)[Dense, Sparse, Words, Bigrams, Grams.Table])
        {
            table.Step();
        }
    }

    public void Write(Fold whole, int symbols)
    {
        Grams.Write(whole.Sections, symbols);
        whole.Sections.Set<short>(ContextModel.DenseSection, [.. Enumerable.Range(0, Features.DenseCount).Select(index => Costs.ToShort(Dense.Average((ulong)index)[0]))]);
        HashTableBuilder.SetScalars(whole.Sections, ContextModel.SparseSection, Sparse.Averages(Least).Select(item => (item.Key, (int)Costs.ToShort(item.Row[0]))));
        BigramTrainer.Train(whole, Bigrams.Averages(Least).Select(item => (((int)(item.Key >> 32), (int)item.Key), Costs.ToShort(item.Row[0]))));
        for (int word = WordClass.Count; word < whole.Entries.Length; word++)
        {
            whole.Entries[word].Weight = Costs.ToShort(FeaturesOf(word, whole.Entries[word], new ulong[4]).ToArray().Sum(key => Words.Average(key)[0]));
        }
    }
}

/// <summary>Reads each weight that a feature asks for, or, if <paramref name="by"/> is not 0, moves it.</summary>
internal readonly struct LearningWeights(PathWeights weights, int by) : IWeights
{
    public int Dense(int index) => Touch(weights.Dense, (ulong)index);

    public int Sparse(ulong key) => Touch(weights.Sparse, key);

    public int Bigram(int previous, int next) => Touch(weights.Bigrams, PathWeights.BigramKey(previous, next));

    public int Word(int word, in WordEntry entry)
    {
        int sum = 0;
        foreach (ulong key in weights.FeaturesOf(word, entry, stackalloc ulong[4]))
        {
            sum += Touch(weights.Words, key);
        }

        return sum;
    }

    private int Touch(WeightTable table, ulong key)
    {
        if (by == 0)
        {
            return table[key];
        }

        table.Move(key, by);
        return 0;
    }
}
