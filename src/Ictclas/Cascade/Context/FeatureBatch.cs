using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>A sink for the features of the word search, some of which have an index instead of a key.</summary>
internal interface IPathFeatureSink : IFeatureSink
{
    /// <summary>Takes one of the <see cref="DenseFeatures"/>.</summary>
    void AddDense(int index);
}

/// <summary>An edge whose features are in a batch.</summary>
internal struct BatchItem
{
    public int Edge;

    /// <summary>Where its keys end. They start where those of the item before it end.</summary>
    public int KeysEnd;
    public int Cost;
}

/// <summary>
/// The features of several edges, whose weights are fetched together so that their cache misses overlap.
/// </summary>
internal sealed class FeatureBatch
{
    private readonly Buffer<ulong> keys = new(1024);
    private readonly Buffer<BatchItem> items = new();
    private int denseCost;

    public void Clear()
    {
        keys.Clear();
        items.Clear();
    }

    /// <summary>Gives an edge all the features that have come since the last.</summary>
    public void EndItem(int edge)
    {
        items.Add() = new BatchItem { Edge = edge, KeysEnd = keys.Count, Cost = denseCost };
        denseCost = 0;
    }

    /// <summary>Each item with the sum of its features' weights. Call it once.</summary>
    public ReadOnlySpan<BatchItem> Total<TWeights>(TWeights weights)
        where TWeights : struct, IPathWeights
    {
        if (items.Count > 0)
        {
            weights.AddHashed(keys.Span, items.Span);
        }

        return items.Span;
    }

    /// <summary>
    /// The sink that scores. It adds a dense feature's weight at once, and saves a key for the total.
    /// </summary>
    public readonly struct ScoringSink<TWeights>(FeatureBatch batch, TWeights weights) : IPathFeatureSink
        where TWeights : struct, IPathWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ulong key) => batch.keys.Add() = key;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddDense(int index) => batch.denseCost += weights.OfDense(index);
    }
}
