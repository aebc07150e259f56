using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Gaps;

/// <summary>
/// All that a pair of characters says, so that one look-up serves the first pass and the context layer. The layout is
/// part of the model format.
/// </summary>
/// <param name="OfGrams">
/// A byte for each lane of the context layer's n-grams, in units of <see cref="GramUnit"/>.
/// </param>
/// <param name="OfGaps">A byte for each of the first pass's lanes, a zero, and the fingerprint.</param>
internal readonly record struct PairRow(ulong OfGrams, ulong OfGaps)
{
    public const int GramUnit = 2;
    public const int FingerprintShift = 48;

    /// <summary>All ones if this is the row that a probe has asked for, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong MaskFor(Probe probe) =>
        (ulong)(long)PerfectHash.Mask((int)(OfGaps >> FingerprintShift), probe.Fingerprint);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<short> Widen(ulong bytes) =>
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsSByte());
}

/// <summary>
/// The first pass's weights. They give each gap the log odds that the cascade would cut it, from the four characters
/// and the five pairs of characters nearest to it.
/// </summary>
/// <remarks>
/// A character's row has a byte for each of the four gaps round it, and a pair's for five, so all that they say is one
/// vector add. In 中国人民银行, the rows of 人 and of 人民 are added to these gaps:
/// <code>
/// lane   0      1      2      3      4
/// gap    中|国  国|人  人|民  民|银  银|行
/// </code>
/// </remarks>
internal sealed class GapModel(Sections sections, int symbols)
{
    public const string CharacterSection = "first-pass.characters";
    public const string PairSection = "first-pass.pairs";
    public const string RepeatSection = "first-pass.repeats";
    public const string MarginSection = "first-pass.margins";

    /// <summary>Odds are in eighths of a nat.</summary>
    public const int PerNat = 8;
    public const int CharacterLanes = 4;
    public const int PairLanes = 5;

    /// <summary>The ways in which the characters round a gap may repeat.</summary>
    public const int RepeatCases = 8;

    /// <summary>The rows of this atom are the first that reach the gap after atom 0.</summary>
    private const int FirstAtom = -2;

    private readonly FlatArray<uint> characters = sections.Get<uint>(CharacterSection, symbols);
    private readonly HashTable<PairRow> pairs = new(sections, PairSection);
    private readonly FlatArray<short> repeats = sections.Get<short>(RepeatSection, RepeatCases);

    /// <summary>The odds from which a cut is sure.</summary>
    public int CutMargin { get; } = sections.Get<short>(MarginSection, 2)[0];

    /// <summary>The odds against a cut from which a join is sure.</summary>
    public int JoinMargin { get; } = sections.Get<short>(MarginSection, 2)[1];

    public static int StepsFor(Sentence sentence) => sentence.Length + 1 - FirstAtom;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong PairKey(int first, int second) => PerfectHash.Key(0, first, second);

    /// <summary>A bit each for A|A, AB|A and A|BA, from the four characters round a gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int RepeatsOf(int farLeft, int left, int right, int farRight) =>
        Branchless.Count(left == right) + (2 * Branchless.Count(farLeft == right)) +
            (4 * Branchless.Count(left == farRight));

    /// <summary>Finds the slot of each step's pair, which <see cref="Score"/> will read.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Locate(Sentence sentence, Span<Probe> probes)
    {
        ReadOnlySpan<ushort> codes = sentence.PaddedCodes.Slice(Sentence.Margin + FirstAtom, probes.Length + 1);
        HashTable<PairRow> table = pairs;
        for (int i = 0; i < probes.Length; i++)
        {
            probes[i] = table.Locate(PairKey(codes[i], codes[i + 1]));
        }
    }

    /// <summary>Sums the rows. Each step finishes the gap in lane 0, and shifts the others down.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Score(Sentence sentence, ReadOnlySpan<Probe> probes, Span<short> odds)
    {
        ReadOnlySpan<ushort> codes = sentence.PaddedCodes.Slice(Sentence.Margin + FirstAtom, probes.Length);
        ReadOnlySpan<uint> characterRows = characters.Span;
        ReadOnlySpan<PairRow> pairRows = pairs.Slots;
        ReadOnlySpan<short> ofRepeats = repeats.Span;
        Vector128<short> sum = default;
        (int farLeft, int left, int right) = (0, 0, 0);
        for (int i = 0; i < probes.Length; i++)
        {
            int farRight = codes[i];
            ref readonly PairRow pair = ref pairRows[probes[i].Slot];
            ulong ofPair = pair.OfGaps & (pair.MaskFor(probes[i]) >> (64 - PairRow.FingerprintShift));
            sum += PairRow.Widen(characterRows[farRight]) + PairRow.Widen(ofPair);

            // The first steps finish gaps before the sentence, which wrap round to positions that it never has.
            odds[(byte)(i + FirstAtom - 1)] =
                (short)(sum.ToScalar() + ofRepeats[RepeatsOf(farLeft, left, right, farRight)]);
            sum = Vector128.Shuffle(sum, Vector128.Create((short)1, 2, 3, 4, 5, 6, 7, 7));
            (farLeft, left, right) = (left, right, farRight);
        }
    }
}
