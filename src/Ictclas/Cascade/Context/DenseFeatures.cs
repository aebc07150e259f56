using System.Runtime.CompilerServices;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// The index of each feature that has few enough values to have one. The layout is part of the model format.
/// </summary>
internal static class DenseFeatures
{
    /// <summary>Longer words share the last length.</summary>
    public const int Lengths = 8;

    // A kind is a source and the role that ended its pattern. The last kinds stand for whole families.
    private const int Kinds = 256;
    private const int KindsOfSource = 16;
    private const int Buckets = 16;
    private const int GapPlaces = 3;

    private const int ChunkCutStart = 0;
    private const int ListedGapStart = ChunkCutStart + Buckets;
    private const int KindLengthStart = ListedGapStart + (GapPlaces * Lengths * Listing.Count);
    private const int KindMarginStart = KindLengthStart + (Kinds * Lengths);
    private const int CostStart = KindMarginStart + (Kinds * Buckets);
    private const int OddsStart = CostStart + (Family.Count * Buckets);
    private const int ListedBandStart = OddsStart + (Family.Count * Buckets);
    private const int ListedTagStart = ListedBandStart + (Family.Count * Lengths * Listing.Bands);
    private const int KnownStart = ListedTagStart + (Family.Count * Listing.Tags);

    private const int GazettedGapStart = KnownStart + (Family.Count * Buckets * Buckets);
    private const int End = GazettedGapStart + (GapPlaces * Lengths * Listing.KindSets);

    public static int CountIn(DenseLayout layout) => layout == DenseLayout.Basic ? GazettedGapStart : End;

    /// <summary>What the chunker thinks of a cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ChunkCut(int odds) => ChunkCutStart + Signed(odds, Cost.PerNat);

    /// <summary>The first of three: a cut before a listed string, within it, and after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ListedGaps(ListMatch match) =>
        ListedGapStart + GapsOf(Listing.Evidence(match.Listing), match);

    /// <summary>The same for a name of the gazetteers. A model without those has no such match.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int GazettedGaps(ListMatch match) => GazettedGapStart + GapsOf((int)match.Kinds, match);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int KindAndLength(in Edge edge, int length) => KindLengthStart + (KindOf(edge) * Lengths) + length;

    /// <summary>How sure its layer was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int KindAndMargin(in Edge edge) => KindMarginStart + (KindOf(edge) * Buckets) + MarginOf(edge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Margin(int family, in Edge edge) =>
        KindMarginStart + ((Kinds - Family.Count + family) * Buckets) + MarginOf(edge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CostForAtom(int family, in Edge edge) =>
        CostStart + (family * Buckets) + Math.Clamp(edge.Cost / (edge.Length * Cost.PerNat), 0, Buckets - 1);

    /// <summary>How much likelier it is whole than in pieces, in steps of a given cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Odds(int family, int odds, int step) => OddsStart + (family * Buckets) + Signed(odds, step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ListedBand(int family, int length, int listing) =>
        ListedBandStart + (((family * Lengths) + length) * Listing.Bands) + Listing.Band(listing);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ListedTag(int family, int listing) =>
        ListedTagStart + (family * Listing.Tags) + Listing.Tag(listing);

    /// <summary>How often the corpus bracketed the same string, and how often it did not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Known(int family, int bands) =>
        KnownStart + (family * Buckets * Buckets) + (bands & ((Buckets * Buckets) - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int GapsOf(int value, ListMatch match) =>
        GapPlaces * ((value * Lengths) + Branchless.Min(match.Length, Lengths - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int KindOf(in Edge edge) =>
        ((int)edge.Source * KindsOfSource) + (edge.IsRough ? edge.Class % KindsOfSource : edge.Role);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int MarginOf(in Edge edge) =>
        edge.Margin == 0 ? 0 : Math.Min(1 + (edge.Margin / Cost.PerNat), Buckets - 1);

    // Buckets that lie evenly about 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Signed(int value, int step)
    {
        int lifted = Branchless.Max(value + (Buckets / 2 * step), 0);
        return Branchless.Min(lifted, (Buckets * step) - 1) / step;
    }
}
