using System.Runtime.CompilerServices;
using Ictclas.Cascade.Context;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>The features of a dictionary word. All but the first also look at its length and frequency.</summary>
internal enum WordTemplate
{
    Word,
    ListedBand,
    MainTag,
    LengthAndBand,

    /// <summary>How many there are.</summary>
    Count,
}

/// <summary>A key for each <see cref="WordTemplate"/>.</summary>
[InlineArray((int)WordTemplate.Count)]
internal struct WordKeys
{
    private ulong first;
}

/// <summary>Every weight that the final search adds, while it is learnt.</summary>
internal sealed class PathWeights(TermIndex termIndex)
{
    private const float Rate = 22;
    private const double Least = 5;

    // Gold knows best how each word is cut. How new words and names look, it knows only for newsprint.
    private static readonly GoldPart OfKnownWords = new(Rate: 0.7f, Kept: 0.8f);
    private static readonly GoldPart OfNewWords = new(Rate: 0.7f, Kept: 0.3f);

    public WeightTable Dense { get; } = new(1, 1.2f * Rate, OfNewWords);

    public WeightTable Sparse { get; } = new(1, 0.7f * Rate, OfNewWords);

    public WeightTable Words { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public WeightTable Bigrams { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public GramLearner Grams { get; } = new(0.35f * Rate, OfKnownWords);

    public static ulong BigramKey(WordClass previous, WordClass next) => ((ulong)previous.Id << 32) | next.Id;

    /// <summary>
    /// The features of a dictionary word. Their sum is stored in its entry, so they cost nothing to score.
    /// </summary>
    public WordKeys FeaturesOf(WordId word, in WordEntry entry)
    {
        int length = Math.Min(termIndex.Terms[word].Key.Length, 5), band = Math.Min((int)entry.Band, 8);
        int mainTag = (entry.MainTag.Code * 2) + Math.Sign(entry.Surname);
        WordKeys keys = default;
        void Set(WordTemplate template, int a, int b = 0, int c = 0) =>
            keys[(int)template] = PerfectHash.Key((int)template, a, b, c);

        Set(WordTemplate.Word, word);
        Set(WordTemplate.ListedBand, length, band, Listing.Band(entry.Listing));
        Set(WordTemplate.MainTag, length, band / 3, mainTag);
        Set(WordTemplate.LengthAndBand, length, band);
        return keys;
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
        short AverageOf(int index) => Costs.ToShort(Dense.Average((ulong)index)[0]);
        short[] dense = [.. Enumerable.Range(0, DenseFeatures.Count).Select(AverageOf)];
        whole.Sections.Set<short>(ContextModel.DenseSection, dense);
        HashTableBuilder.SetScalars(whole.Sections, ContextModel.SparseSection, Worthwhile(Sparse));
        WriteWords(whole);
    }

    /// <summary>Writes the weights that lie within the tables which each fold counts for itself.</summary>
    public void WriteWords(Fold fold)
    {
        BigramTrainer.Train(fold, Worthwhile(Bigrams).Select(item => (PairOf(item.Key), (short)item.Weight)));
        for (int word = WordId.First; word < fold.Entries.Length; word++)
        {
            ulong[] keys = [.. FeaturesOf(new WordId(word), fold.Entries[word])];
            fold.Entries[word].Weight = Costs.ToShort(keys.Sum(key => Words.Average(key)[0]));
        }
    }

    private static ClassPair PairOf(ulong key) => new(new WordClass((ushort)(key >> 32)), new WordClass((ushort)key));

    private static IEnumerable<(ulong Key, int Weight)> Worthwhile(WeightTable table) =>
        table.Averages(Least).Select(item => (item.Key, (int)Costs.ToShort(item.Row[0])));
}

