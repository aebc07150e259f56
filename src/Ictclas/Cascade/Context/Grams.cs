using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Character n-gram weights. They give each atom two costs, that of a cut before it and that of its being a word alone,
/// and the two alternate in one array.
/// </summary>
/// <remarks>
/// A window of three atoms slides over the sentence. It has three n-grams: its middle character, its first two, and the
/// types of all three. Each holds a row of eight weights, so all that it says is one vector add. For the window 国人民
/// of 中国人民银行, the row of the pair 国人 is added to these costs:
/// <code>
/// lane   0      1        2      3        4      5        6      7
/// cost   alone  cut      alone  cut      alone  cut      alone  cut
/// of     中     中|国    国     国|人    人     人|民    民     民|银
/// </code>
/// </remarks>
internal sealed class Grams(Sections sections, int symbols)
{
    public const string UnigramSection = "context.unigrams";
    public const string PairSection = "context.pairs";
    public const string TypeSection = "context.types";
    public const int Lanes = 8;
    private const int TypeBits = 3;
    private const int RepeatCases = 4;
    public const int TypeRows = (1 << (3 * TypeBits)) * RepeatCases;
    public const int FirstWindow = -2;

    /// <summary>Where the numbers of atom 0 lie in the array.</summary>
    public const int Origin = 1 - (2 * FirstWindow);

    private readonly FlatArray<Vector128<short>> unigrams = sections.Get<Vector128<short>>(UnigramSection, symbols);
    private readonly FlatArray<Vector128<short>> types = sections.Get<Vector128<short>>(TypeSection, TypeRows);
    // A model with a first pass keeps these in that one's table instead, as bytes.
    private readonly HashTable<Vector128<short>> pairs =
        sections.HasTable(PairSection) ? new(sections, PairSection) : default;
    private readonly HashTable<PairRow> sharedPairs =
        sections.HasTable(PairSection) ? default : new(sections, GapModel.PairSection);

    // By code, for the codes that every model numbers alike.
    private static readonly CharType[] FixedTypes = ListFixedTypes();

    /// <summary>The numbers are part of the model format.</summary>
    private enum CharType : byte
    {
        Han = 0,
        Outside = 1,
        Letters = 2,
        Digits = 3,
        Numeral = 4,
        TimeUnit = 5,
        Mark = 6,
        Ordinal = 7,
    }

    /// <summary>Where in the array of costs the cut before an atom lies.</summary>
    public static int CutAt(int position) => Origin + (2 * position);

    public static int AloneAt(int position) => CutAt(position) + 1;

