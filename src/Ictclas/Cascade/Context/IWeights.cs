using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Where the word search's features find their weights. The model reads them from its tables; the trainer
/// reads, or moves, the ones that it is learning. So each feature is written once.
/// </summary>
internal interface IWeights
{
    /// <summary>Whether the weights are of format 1, which must not be asked for later features.</summary>
    bool IsFirstFormat { get; }
    /// <summary>A feature with few enough values to have an index.</summary>
    int Dense(int index);

    /// <summary>Its weight; or 0, if the weight is left for <see cref="Awaited"/> to give.</summary>
    int Sparse(ulong key);

    /// <summary>How many features have been left so far.</summary>
    int AwaitedCount { get; }

    /// <summary>The sum of a range of those, which memory has had time to bring.</summary>
    int Awaited(int from, int to);

    /// <summary>All the features that depend on a dictionary word alone.</summary>
    int Word(int word, in WordEntry entry);

    /// <summary>The word HMM's cost for a pair of classes, with the pair's own weight added.</summary>
    int Transition(int previous, int next);

    /// <summary>Bands of how often the corpus brackets a string, and how often it does not.</summary>
    int KnownCompound(ulong key);
}
