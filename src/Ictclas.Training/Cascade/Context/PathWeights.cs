using System.Runtime.CompilerServices;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Formats;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Corpora.Labels;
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
    Gazetteers,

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
    // A weight that is nearer to 0 than this is not worth its bytes.
    private const double LeastSparse = 13;
    private const double LeastBigram = 10;

    // Gold knows best how each word is cut. How new words and names look, it knows only for newsprint.
    private static readonly OwnParts OfKnownWords = new(Rate: 0.7f, OfGold: 0.8f, OfLabels: 0.5f);
    private static readonly OwnParts OfNewWords = new(Rate: 0.7f, OfGold: 0.3f, OfLabels: 0.5f);

    public WeightTable Dense { get; } = new(1, 1.2f * Rate, OfNewWords);

    public WeightTable Sparse { get; } = new(1, 0.7f * Rate, OfNewWords);

    public WeightTable Words { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public WeightTable Bigrams { get; } = new(1, 0.6f * Rate, OfKnownWords);

    public GramLearner Grams { get; } = new(0.35f * Rate, OfKnownWords);

    public WeightTable[] Tables => field ??= [Dense, Sparse, Words, Bigrams, Grams.Table];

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
        Set(WordTemplate.Gazetteers, (int)Listing.Kinds(entry.Listing), band / 3, entry.Name);
        return keys;
    }

    public void Begin(Tier tier)
    {
        foreach (WeightTable table in Tables)
        {
            table.Begin(tier);
        }
    }

    public void Step()
    {
        foreach (WeightTable table in Tables)
        {
            table.Step();
        }
    }

    public void Write(Fold whole, int symbols)
    {
        Grams.Write(whole.Sections, symbols);
        int count = DenseFeatures.CountIn(FormatProfile.Current.DenseFeatures);
        short AverageOf(int index) => Costs.ToShort(Dense.Average((ulong)index)[0]);
        short[] dense = [.. Enumerable.Range(0, count).Select(AverageOf)];
        whole.Sections.Set<short>(ContextModel.DenseSection, dense);
        HashTableBuilder.SetScalars(whole.Sections, ContextModel.SparseSection, Worthwhile(Sparse, LeastSparse));
        WriteWords(whole);
    }

    /// <summary>Writes the weights that lie within the tables which each fold counts for itself.</summary>
    public void WriteWords(Fold fold)
    {
        IEnumerable<(ulong Key, int Weight)> pairs = Worthwhile(Bigrams, LeastBigram);
        BigramTrainer.Train(fold, pairs.Select(item => (PairOf(item.Key), (short)item.Weight)));
        for (int word = WordId.First; word < fold.Entries.Length; word++)
        {
            ulong[] keys = [.. FeaturesOf(new WordId(word), fold.Entries[word])];
            fold.Entries[word].Weight = Costs.ToShort(keys.Sum(key => Words.Average(key)[0]));
        }
    }

    private static ClassPair PairOf(ulong key) => new(new WordClass((ushort)(key >> 32)), new WordClass((ushort)key));

    private static IEnumerable<(ulong Key, int Weight)> Worthwhile(WeightTable table, double least) =>
        table.Averages(least).Select(item => (item.Key, (int)Costs.ToShort(item.Row[0])));
}