    public static int WindowsOf(Sentence sentence) => sentence.Length - FirstWindow + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong PairKey(int first, int second) => PerfectHash.Key(0, first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TypeOf(Sentence sentence, int atom)
    {
        int code = sentence.CodeAt(atom);
        bool isHan = sentence[(byte)atom].Kind == AtomKind.Han;
        int other = Branchless.Select(isHan, Symbols.RareHan, Symbols.RareMark);
        return (int)FixedTypes[Branchless.Select(code <= Symbols.LastCloser, code, other)];
    }

    /// <summary>Adds an atom's type to those of the atoms before it. Start from <see cref="FirstTypes"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int NextTypes(int types, Sentence sentence, int atom) => (types << TypeBits) | TypeOf(sentence, atom);

    /// <summary>The types of the first window, but for its last atom.</summary>
    public static int FirstTypes(Sentence sentence) =>
        NextTypes(TypeOf(sentence, FirstWindow), sentence, FirstWindow + 1);

    /// <summary>The row for the last three types, and for which of those atoms repeat.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TypeRow(int types, int first, int second, int third)
    {
        int lastThree = types & ((1 << (3 * TypeBits)) - 1);
        int repeats = (first == second ? 1 : 0) + (first == third ? 2 : 0);
        return (lastThree * RepeatCases) + repeats;
    }

    /// <summary>Hints at the characters' own rows.</summary>
    public void Prefetch(Sentence sentence)
    {
        foreach (ushort code in CodesOf(sentence))
        {
            unigrams.PrefetchStart(code);
        }
    }

    /// <summary>The row of one pair, in a model that has no first pass.</summary>
    public Vector128<short> RowOf(ulong pair) => Pair(pairs.Locate(pair));

    /// <summary>Finds the slot of each window's pair, which <see cref="Score"/> will read.</summary>
    public void Locate(Sentence sentence, Span<Probe> probes)
    {
        ReadOnlySpan<ushort> codes = CodesOf(sentence);
        HashTable<Vector128<short>> table = pairs;
        for (int i = 0; i < probes.Length; i++)
        {
            probes[i] = table.Locate(PairKey(codes[i], codes[i + 1]));
            unigrams.Prefetch(codes[i + 1]);
        }
    }

    /// <summary>
    /// Sums the rows of every window. Two numbers are finished at each step, and the rest shift down.
    /// </summary>
    public void Score(Sentence sentence, ReadOnlySpan<Probe> probes, Span<int> costs)
    {
        ReadOnlySpan<ushort> codes = CodesOf(sentence);
        Vector128<short> sum = default;
        int typed = FirstTypes(sentence);
        ReadOnlySpan<Vector128<short>> byCharacter = unigrams.Span, byTypes = types.Span;
        ReadOnlySpan<PairRow> shared = sharedPairs.Slots;
        for (int i = 0; i < codes.Length - 2; i++)
        {
            int first = codes[i], second = codes[i + 1], third = codes[i + 2];
            typed = NextTypes(typed, sentence, i + FirstWindow + 2);
            sum += byCharacter[second] + byTypes[TypeRow(typed, first, second, third)];
            sum += shared.IsEmpty ? Pair(probes[i]) : SharedPair(shared[probes[i].Slot], probes[i]);
            costs[2 * i] = sum[0];
            costs[(2 * i) + 1] = sum[1];
            sum = Vector128.Shuffle(sum.AsInt32(), Vector128.Create(1, 2, 3, -1)).AsInt16();
        }
    }

    private static CharType[] ListFixedTypes()
    {
        var types = new CharType[Symbols.LastCloser + 1];
        for (int code = 0; code < types.Length; code++)
        {
            types[code] = code switch
            {
                Symbols.Outside => CharType.Outside,
                Symbols.Letters or Symbols.Letter => CharType.Letters,
                Symbols.Ratio or Symbols.Clock or Symbols.ListMarker => CharType.Digits,
                Symbols.Ordinal => CharType.Ordinal,
                Symbols.RareMark or Symbols.Minus or Symbols.NameDot => CharType.Mark,
                _ when Symbols.IsDigits(code) => CharType.Digits,
                _ when Symbols.IsNumeral(code) => CharType.Numeral,
                _ when Symbols.IsTimeUnit(code) => CharType.TimeUnit,
                _ when Symbols.TrailsSentence(code) => CharType.Mark,
                _ => CharType.Han,
            };
        }

        return types;
    }

    private static ReadOnlySpan<ushort> CodesOf(Sentence sentence) =>
        sentence.PaddedCodes.Slice(Sentence.Margin + FirstWindow, WindowsOf(sentence) + 2);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> SharedPair(in PairRow row, Probe probe) =>
        PairRow.Widen(row.OfGrams & row.MaskFor(probe)) * PairRow.GramUnit;

    // A pair's last lane holds its fingerprint instead of a weight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<short> Pair(Probe probe)
    {
        Vector128<short> row = pairs.Slots[probe.Slot];
        Vector128<short> found = Vector128.Create((short)PerfectHash.Mask((ushort)row[7], probe.Fingerprint));
        return row & found & Vector128.Create(-1, -1, -1, -1, -1, -1, -1, 0);
    }
}
