using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

internal readonly record struct UserEntry(int Offset, byte Length, Ruling Ruling, UserTag? Tag, bool NeedsDistinct);

/// <summary>
/// A dictionary as one model folds it: a hash set of words in one block of characters. It never changes.
/// </summary>
internal sealed class WordTable
{
    /// <summary>In a mask of lengths, this bit stands for its own length and all above.</summary>
    public const int LongBit = 15;

    private const int Ends = 1;
    private const int GoesOn = 2;
    private const int FewestCells = 1024;

    private readonly Buffer<char> text;
    private readonly Buffer<UserEntry> entries;

    // The high half of a word's hash, then its index plus 1. An empty slot is 0.
    private ulong[] slots = [];

    // By the hash of a word's first two characters, two bits: whether such a word ends there, and whether one goes on.
    private byte[] openings = [];

    // By the hash of a longer word's first three characters. The low half has a bit for each length that such a word
    // has, and the high half is a Bloom filter of those three characters.
    private uint[] lengths = [];
    private bool hasSingles;

    /// <summary>Of two entries for one word, the later counts.</summary>
    public WordTable(WordList list, Spelling spelling)
    {
        (text, entries) = (new(list.Characters), new(list.Count));
        for (int i = 0; i < list.Count; i++)
        {
            int offset = text.Count;
            spelling.Fold(list.TextOf(i), text);
            bool needsDistinct = spelling.NeedsDistinct(list.TextOf(i));
            byte length = (byte)(text.Count - offset);
            entries.Add() = new UserEntry(offset, length, list.RulingOf(i), list.TagOf(i), needsDistinct);
        }

        Index();
    }

    /// <summary>Merges two tables.</summary>
    public WordTable(WordTable earlier, WordTable later)
    {
        (text, entries) = (new(), new(earlier.Count + later.Count));
        foreach (WordTable table in (ReadOnlySpan<WordTable>)[earlier, later])
        {
            foreach (ulong slot in table.slots.Where(slot => slot != 0))
            {
                UserEntry entry = table.EntryOf(slot);
                entries.Add() = entry with { Offset = text.Count };
                table.TextOf(entry).CopyTo(text.Extend(entry.Length));
            }
        }

        Index();
    }

    public int Count { get; private set; }

    public int ForbiddenCount { get; private set; }

    /// <summary>Sets bit n of an offset's mask if a word of n + 1 characters may start there.</summary>
    /// <remarks>It makes three passes, each over fewer offsets, so that no read of memory waits for another.</remarks>
    /// <param name="line">The folded text, and two characters more.</param>
    /// <param name="masks">One for each offset of the text.</param>
    /// <param name="scratch">As long as the masks.</param>
    public void Screen(ReadOnlySpan<char> line, Span<ushort> masks, Span<int> scratch)
    {
        int longer = 0;
        for (int i = 0; i < masks.Length; i++)
        {
            int opening = OpeningOf(line[i], line[i + 1]);
            int single = hasSingles ? OpeningOf(line[i], '\0') & Ends : 0;
            masks[i] |= (ushort)(((opening & Ends) << 1) | single);
            scratch[longer] = i;
            longer += Branchless.Count((opening & GoesOn) != 0);
        }

        int likely = 0;
        foreach (int i in scratch[..longer])
        {
            int mask = LengthsOf(line[i..]);
            masks[i] |= (ushort)(mask & (1 << LongBit));
            scratch[likely] = i;
            likely += Branchless.Count(mask != 0);
        }

        // An empty slot rules a word out, and any other is then in the cache for the look-up.
        foreach (int i in scratch[..likely])
        {
            for (int mask = LengthsOf(line[i..]) & ~(1 << LongBit); mask != 0; mask &= mask - 1)
            {
                int length = Math.Min(BitOperations.TrailingZeroCount(mask) + 1, line.Length - i);
                bool occupied = slots[(int)Hash(line.Slice(i, length)) & (slots.Length - 1)] != 0;
                masks[i] |= (ushort)Branchless.IfElse0(occupied, mask & -mask);
            }
        }
    }

    public bool TryFind(ReadOnlySpan<char> folded, out UserEntry entry)
    {
        ulong slot = SlotOf(folded, Hash(folded));
        entry = slot != 0 ? EntryOf(slot) : default;
        return slot != 0;
    }

    private static ulong Hash(ReadOnlySpan<char> word) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(word));

    private void Index()
    {
        slots = new ulong[BitOperations.RoundUpToPowerOf2((uint)(entries.Count * 3 / 2) + 2)];
        lengths = new uint[Math.Max(FewestCells, slots.Length / 2)];
        openings = new byte[lengths.Length / 2];
        for (int i = 0; i < entries.Count; i++)
        {
            ReadOnlySpan<char> word = TextOf(entries[i]);
            ulong hash = Hash(word);
            ref ulong slot = ref SlotOf(word, hash);
            Count += slot == 0 ? 1 : 0;
            ForbiddenCount -= slot != 0 && EntryOf(slot).Ruling == Ruling.Forbidden ? 1 : 0;
            ForbiddenCount += entries[i].Ruling == Ruling.Forbidden ? 1 : 0;
            slot = (hash >> 32 << 32) | (uint)(i + 1);
            NoteStart(word);
        }
    }

    private void NoteStart(ReadOnlySpan<char> word)
    {
        int opening = Bucket(word[0], word.Length > 1 ? word[1] : '\0');
        openings[opening >> 2] |= (byte)((word.Length > 2 ? GoesOn : Ends) << (2 * (opening & 3)));
        if (word.Length > 2)
        {
            CellOf(word, out uint signature) |= signature | (1u << Math.Min(word.Length - 1, LongBit));
        }

        hasSingles |= word.Length == 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Bucket(char first, char second) =>
        PerfectHash.Scale(PerfectHash.Hash(PerfectHash.Key(0, first, second)), openings.Length * 4);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int OpeningOf(char first, char second)
    {
        int bucket = Bucket(first, second);
        return openings[bucket >> 2] >> (2 * (bucket & 3));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref uint CellOf(ReadOnlySpan<char> word, out uint signature)
    {
        ulong hash = PerfectHash.Hash(PerfectHash.Key(0, word[0], word[1], word[2]));
        signature = (0x10000u << ((int)(hash >> 24) & 15)) | (0x10000u << ((int)(hash >> 28) & 15));
        return ref lengths[PerfectHash.Scale(hash, lengths.Length)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int LengthsOf(ReadOnlySpan<char> word)
    {
        uint cell = CellOf(word, out uint signature);
        return Branchless.IfElse0((cell & signature) == signature, (ushort)cell);
    }

    private UserEntry EntryOf(ulong slot) => entries[(int)slot - 1];

    private Span<char> TextOf(in UserEntry entry) => text.Span.Slice(entry.Offset, entry.Length);

    private ref ulong SlotOf(ReadOnlySpan<char> word, ulong hash)
    {
        for (int index = (int)hash; ; index++)
        {
            ref ulong slot = ref slots[index & (slots.Length - 1)];
            if (slot == 0 || ((slot ^ hash) >> 32 == 0 && word.SequenceEqual(TextOf(EntryOf(slot)))))
            {
                return ref slot;
            }
        }
    }
}
