using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Storage;

namespace Ictclas.Tags;

/// <summary>What the tagger adds to the HMM's emissions, and what it pays between tags.</summary>
internal interface ITagWeights
{
    /// <summary>False if there are no features to extract.</summary>
    static abstract bool UsesContext { get; }

    /// <summary>Laid out as <see cref="TagModel.Transitions"/>.</summary>
    ReadOnlySpan<short> Transitions { get; }

    /// <summary>Each tag's place in a row of weights. The rarest tags share the last.</summary>
    ReadOnlySpan<byte> Lanes { get; }

    /// <summary>Sums the rows of the features of one word of the path.</summary>
    void Sum(int word, ReadOnlySpan<ulong> features, Span<short> costs);
}

internal readonly struct HmmTagWeights(TagModel model) : ITagWeights
{
    public static bool UsesContext => false;

    public ReadOnlySpan<short> Transitions => model.Transitions.Span;

    public ReadOnlySpan<byte> Lanes => [];

    public void Sum(int word, ReadOnlySpan<ulong> features, Span<short> costs) => costs.Clear();
}

/// <summary>The context layer's stored weights for tags: for each feature, a byte for each of 30 lanes, then a fingerprint.</summary>
internal readonly struct ContextTagWeights(Sections sections, int tags) : ITagWeights
{
    public const string RowSection = "context.tags";
    public const string LaneSection = "context.tag-lanes";
    public const string TransitionSection = "context.tag-transitions";
    public const int LaneCount = 30;

    private readonly HashTable<Vector256<sbyte>> rows = new(sections, RowSection);
    private readonly FlatArray<byte> lanes = sections.Get<byte>(LaneSection, tags);
    private readonly FlatArray<short> transitions = sections.Get<short>(TransitionSection, (tags + 1) * (tags + 1));

    public static bool UsesContext => true;

    public ReadOnlySpan<short> Transitions => transitions.Span;

    public ReadOnlySpan<byte> Lanes => lanes.Span;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Sum(int word, ReadOnlySpan<ulong> features, Span<short> costs)
    {
        Vector256<short> lower = default, upper = default;
        foreach (ulong feature in features)
        {
            Vector256<sbyte> row = rows.Probe(feature, out ushort fingerprint);
            row &= Vector256.Create((sbyte)(((row.AsUInt16()[15] ^ fingerprint) - 1) >> 31));
            lower += Vector256.WidenLower(row);
            upper += Vector256.WidenUpper(row);
        }

        lower.CopyTo(costs);
        upper.CopyTo(costs[16..]);
    }
}
