using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>A pair of classes. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct BigramSlot(ushort Cost, short Weight, ushort Fingerprint);

/// <summary>The transitions of the class-based word HMM, each beside its context weight.</summary>
internal readonly struct Bigrams(Sections sections, Lexicon lexicon)
{
    public const string Section = "bigrams";

    private readonly HashTable<BigramSlot> table = new(sections, Section);
    private readonly FlatArray<WordEntry> entries = lexicon.Entries;

    public static ulong Key(WordClass previous, WordClass next) => PerfectHash.Key(0, previous, next);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(WordClass previous, WordClass next) => table.Prefetch(Key(previous, next));

    /// <summary>−ln p(next | previous). A missing pair falls back to the unigram of the following class.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Cost(WordClass previous, WordClass next, out int weight)
    {
        BigramSlot slot = table.Probe(Key(previous, next), out ushort fingerprint);
        int found = PerfectHash.Mask(slot.Fingerprint, fingerprint);
        weight = slot.Weight & found;
        return (slot.Cost & found) | ((entries[previous].Backoff + entries[next].Unigram) & ~found);
    }
}
