using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Words;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The stored weights of the context layer.</summary>
internal sealed class ContextModel(Sections sections, int symbols, Bigrams bigrams, DenseLayout layout)
{
    public const string DenseSection = "context.dense";
    public const string SparseSection = "context.sparse";
    public const string NarrowSection = "context.sparse.narrow";
    public const string CompoundSection = "context.compounds";
    public const string TrustSection = "context.vocabulary";

    public readonly Grams Grams = new(sections, symbols);
    public readonly FlatArray<short> Dense = sections.Get<short>(DenseSection, DenseFeatures.CountIn(layout));
    // The hashed weights are in one of these: bytes in a finished model of format 3, and otherwise 16 bits.
    public readonly bool IsNarrow = sections.HasTable(NarrowSection);
    public readonly ByteTable Narrow = sections.HasTable(NarrowSection) ? new(sections, NarrowSection) : default;
    public readonly ScalarTable Sparse = sections.HasTable(NarrowSection) ? default : new(sections, SparseSection);
    public readonly Bigrams Bigrams = bigrams;

    /// <summary>For each string that the corpus brackets: bands of how often it does, and how often not.</summary>
    public readonly ScalarTable Compounds = new(sections, CompoundSection);

    /// <summary>How far to trust a vocabulary; null if the model has not learnt that.</summary>
    public readonly ScalarTable? Trust = sections.HasTable(TrustSection) ? new(sections, TrustSection) : null;
}
