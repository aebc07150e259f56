using System.Diagnostics;
using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// The scratch memory for reading a model's hashed weights. A look-up has two halves, finding a slot and reading it.
/// Many slots are found before any is read, which gives memory time to bring them.
/// </summary>
internal sealed class WeightReader
{
    private readonly Buffer<Probe> gramProbes = new(Sentence.Positions);
    private readonly Buffer<Probe> featureProbes = new(1024);

    /// <summary>The first half of <see cref="ScoreGrams"/>, which must be done for each sentence before that.</summary>
    public void LocateGrams(Grams grams, Sentence sentence)
    {
        gramProbes.Clear();
        grams.Locate(sentence, gramProbes.Extend(Grams.WindowsOf(sentence)));
    }

    /// <summary>In place of that, where the first pass has found the slots.</summary>
    public void TakeGrams(ReadOnlySpan<Probe> located)
    {
        gramProbes.Clear();
        located.CopyTo(gramProbes.Extend(located.Length));
    }

    public void ScoreGrams(Grams grams, Sentence sentence, Span<int> costs)
    {
        Debug.Assert(gramProbes.Count == Grams.WindowsOf(sentence), "This sentence's n-grams have been located.");
        grams.Score(sentence, gramProbes.Span, costs);
    }

    public void AddHashed(ContextModel model, ReadOnlySpan<ulong> keys, Span<BatchItem> items)
    {
        featureProbes.Clear();
        Span<Probe> probes = featureProbes.Extend(keys.Length);
        if (model.IsNarrow)
        {
            model.Narrow.Locate(keys, probes);
        }
        else
        {
            model.Sparse.Locate(keys, probes);
        }
        int start = 0;
        foreach (ref BatchItem item in items)
        {
            ReadOnlySpan<Probe> own = probes[start..item.KeysEnd];
            item.Cost += model.IsNarrow ? model.Narrow.Sum(own) : model.Sparse.Sum(own);
            start = item.KeysEnd;
        }
    }
}

/// <summary>The weights of a finished model.</summary>
internal readonly struct StoredWeights(ContextModel model, WeightReader reader) : IPathWeights
{
    public void ScoreGrams(Sentence sentence, Span<int> costs) => reader.ScoreGrams(model.Grams, sentence, costs);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OfDense(int index) => model.Dense[index];

    public void AddHashed(ReadOnlySpan<ulong> keys, Span<BatchItem> items) =>
        reader.AddHashed(model, keys, items);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OfWord(WordId word, in WordEntry entry) => entry.Weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int OfTransition(WordClass previous, WordClass next) =>
        model.Bigrams.Cost(previous, next, out int weight) + weight;

    public int KnownCompound(ulong key) => model.Compounds[key];
}
