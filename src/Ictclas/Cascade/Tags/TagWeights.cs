using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>A cost for each lane of tags.</summary>
[InlineArray(32)]
internal struct LaneCosts
{
    private short first;
}

/// <summary>A word whose tag is in doubt, and where its features end among those of all such words.</summary>
internal readonly record struct Doubt(int Word, int FeaturesEnd);

/// <summary>What the tagger adds to the HMM's emissions, and what it pays between tags.</summary>
internal interface ITagWeights
{
    /// <summary>False if there are no features to extract.</summary>
    static abstract bool UsesContext { get; }

    /// <summary>Laid out as <see cref="TagModel.Transitions"/>.</summary>
    ReadOnlySpan<short> Transitions { get; }

    /// <summary>Each tag's place in a row of weights. The rarest tags share the last.</summary>
    ReadOnlySpan<byte> Lanes { get; }

    /// <summary>Sums the rows of each doubt's features.</summary>
    void Sum(ReadOnlySpan<Doubt> doubts, ReadOnlySpan<ulong> features, Span<LaneCosts> costs);
}

internal readonly struct HmmTagWeights(TagModel model) : ITagWeights
{
    public static bool UsesContext => false;

    public ReadOnlySpan<short> Transitions => model.Transitions.Span;

    public ReadOnlySpan<byte> Lanes => [];

    public void Sum(ReadOnlySpan<Doubt> doubts, ReadOnlySpan<ulong> features, Span<LaneCosts> costs) => costs.Clear();
}

/// <summary>
/// The context layer's stored weights for tags: for each feature, a byte for each of 30 lanes, then a fingerprint.
/// </summary>
internal sealed class TagWeightTables(Sections sections, int tags)
{
    public const string RowSection = "context.tags";
    public const string LaneSection = "context.tag-lanes";
    public const string TransitionSection = "context.tag-transitions";
    public const int LaneCount = 30;

    public readonly HashTable<Vector256<sbyte>> Rows = new(sections, RowSection);
    public readonly FlatArray<byte> Lanes = sections.Get<byte>(LaneSection, tags);
    public readonly FlatArray<short> Transitions = sections.Get<short>(TransitionSection, (tags + 1) * (tags + 1));

    public bool IsSound() => !Lanes.Span.ContainsAnyExceptInRange((byte)0, (byte)(LaneCount - 1));
}

/// <summary>The scratch memory for reading <see cref="TagWeightTables"/>.</summary>
internal sealed class TagRowReader
{
    private readonly Buffer<Probe> probes = new(1024);

    /// <summary>Finds every feature's slot before any is read. Valid until the next call.</summary>
    public ReadOnlySpan<Probe> Locate(in HashTable<Vector256<sbyte>> table, ReadOnlySpan<ulong> features)
    {
        probes.Clear();
        table.Locate(features, probes.Extend(features.Length));
        return probes.Span;
    }
}

internal readonly struct ContextTagWeights(TagWeightTables tables, TagRowReader reader) : ITagWeights
{
    public static bool UsesContext => true;

    public ReadOnlySpan<short> Transitions => tables.Transitions.Span;

    public ReadOnlySpan<byte> Lanes => tables.Lanes.Span;

    public void Sum(ReadOnlySpan<Doubt> doubts, ReadOnlySpan<ulong> features, Span<LaneCosts> costs)
    {
        ReadOnlySpan<Probe> probes = reader.Locate(tables.Rows, features);
        ReadOnlySpan<Vector256<sbyte>> rows = tables.Rows.Slots;
        for (int doubt = 0, i = 0; doubt < doubts.Length; doubt++)
        {
            Vector256<short> lower = default, upper = default;
            for (int end = doubts[doubt].FeaturesEnd; i < end; i++)
            {
                Vector256<sbyte> row = rows[probes[i].Slot];
                row &= Vector256.Create((sbyte)PerfectHash.Mask(row.AsUInt16()[15], probes[i].Fingerprint));
                lower += Vector256.WidenLower(row);
                upper += Vector256.WidenUpper(row);
            }

            lower.CopyTo(costs[doubt]);
            upper.CopyTo(costs[doubt][16..]);
        }
    }
}
