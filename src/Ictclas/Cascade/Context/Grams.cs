using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// Character n-gram weights. A segmentation is scored by two numbers for each atom, the cost of a cut before it and
/// of its standing alone, and these alternate in one array. The n-grams of window w, which looks at atoms w to w + 2,
/// each hold a row of weights for the eight numbers from 2w − 1 on, so all that an n-gram says is one vector add.
/// </summary>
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
    private readonly HashTable<Vector128<short>> pairs = new(sections, PairSection);

    // Han, outside, letters, digits, numeral, time unit, punctuation and ordinal, for the codes that have a fixed
    // meaning.
    private static ReadOnlySpan<byte> FixedTypes =>
    [
        0, 1, 0, 6, 2, 2, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4,
        5, 5, 5, 5, 5, 5, 5, 0, 0, 7, 6, 6, 6, 6, 6, 6, 6, 6, 6,
    ];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong PairKey(int first, int second) => PerfectHash.Key(0, first, second);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TypeOf(Sentence sentence, int atom)
    {
        int code = sentence.CodeAt(atom);
        bool isHan = sentence.Atoms[(byte)atom].Kind == AtomKind.Han;
        int other = Branchless.Select(isHan, Symbols.RareHan, Symbols.RareMark);
        return FixedTypes[Branchless.Select(code < FixedTypes.Length, code, other)];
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

    /// <summary>Starts to fetch the row of each pair, well before <see cref="Score"/> needs it.</summary>
    public void Locate(Sentence sentence, Buffer<Probe> located)
    {
        ReadOnlySpan<ushort> codes = CodesOf(sentence);
        HashTable<Vector128<short>> table = pairs;
        located.Clear();
        Span<Probe> probes = located.Extend(codes.Length - 2);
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
        for (int i = 0; i < codes.Length - 2; i++)
        {
            int first = codes[i], second = codes[i + 1], third = codes[i + 2];
            typed = NextTypes(typed, sentence, i + FirstWindow + 2);
            sum += unigrams[second] + types[TypeRow(typed, first, second, third)] + Pair(probes[i]);
            costs[2 * i] = sum[0];
            costs[(2 * i) + 1] = sum[1];
            sum = Vector128.Shuffle(sum.AsInt32(), Vector128.Create(1, 2, 3, -1)).AsInt16();
        }
    }

    private static ReadOnlySpan<ushort> CodesOf(Sentence sentence) =>
        sentence.Codes.AsSpan(Sentence.Margin + FirstWindow, sentence.Length - FirstWindow + 3);

    // A pair's last lane holds its fingerprint instead of a weight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector128<short> Pair(Probe probe)
    {
        Vector128<short> row = pairs.Slots[probe.Slot];
        Vector128<short> found = Vector128.Create((short)PerfectHash.Mask((ushort)row[7], probe.Fingerprint));
        return row & found & Vector128.Create(-1, -1, -1, -1, -1, -1, -1, 0);
    }
}
