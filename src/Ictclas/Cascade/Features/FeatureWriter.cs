using System.Diagnostics;
using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Features;

/// <summary>
/// Receives features. The code that extracts them is written once, and its sink decides what they are for: a scoring
/// sink adds up their weights, and a learning sink moves those weights.
/// </summary>
internal interface IFeatureSink
{
    void Add(ulong key);
}

/// <summary>A sink that lists keys, for a caller that looks them up together.</summary>
internal readonly struct KeySink(Buffer<ulong> keys) : IFeatureSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong key) => keys.Add() = key;
}

/// <summary>
/// Makes the keys of features, and hands them to a sink. It drops those whose template the model's format lacks. A hash
/// table now and then answers for a key that it does not hold, so even asking could change a released model's results.
/// </summary>
internal readonly struct FeatureWriter<TTemplate, TSink>(TSink sink, TemplateSet<TTemplate> templates)
    where TTemplate : struct, Enum
    where TSink : struct, IFeatureSink
{
    /// <summary>A feature of two values of up to 20 bits and one of up to 16.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(TTemplate template, int first, int second = 0, int third = 0)
    {
        Debug.Assert((uint)(first | second) < 1 << 20 && (uint)third < 1 << 16, "A value would run into the next.");
        AddKey(template, PerfectHash.Key(Unsafe.BitCast<TTemplate, int>(template), first, second, third));
    }

    /// <summary>A feature whose key is the hash of a string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddKey(TTemplate template, ulong key)
    {
        if (templates.Has(template))
        {
            sink.Add(key);
        }
    }
}
