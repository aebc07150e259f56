using System.Numerics;
using System.Runtime.CompilerServices;
using Ictclas.Model;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>
/// A vocabulary as hashes alone. A Bloom filter tells of each string whether an entry may end there and whether one may
/// go on, so that most starts are dropped after one read. It is filled, sealed, and never changed again.
/// </summary>
internal sealed class VocabularyTable
{
    private const int FilterBitsForKey = 8;

    /// <summary>A vocabulary is general if it has most of this many of the language's commonest words.</summary>
    private const int CommonWords = 400;

    private Buffer<char> text = new();
    private Buffer<Pending> pending = new();
    private FlatArray<ulong> filter;
    private Slot[] slots = [];

    public int Count { get; private set; }

    public bool IsGeneral { get; private set; }

    /// <summary>The fewest characters in an entry that could change anything.</summary>
    public int Shortest { get; private set; } = 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Extend(ulong hash, char unit) => PerfectHash.Append(hash, unit);

    /// <summary>Returns what is wrong with the entry, or null. A later entry for a word replaces an earlier.</summary>
    public string? Add(ReadOnlySpan<char> word, UserTag? tag)
    {
        word = word.Trim();
        if (WordTable.FaultOf(word, pending.Count) is string fault)
        {
            return fault;
        }

        FoldedLine.AddEntry(word, text);
        pending.Add() = new Pending(text.Count, tag, EmbeddedModel.NeedsDistinct(word));
        Shortest = word.Length == 1 && !Characters.IsCommonHan(word[0]) ? 1 : Shortest;
        return null;
    }

    public VocabularyTable Seal()
    {
        ulong[] bits = new ulong[((text.Count - pending.Count) / (64 / FilterBitsForKey)) + 64];
        slots = new Slot[(pending.Count * 3 / 2) + 2];
        int start = 0;
        foreach ((int end, UserTag? tag, bool needsDistinct) in pending.Span)
        {
            ulong hash = Insert(text.Span[start..end], bits);
            ref Slot slot = ref SlotOf(hash);
            Count += slot.Hash == 0 ? 1 : 0;
            slot = new Slot(Stored(hash, needsDistinct), tag);
            start = end;
        }

        filter = FlatArray<ulong>.CopyOf(bits);
        (text, pending) = (new(0), new(0));
        IsGeneral = 2 * EmbeddedModel.CommonestWords(CommonWords).Count(Contains) > CommonWords;
        return this;
    }

    /// <summary>Starts to fetch what <see cref="Screen"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong hash) => filter.Prefetch(PerfectHash.Scale(hash, filter.Length));

    /// <summary>Whether an entry may have this hash, and whether a longer one may start so.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (bool Ends, bool GoesOn) Screen(ulong hash)
    {
        ulong bits = filter[PerfectHash.Scale(hash, filter.Length)], ends = Signature(hash);
        ulong goesOn = BitOperations.RotateLeft(ends, 1);
        return ((bits & ends) == ends, (bits & goesOn) == goesOn);
    }

    public bool TryFind(ulong hash, out UserTag? tag, out bool needsDistinct)
    {
        Slot slot = SlotOf(hash);
        (tag, needsDistinct) = (slot.Tag, (slot.Hash & 1) != 0);
        return slot.Hash != 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Signature(ulong hash) =>
        (1UL << (int)(hash >> 14)) | (1UL << (int)(hash >> 20)) | (1UL << (int)(hash >> 26));

    // The lowest bit is a flag, and the next keeps it from 0, which marks an empty slot.
    private static ulong Stored(ulong hash, bool needsDistinct) => (hash & ~1UL) | 2 | (needsDistinct ? 1UL : 0);

    private bool Contains(string word) => TryFind(word.Aggregate(0UL, Extend), out _, out _);

    private ulong Insert(ReadOnlySpan<char> word, ulong[] cells)
    {
        ulong hash = 0;
        for (int length = 1; length <= word.Length; length++)
        {
            hash = Extend(hash, word[length - 1]);
            ulong bits = BitOperations.RotateLeft(Signature(hash), length < word.Length ? 1 : 0);
            cells[PerfectHash.Scale(hash, cells.Length)] |= length < Shortest ? 0 : bits;
        }

        return hash;
    }

    private ref Slot SlotOf(ulong hash)
    {
        int index = PerfectHash.Scale(hash, slots.Length);
        while (slots[index].Hash != 0 && (slots[index].Hash | 1) != Stored(hash, needsDistinct: true))
        {
            index = index + 1 < slots.Length ? index + 1 : 0;
        }

        return ref slots[index];
    }

    private readonly record struct Pending(int End, UserTag? Tag, bool NeedsDistinct);

    private readonly record struct Slot(ulong Hash, UserTag? Tag);
}
