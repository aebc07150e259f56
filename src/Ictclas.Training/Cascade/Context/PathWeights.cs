using Ictclas.Cascade.Context;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>Every weight that the final search adds, while it is learnt.</summary>
internal sealed class PathWeights(TermIndex termIndex)
{
    private const float Rate = 22;
    private const double Least = 5;

    // Gold knows best how each word is cut. How new words and names look, it knows only for newsprint.
    private static readonly GoldPart OfKnownWords = new(Rate: 0.7f, Kept: 0.8f);
    private static readonly GoldPart OfNewWords = new(Rate: 0.7f, Kept: 0.3f);
    // All but the first also look at the word's length and frequency.
    private enum WordTemplate
    {
        Word,
        ListedBand,
        MainTag,
        LengthAndBand,
    }

    public WeightTable Dense { get; } = new(1, 1.2f * Rate, OfNewWords);

    public WeightTable Sparse { get; } = new(1, 0.7f * Rate, OfNewWords);

    public WeightTable Words { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public WeightTable Bigrams { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public GramLearner Grams { get; } = new(0.35f * Rate, OfKnownWords);

    public static ulong BigramKey(int previous, int next) => ((ulong)previous << 32) | (uint)next;

    /// <summary>
    /// The features of a dictionary word. Their sum is stored in its entry, so they cost nothing to score.
    /// </summary>
    public Span<ulong> FeaturesOf(int word, in WordEntry entry, Span<ulong> keys)
    {
        int length = Math.Min(termIndex.Terms[word].Key.Length, 5), band = Math.Min((int)entry.Band, 8);
        int mainTag = (entry.MainTag * 2) + Math.Sign(entry.Surname);
        keys[0] = PerfectHash.Key((int)WordTemplate.Word, word);
        keys[1] = PerfectHash.Key((int)WordTemplate.ListedBand, length, band, Listing.Band(entry.Listing));
        keys[2] = PerfectHash.Key((int)WordTemplate.MainTag, length, band / 3, mainTag);
        keys[3] = PerfectHash.Key((int)WordTemplate.LengthAndBand, length, band);
        return keys[..4];
    }

    public void Begin(bool silver)
    {
        foreach (WeightTable table in (ReadOnlySpan<WeightTable>)[Dense, Sparse, Words, Bigrams, Grams.Table])
        {
            table.Begin(silver);
        }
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
        short[] dense =
        [
            .. Enumerable
                .Range(0, DenseFeatures.Count)
                .Select(index => Costs.ToShort(Dense.Average((ulong)index)[0])),
        ];
        whole.Sections.Set<short>(ContextModel.DenseSection, dense);
        HashTableBuilder.SetScalars(whole.Sections, ContextModel.SparseSection, Worthwhile(Sparse));
        WriteWords(whole);
    }

    /// <summary>Writes the weights that lie within the tables which each fold counts for itself.</summary>
    public void WriteWords(Fold fold)
    {
        BigramTrainer.Train(fold, Worthwhile(Bigrams).Select(item => (PairOf(item.Key), (short)item.Weight)));
        for (int word = WordClass.Count; word < fold.Entries.Length; word++)
        {
            ulong[] keys = FeaturesOf(word, fold.Entries[word], new ulong[4]).ToArray();
            fold.Entries[word].Weight = Costs.ToShort(keys.Sum(key => Words.Average(key)[0]));
        }
    }

    private static (int Previous, int Next) PairOf(ulong key) => ((int)(key >> 32), (int)key);

    private static IEnumerable<(ulong Key, int Weight)> Worthwhile(WeightTable table) =>
        table.Averages(Least).Select(item => (item.Key, (int)Costs.ToShort(item.Row[0])));
}

/// <summary>What is counted rather than learnt, as the model has it that never saw one fold.</summary>
internal sealed record FoldView(Bigrams Bigrams, KnownCompounds Compounds, int Fold);

/// <summary>Reads each weight that a feature asks for, or, if <see cref="By"/> is not 0, moves it.</summary>
internal readonly struct LearningWeights(PathWeights weights, FoldView fold) : IWeights
{
    public int By { get; init; }

    public bool IsFirstFormat => false;

    public int AwaitedCount => 0;

    public int Awaited(int from, int to) => 0;

    public int Dense(int index) => Touch(weights.Dense, (ulong)index);

    public int Sparse(ulong key) => Touch(weights.Sparse, key);

    public int Transition(int previous, int next) =>
        fold.Bigrams.Cost(previous, next, out _) + Touch(weights.Bigrams, PathWeights.BigramKey(previous, next));

    public int KnownCompound(ulong key) => fold.Compounds.Bands(key, fold.Fold);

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
        if (By == 0)
        {
            return table[key];
        }

        table.Move(key, By);
        return 0;
    }
}
