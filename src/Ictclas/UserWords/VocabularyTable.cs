using System.Numerics;
using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>What a vocabulary says of a word.</summary>
/// <param name="Tag">The entry's tag, if it has one.</param>
/// <param name="NeedsDistinct">Whether it matches only where the text has its 著 or 乾.</param>
/// <param name="IsGeneral">Whether only vocabularies of the whole language have it, and none of a field.</param>
internal readonly record struct VocabularyEntry(UserTag? Tag, bool NeedsDistinct, bool IsGeneral);

/// <summary>
/// Vocabularies as one model folds them, in hashes alone. A Bloom filter tells of each string whether an entry may end
/// there and whether one may go on, so that most starts are dropped after one read. It never changes.
/// </summary>
internal sealed class VocabularyTable
{
    private const int FilterBitsForKey = 8;
    private const int FewestCells = 64;

    /// <summary>A vocabulary is general if it has most of this many of the language's commonest words.</summary>
    private const int CommonWords = 400;

    private readonly Spelling spelling;
    private readonly Part[] parts;
    private readonly FlatArray<ulong> filter;
    private readonly Slot[] slots;

    public VocabularyTable(WordList list, Spelling spelling)
        : this([new Part(list, IsGeneral: false)], spelling)
    {
        bool Has(string word) => TryFind(word.Aggregate(0UL, Extend), out _);
        if (2 * spelling.CommonestWords(CommonWords).Count(Has) <= CommonWords)
        {
            return;
        }

        parts = [new Part(list, IsGeneral: true)];
        foreach (ref Slot slot in slots.AsSpan())
        {
            slot = slot with { IsGeneral = true };
        }
    }

    private VocabularyTable(Part[] parts, Spelling spelling)
    {
        (this.parts, this.spelling) = (parts, spelling);
        int entries = parts.Sum(part => part.List.Count);
        int keys = parts.Sum(part => part.List.Characters) - entries;
        ulong[] cells = new ulong[(keys / (64 / FilterBitsForKey)) + FewestCells];
        slots = new Slot[(entries * 3 / 2) + 2];
        Shortest = Array.Exists(parts, part => HasUsefulSingle(part.List)) ? 1 : 2;
        var folded = new Buffer<char>();
        foreach (Part part in parts)
        {
            Add(part, cells, folded);
        }

        filter = FlatArray<ulong>.CopyOf(cells);
    }

    public int Count { get; private set; }

    /// <summary>The fewest characters in an entry that could change anything.</summary>
    public int Shortest { get; }

    public static VocabularyTable[] Push(VocabularyTable[] tables, VocabularyTable table) =>
        TableStack.Push(tables, table, other => other.parts.Sum(part => part.List.Count), Merge);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Extend(ulong hash, char unit) => PerfectHash.Append(hash, unit);

    /// <summary>Starts to fetch what <see cref="Screen"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong hash) => filter.Prefetch(PerfectHash.Scale(hash, filter.Length));

    /// <summary>Whether an entry may have this hash, and whether a longer one may start so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (bool Ends, bool GoesOn) Screen(ulong hash)
    {
        ulong bits = filter[PerfectHash.Scale(hash, filter.Length)];
        (ulong ends, ulong goesOn) = (EndBits(hash), GoOnBits(hash));
        return ((bits & ends) == ends, (bits & goesOn) == goesOn);
    }

    public bool TryFind(ulong hash, out VocabularyEntry entry)
    {
        Slot slot = SlotOf(hash);
        entry = new VocabularyEntry(slot.Tag, slot.NeedsDistinct, slot.IsGeneral);
        return slot.IsUsed;
    }

    private static VocabularyTable Merge(VocabularyTable earlier, VocabularyTable later) =>
        new([.. earlier.parts, .. later.parts], later.spelling);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EndBits(ulong hash) =>
        (1UL << (int)(hash >> 14)) | (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 26));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong GoOnBits(ulong hash) => BitOperations.RotateLeft(EndBits(hash), 1);

    // A common Han character is a word of every model already.
    private static bool HasUsefulSingle(WordList list) =>
        Enumerable.Range(0, list.Count).Any(i => list.TextOf(i) is [char unit] && !Characters.IsCommonHan(unit));

    private void Add(Part part, ulong[] cells, Buffer<char> folded)
    {
        // Within one list a later entry replaces an earlier. Between lists, each still gives its advice.
        Slot[] earlier = Count > 0 ? new Slot[part.List.Count] : [];
        ulong[] hashes = new ulong[part.List.Count];
        for (int i = 0; i < hashes.Length; i++)
        {
            folded.Clear();
            spelling.Fold(part.List.TextOf(i), folded);
            hashes[i] = AddToFilter(folded.Span, cells);
            if (earlier.Length > 0)
            {
                earlier[i] = SlotOf(hashes[i]);
            }
        }

        for (int i = 0; i < hashes.Length; i++)
        {
            ref Slot slot = ref SlotOf(hashes[i]);
            Count += slot.IsUsed ? 0 : 1;
            slot = new Slot(hashes[i], part.List.TagOf(i))
            {
                NeedsDistinct = spelling.NeedsDistinct(part.List.TextOf(i)),
                IsGeneral = part.IsGeneral,
            };
            slot = earlier.Length > 0 && earlier[i].IsUsed ? slot.After(earlier[i]) : slot;
        }
    }

    private ulong AddToFilter(ReadOnlySpan<char> word, ulong[] cells)
    {
        ulong hash = 0;
        for (int length = 1; length <= word.Length; length++)
        {
            hash = Extend(hash, word[length - 1]);
            if (length >= Shortest)
            {
                cells[PerfectHash.Scale(hash, cells.Length)] |= length < word.Length ? GoOnBits(hash) : EndBits(hash);
            }
        }

        return hash;
    }

    private ref Slot SlotOf(ulong hash)
    {
        int index = PerfectHash.Scale(hash, slots.Length);
        while (slots[index].IsUsed && !slots[index].Holds(hash))
        {
            index = index + 1 < slots.Length ? index + 1 : 0;
        }

        return ref slots[index];
    }

    private sealed record Part(WordList List, bool IsGeneral);

    /// <summary>An entry in sixteen bytes: the lowest three bits of its hash give way to flags.</summary>
    private readonly struct Slot(ulong hash, UserTag? tag)
    {
        private const ulong Used = 1;
        private const ulong Distinct = 2;
        private const ulong General = 4;
        private const ulong Flags = Used | Distinct | General;

        private readonly ulong bits = (hash & ~Flags) | Used;

        public UserTag? Tag { get; init; } = tag;

        public bool IsUsed => bits != 0;

        public bool NeedsDistinct
        {
            get => (bits & Distinct) != 0;
            init => bits = value ? bits | Distinct : bits & ~Distinct;
        }

        public bool IsGeneral
        {
            get => (bits & General) != 0;
            init => bits = value && IsUsed ? bits | General : bits & ~General;
        }

        public bool Holds(ulong other) => (bits | Flags) == (other | Flags);

        /// <summary>What this entry and an earlier vocabulary's for the same word say together.</summary>
        public Slot After(Slot earlier) => this with
        {
            Tag = Tag ?? earlier.Tag,
            NeedsDistinct = NeedsDistinct && earlier.NeedsDistinct,
            IsGeneral = IsGeneral && earlier.IsGeneral,
        };
    }
}
