using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Context;

/// <summary>
/// The weights that the word search adds: a finished model's, or those that the trainer has so far. Reading them
/// changes nothing.
/// </summary>
internal interface IPathWeights
{
    /// <summary>Sets the costs that character n-grams give, laid out as <see cref="Grams"/> describes.</summary>
    void ScoreGrams(Sentence sentence, Span<int> costs);

    /// <summary>The weight of one of the <see cref="DenseFeatures"/>.</summary>
    int OfDense(int index);

    /// <summary>Adds to each item's cost the weights of its keys.</summary>
    void AddHashed(ReadOnlySpan<ulong> keys, Span<BatchItem> items);

    /// <summary>The sum for all the features that depend on a dictionary word alone.</summary>
    int OfWord(WordId word, in WordEntry entry);

    /// <summary>The word HMM's cost for a pair of classes, with the pair's own weight added.</summary>
    int OfTransition(WordClass previous, WordClass next);

    /// <summary>Bands of how often the corpus brackets a string, and how often it does not.</summary>
    int KnownCompound(ulong key);
}
