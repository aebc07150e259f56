using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>
/// What a word says of the word before it, of itself and of the word after: a byte of log odds for each lane.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct GateRow(long OfPrevious, long OfItself, long OfNext);

/// <summary>
/// Finds the stretches where a layer may have something to propose; in most of a sentence none has. A word of the best
/// rough path opens a layer if its log odds of being a piece of what that layer finds sum to more than 0.
/// </summary>
internal sealed class Gate
{
    public const string Section = "context.gates";

    // The first four lanes are the role layers'. An organization is opened by its last word.
    public const int PersonLane = 0;
    public const int TransliterationLane = 1;
    public const int PlaceLane = 2;
    public const int OrganizationLane = 3;
    public const int ChunkLane = 4;

    /// <summary>Tells how far back from its last word an organization may reach.</summary>
    public const int ModifierLane = 5;

    private const byte AllLanes = byte.MaxValue;
    private const int MaxModifiers = 14;
    private const int ShortestOpener = 3;

    private readonly Buffer<Stretch>[] stretches = [new(), new(), new(), new(), new()];

    // The words of the path, between the two ends of the sentence.
    private readonly WordId[] words = new WordId[Sentence.Positions];
    private readonly int[] starts = new int[Sentence.Positions];
    private readonly uint[] lanes = new uint[Sentence.Positions];

    // The words whose rows are read, and by word the lanes that it may open.
    private readonly byte[] listed = new byte[Sentence.Positions];
    private readonly byte[] allowed = new byte[Sentence.Positions];

    public ReadOnlySpan<Stretch> this[int lane] => stretches[lane].Span;

    public void OpenAll(Lattice lattice)
    {
        foreach (Buffer<Stretch> open in stretches)
        {
            open.Clear();
            open.Add() = new Stretch(0, lattice.Length);
        }
    }

    /// <summary>Opens each layer where its log odds, in eighths of a nat, are above the floor.</summary>
    public void Open(
        in SharedRows<GateRow> rows,
        ReadOnlySpan<WordEntry> entries,
        Lattice lattice,
        short floor,
        bool compounds)
    {
        foreach (Buffer<Stretch> open in stretches)
        {
            open.Clear();
        }

        int count = Walk(lattice);
        lanes.AsSpan(0, count + 1).Clear();
        Span<byte> asked =
            lattice.Sentence.IsSettled ? ListUnsure(entries, lattice.Sentence.Odds, count) : ListAll(count);
        foreach (int i in asked)
        {
            rows.Prefetch(words[i - 1]);
            rows.Prefetch(words[i]);
            rows.Prefetch(words[i + 1]);
        }

        foreach (int i in asked)
        {
            lanes[i] = LanesAt(rows, i, floor) & allowed[i];
        }

        OpenAtListedNames(lattice.Listed.Names, count);
        OpenAtListedNames(lattice.Listed.Spanning, count);
        uint wanted = ((1u << ModifierLane) - 1) & ~(compounds ? 0 : 1u << OrganizationLane);
        for (int i = 1; i <= count; i++)
        {
            for (uint open = lanes[i] & wanted; open != 0; open &= open - 1)
            {
                int lane = BitOperations.TrailingZeroCount(open);
                int first = lane == OrganizationLane ? FirstModifier(rows, i, floor) : i;

                // The layer needs one more word on each side, for the roles before and after a name.
                Add(stretches[lane], new Stretch(starts[first - 1], starts[i + 2]));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<short> Widen(long bytes) =>
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsSByte());

    private static uint LanesOf(Gazetted kinds, bool isLast)
    {
        uint Lane(Gazetted kind, int lane) => (kinds & kind) != 0 ? 1u << lane : 0;
        return Lane(Gazetted.ChinesePerson, PersonLane) | Lane(Gazetted.OtherPerson, TransliterationLane) |
            Lane(Gazetted.Place, PlaceLane) | Lane(Gazetted.Organization, isLast ? OrganizationLane : ModifierLane);
    }

    // A stretch swallows the earlier ones that it overlaps.
    private static void Add(Buffer<Stretch> open, Stretch stretch)
    {
        for (; open.Count > 0 && open[open.Count - 1].To > stretch.From; open.Count--)
        {
            stretch = stretch with { From = Branchless.Min(stretch.From, open[open.Count - 1].From) };
        }

        open.Add() = stretch;
    }

    // The words of the path that a gazetteer's name covers open its layer, which may then find a longer name.
    private void OpenAtListedNames(ReadOnlySpan<ListMatch> names, int count)
    {
        int first = 1;
        foreach (ListMatch name in names)
        {
            // Two characters are some name by accident too often, and an ordinary word is seldom one.
            if (name.Length < ShortestOpener || (name.Kinds & Gazetted.PlainWord) != 0)
            {
                continue;
            }

            while (starts[first + 1] <= name.Start)
            {
                first++;
            }

            for (int i = first; i <= count && starts[i] < name.End; i++)
            {
                lanes[i] |= LanesOf(name.Kinds, isLast: starts[i + 1] >= name.End);
            }
        }
    }

    private int Walk(Lattice lattice)
    {
        int count = 0;
        for (int position = 0; position < lattice.Length;)
        {
            ref readonly Edge edge = ref lattice.EdgeAfter(position);
            count++;
            words[count] = edge.Word;
            starts[count] = position;
            position = edge.End;
        }

        words[0] = WordClass.Begin;
        words[count + 1] = WordClass.End;
        starts[count + 1] = lattice.Length;
        starts[count + 2] = lattice.Length;
        return count;
    }

    private Span<byte> ListAll(int count)
    {
        for (int i = 1; i <= count; i++)
        {
            (listed[i - 1], allowed[i]) = ((byte)i, AllLanes);
        }

        return listed.AsSpan(0, count);
    }

    // A word can be a piece of a longer one only if the first pass doubts one of its ends. Otherwise it can open a
    // layer only by being a name itself or by ending a compound, which most words never do.
    private Span<byte> ListUnsure(ReadOnlySpan<WordEntry> entries, ReadOnlySpan<short> odds, int count)
    {
        int unsure = 0;
        for (int i = 1; i <= count; i++)
        {
            int weakest = Branchless.Min(odds[starts[i]], odds[starts[i + 1]]);
            allowed[i] = (byte)Branchless.Select(weakest < Strain.ToOpenChunks, AllLanes, AllLanes & ~(1 << ChunkLane));
            listed[unsure] = (byte)i;
            unsure +=
                Branchless.Count((weakest < Strain.ToOpenNames) | ((entries[words[i]].Sure & Sureness.OfGate) == 0));
        }

        return listed.AsSpan(0, unsure);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private uint LanesAt(in SharedRows<GateRow> rows, int word, short floor)
    {
        Vector128<short> neighbours = Widen(rows[words[word - 1]].OfNext) + Widen(rows[words[word + 1]].OfPrevious);
        Vector128<short> odds = neighbours + Widen(rows[words[word]].OfItself);
        return Vector128.GreaterThan(odds, Vector128.Create(floor)).ExtractMostSignificantBits();
    }

    private int FirstModifier(in SharedRows<GateRow> rows, int head, short floor)
    {
        int first = head;
        while (first > 1 && head - first < MaxModifiers &&
            ((lanes[first - 1] | LanesAt(rows, first - 1, floor)) & (1 << ModifierLane)) != 0)
        {
            first--;
        }

        return first;
    }
}
