using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Vocabularies;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The stored weights of the context layer.</summary>
internal sealed class ContextModel(Sections sections, int symbols, Bigrams bigrams)
{
    public const string DenseSection = "context.dense";
    public const string SparseSection = "context.sparse";
    public const string CompoundSection = "context.compounds";

    public readonly Grams Grams = new(sections, symbols);
    public readonly FlatArray<short> Dense = sections.Get<short>(DenseSection, DenseFeatures.Count);
    public readonly ScalarTable Sparse = new(sections, SparseSection);
    public readonly Bigrams Bigrams = bigrams;
    public readonly bool IsFirstFormat = sections.IsFirstFormat;

    /// <summary>How far to trust a vocabulary; null if the model has not learnt that.</summary>
    public readonly ScalarTable? Trust = sections.Has(VocabularyRecognizer.Section + ".slots")
        ? new ScalarTable(sections, VocabularyRecognizer.Section)
        : null;

    /// <summary>
    /// For each string that the corpus brackets: bands of how often it does, and how often it does not.
    /// </summary>
    public readonly ScalarTable Compounds = new(sections, CompoundSection);

    public static ulong CompoundKey(ulong spelling, int nameClass) => PerfectHash.Append(spelling, nameClass);
}

/// <summary>The weights of a finished model.</summary>
/// <param name="model">The tables.</param>
/// <param name="batch">Where its sparse features wait to be read.</param>
internal readonly struct StoredWeights(ContextModel model, FeatureBatch batch) : IWeights
{
    public bool IsFirstFormat => model.IsFirstFormat;

    public int AwaitedCount => batch.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Dense(int index) => model.Dense[index];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Sparse(ulong key)
    {
        batch.Add(key);
        return 0;
    }

    public int Awaited(int from, int to) => batch.Sum(model.Sparse, from, to);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Word(int word, in WordEntry entry) => entry.Weight;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Transition(int previous, int next) => model.Bigrams.Cost(previous, next, out int weight) + weight;

    public int KnownCompound(ulong key) => model.Compounds[key];
}

/// <summary>The word HMM's costs with the context layer's added.</summary>
internal readonly struct ContextCosts<TWeights>(TWeights weights, Lexicon lexicon, Lattice lattice) : IPathCosts
    where TWeights : struct, IWeights
{
    public static bool CompoundsAreBrackets => true;

    public int Word(in Edge edge) => edge.Own;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Transition(int previous, int next) => weights.Transition(previous, next);

    public int Compound(in Edge edge, in Bracketing compound)
    {
        int first = weights.AwaitedCount;
        int cost = CompoundFeatures.Sum(weights, compound, lattice, lexicon.Entries.Span);
        return cost + weights.Awaited(first, weights.AwaitedCount);
    }
}
