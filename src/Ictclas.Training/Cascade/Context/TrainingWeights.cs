using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Cascade.Context;

/// <summary>The weights so far, with the counts of the model that never saw one fold.</summary>
internal readonly struct TrainingWeights(PathWeights weights, Bigrams bigrams, KnownCompounds compounds, int fold)
    : IPathWeights
{
    public void ScoreGrams(Sentence sentence, Span<int> costs) => weights.Grams.Score(sentence, costs);

    public int OfDense(int index) => weights.Dense[(ulong)index];

    public void AddHashed(ReadOnlySpan<ulong> keys, Span<BatchItem> items)
    {
        int start = 0;
        foreach (ref BatchItem item in items)
        {
            item.Cost += weights.Sparse.Sum(keys[start..item.KeysEnd]);
            start = item.KeysEnd;
        }
    }

    public int OfWord(WordId word, in WordEntry entry)
    {
        WordKeys keys = weights.FeaturesOf(word, entry);
        return weights.Words.Sum(keys);
    }

    public int OfTransition(WordClass previous, WordClass next) =>
        bigrams.Cost(previous, next, out _) + weights.Bigrams[PathWeights.BigramKey(previous, next)];

    public int KnownCompound(ulong key) => compounds.Bands(key, fold);
}

/// <summary>The sink that learns: it moves the weight of each feature.</summary>
/// <param name="weights">What it moves.</param>
/// <param name="by">−1 to make an analysis cheaper, and 1 to make it dearer.</param>
internal readonly struct LearningSink(PathWeights weights, int by) : IPathFeatureSink
{
    public void Add(ulong key) => weights.Sparse.Move(key, by);

    public void AddDense(int index) => weights.Dense.Move((ulong)index, by);

    public void AddTransition(WordClass previous, WordClass next) =>
        weights.Bigrams.Move(PathWeights.BigramKey(previous, next), by);

    public void AddWord(WordId word, in WordEntry entry)
    {
        foreach (ulong key in weights.FeaturesOf(word, entry))
        {
            weights.Words.Move(key, by);
        }
    }
}
