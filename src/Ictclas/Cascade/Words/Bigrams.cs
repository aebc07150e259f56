using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>A pair of classes. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct BigramSlot(ushort Cost, short Weight, ushort Fingerprint);

/// <summary>
/// The same as bytes, in units of <see cref="ByteTable.Unit"/>, as a finished model of format 3 has them.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct NarrowBigramSlot(byte Cost, sbyte Weight, ushort Fingerprint);

/// <summary>The transitions of the class-based word HMM, each beside its context weight.</summary>
internal readonly struct Bigrams(Sections sections, Lexicon lexicon)
{
    public const string Section = "bigrams";
    public const string NarrowSection = "bigrams.narrow";

    private readonly bool isNarrow = sections.HasTable(NarrowSection);
    private readonly HashTable<BigramSlot> table = sections.HasTable(NarrowSection) ? default : new(sections, Section);
    private readonly HashTable<NarrowBigramSlot> narrow =
        sections.HasTable(NarrowSection) ? new(sections, NarrowSection) : default;
    private readonly FlatArray<WordEntry> entries = lexicon.Entries;

    public static ulong Key(WordClass previous, WordClass next) => PerfectHash.Key(0, previous, next);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(WordClass previous, WordClass next)
    {
        if (isNarrow)
        {
            narrow.Prefetch(Key(previous, next));
        }
        else
        {
            table.Prefetch(Key(previous, next));
        }
    }

    /// <summary>−ln p(next | previous). A missing pair falls back to the unigram of the following class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(WordClass previous, WordClass next, out int weight)
    {
        BigramSlot slot = isNarrow
            ? Widen(narrow.Probe(Key(previous, next), out ushort fingerprint))
            : table.Probe(Key(previous, next), out fingerprint);
        int found = PerfectHash.Mask(slot.Fingerprint, fingerprint);
        weight = slot.Weight & found;
        return (slot.Cost & found) | ((entries[previous].Backoff + entries[next].Unigram) & ~found);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BigramSlot Widen(NarrowBigramSlot slot) =>
        new((ushort)(slot.Cost * ByteTable.Unit), (short)(slot.Weight * ByteTable.Unit), slot.Fingerprint);
}
