using System.IO.Hashing;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

using Ictclas.Model;
using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

internal enum Ruling : byte
{
    Word,
    Forbidden,

    /// <summary>Hides the entry of an earlier table.</summary>
    Removed,
}

internal readonly record struct UserEntry(int Offset, byte Length, Ruling Ruling, UserTag? Tag, bool NeedsDistinct);

/// <summary>
/// A hash set of folded words in one block of characters. It is filled, sealed, and never changed again.
/// </summary>
internal sealed class WordTable
{
    public const int MaxWord = 128;

    public const int MaxEntries = 10_000_000;

    /// <summary>In a mask of lengths, this bit stands for its own length and all above.</summary>
    public const int LongBit = 15;

    private const int Ends = 1;
    private const int GoesOn = 2;

    private readonly Buffer<char> text = new();
    private readonly Buffer<UserEntry> entries = new(4);

    // The high half of a word's hash, then its index plus 1.
    private ulong[] slots = [];

    // By the hash of a word's first two characters, four to a byte: whether such a word ends there, and whether one
    // goes on.
    private byte[] openings = [];

    // By the hash of a longer word's first three characters: a bit for each length that such a word has, under a Bloom
    // filter of 16 bits.
    private uint[] lengths = [];

    public int Count { get; private set; }

    public int ForbiddenCount { get; private set; }

    public bool Forbids => ForbiddenCount > 0;

    private bool HasSingles { get; set; }

    /// <summary>What is wrong with a word that is to join so many others, or null.</summary>
    public static string? FaultOf(ReadOnlySpan<char> word, int others) =>
        word.IsEmpty ? "the word is empty"
        : word.Length > MaxWord ? $"the word is longer than the limit of {MaxWord} characters"
        : others == MaxEntries
            ? FormattableString.Invariant($"the dictionary has more than the limit of {MaxEntries:N0} entries")
        : null;

    public static WordTable Merge(WordTable earlier, WordTable later)
    {
        var merged = new WordTable();
        foreach (WordTable table in (ReadOnlySpan<WordTable>)[earlier, later])
        {
            foreach (ulong slot in table.slots.Where(slot => slot != 0))
            {
                UserEntry entry = table.entries[(int)slot - 1];
                merged.entries.Add() = entry with { Offset = merged.text.Count };
                table.TextOf(entry).CopyTo(merged.text.Extend(entry.Length));
            }
        }

        return merged.Seal();
    }

    /// <summary>
    /// Returns what is wrong with the entry, or null. A later entry for the same word replaces an earlier.
    /// </summary>
    public string? Add(ReadOnlySpan<char> word, UserTag? tag, Ruling ruling)
    {
        word = word.Trim();
        if (FaultOf(word, entries.Count) is string fault)
        {
            return fault;
        }

        int offset = text.Count;
        FoldedLine.AddEntry(word, text);
        bool needsDistinct = EmbeddedModel.NeedsDistinct(word);
        entries.Add() = new UserEntry(offset, (byte)(text.Count - offset), ruling, tag, needsDistinct);
        return null;
    }

    public WordTable Seal()
    {
        slots = new ulong[BitOperations.RoundUpToPowerOf2((uint)(entries.Count * 3 / 2) + 2)];
        lengths = new uint[Math.Max(1024, slots.Length / 2)];
        openings = new byte[lengths.Length / 2];
        for (int i = 0; i < entries.Count; i++)
        {
            ReadOnlySpan<char> word = TextOf(entries[i]);
            ulong hash = Hash(word);
            ref ulong slot = ref SlotOf(word, hash);
            Count += slot == 0 ? 1 : 0;
            ForbiddenCount -= slot != 0 && entries[(int)slot - 1].Ruling == Ruling.Forbidden ? 1 : 0;
            ForbiddenCount += entries[i].Ruling == Ruling.Forbidden ? 1 : 0;
            slot = (hash >> 32 << 32) | (uint)(i + 1);
            int opening = Bucket(word[0], word.Length > 1 ? word[1] : '\0');
            openings[opening >> 2] |= (byte)((word.Length > 2 ? GoesOn : Ends) << (2 * (opening & 3)));
            if (word.Length > 2)
            {
                CellOf(word, out uint signature) |= signature | (1u << Math.Min(word.Length - 1, LongBit));
            }


            HasSingles |= word.Length == 1;
        }

        return this;
    }

    /// <summary>
    /// Sets bit n of an offset's mask if a word of n + 1 characters may start there. No read waits for another.
    /// </summary>
    /// <param name="line">The folded text, and two characters more.</param>
    /// <param name="masks">One for each offset of the text.</param>
    /// <param name="scratch">As long as the masks.</param>
    public void Screen(ReadOnlySpan<char> line, Span<ushort> masks, Span<int> scratch)
    {
        int longer = 0;
        for (int i = 0; i < masks.Length; i++)
        {
            int opening = OpeningOf(line[i], line[i + 1]);
            masks[i] |= (ushort)(((opening & Ends) << 1) | (HasSingles ? OpeningOf(line[i], '\0') & Ends : 0));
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
                masks[i] |= (ushort)(mask & -mask & -Branchless.Count(occupied));
            }
        }
    }

    public bool TryFind(ReadOnlySpan<char> folded, out UserEntry entry)
    {
        ulong slot = SlotOf(folded, Hash(folded));
        entry = slot != 0 ? entries[(int)slot - 1] : default;
        return slot != 0;
    }

    private static ulong Hash(ReadOnlySpan<char> word) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(word));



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
        return (ushort)cell & -Branchless.Count((cell & signature) == signature);
    }

    private Span<char> TextOf(in UserEntry entry) => text.Span.Slice(entry.Offset, entry.Length);

    private ref ulong SlotOf(ReadOnlySpan<char> word, ulong hash)
    {
        for (int index = (int)hash; ; index++)
        {
            ref ulong slot = ref slots[index & (slots.Length - 1)];
            if (slot == 0 || ((slot ^ hash) >> 32 == 0 && word.SequenceEqual(TextOf(entries[(int)slot - 1]))))
            {
                return ref slot;
            }
        }
    }
}
