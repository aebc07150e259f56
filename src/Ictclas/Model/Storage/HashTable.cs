using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>The arithmetic of the perfect hash, which the tables and <c>HashTableBuilder</c> must share.</summary>
internal static class PerfectHash
{
    private const ulong Golden = 0x9E3779B97F4A7C15;
    private const ulong Odd = 0xD6E8FEB86659FD93;

    /// <summary>A key from a template, two 20-bit fields and one of 16 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(int template, int a, int b = 0, int c = 0) =>
        ((ulong)(uint)template << 56) | ((ulong)(uint)a << 36) | ((ulong)(uint)b << 16) | (uint)c;

    /// <summary>Extends the key of a sequence by one more item.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Append(ulong key, int item) => (key + (uint)item + 1) * Golden;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Hash(ulong key)
    {
        key *= Golden;
        return (key ^ (key >> 32)) * Odd;
    }

    /// <summary>Never 0, which marks an empty slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ushort Fingerprint(ulong hash) => (ushort)((hash >> 16) | 1);

    /// <summary>All ones if a slot ends in the fingerprint that was asked for, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Mask(int stored, int fingerprint) => ((stored ^ fingerprint) - 1) >> 31;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scale(ulong hash, int count) => (int)(((hash >> 32) * (uint)count) >> 32);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Slot(ulong hash, ushort pilot, int slots) => Scale((hash ^ (pilot * Golden)) * Odd, slots);
}

/// <summary>The one slot that can hold a key: it does if it ends in the fingerprint.</summary>
internal readonly record struct Probe(int Slot, int Fingerprint);

/// <summary>
/// A perfect hash table whose slots end in a 16-bit fingerprint. A look-up is two reads and no loop. About one
/// absent key in 32,768 reads another key's slot, and does so on every machine alike.
/// </summary>
internal readonly struct HashTable<TSlot>(Sections sections, string name)
    where TSlot : unmanaged
{
    private readonly FlatArray<ushort> pilots = sections.Get<ushort>(name + ".pilots");
    private readonly FlatArray<TSlot> slots = sections.Get<TSlot>(name + ".slots");

    public ReadOnlySpan<TSlot> Slots => slots.Span;

    /// <summary>
    /// Starts to fetch a key's slot. Locating many keys before reading any lets their cache misses overlap.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Probe Locate(ulong key)
    {
        ulong hash = PerfectHash.Hash(key);
        int slot = PerfectHash.Slot(hash, pilots[PerfectHash.Scale(hash, pilots.Length)], slots.Length);
        slots.Prefetch(slot);
        return new Probe(slot, PerfectHash.Fingerprint(hash));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Locate(ReadOnlySpan<ulong> keys, Span<Probe> probes)
    {
        (FlatArray<ushort> pilots, FlatArray<TSlot> slots) = (this.pilots, this.slots);
        for (int i = 0; i < keys.Length; i++)
        {
            ulong hash = PerfectHash.Hash(keys[i]);
            int slot = PerfectHash.Slot(hash, pilots[PerfectHash.Scale(hash, pilots.Length)], slots.Length);
            slots.Prefetch(slot);
            probes[i] = new Probe(slot, PerfectHash.Fingerprint(hash));
        }
    }

    /// <summary>Hints that a key will soon be looked up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(ulong key) => Locate(key);

    /// <summary>The one slot that can hold the key: it does if it ends in <paramref name="fingerprint"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly TSlot Probe(ulong key, out ushort fingerprint)
    {
        ulong hash = PerfectHash.Hash(key);
        fingerprint = PerfectHash.Fingerprint(hash);
        return ref slots[PerfectHash.Slot(hash, pilots[PerfectHash.Scale(hash, pilots.Length)], slots.Length)];
    }
}

/// <summary>A table of 16-bit numbers in which an absent key reads as 0.</summary>
internal readonly struct ScalarTable(Sections sections, string name)
{
    private readonly HashTable<uint> table = new(sections, name);

    public void Locate(ReadOnlySpan<ulong> keys, Span<Probe> probes) => table.Locate(keys, probes);

    public void Prefetch(ulong key) => table.Prefetch(key);

    /// <summary>Whether all its numbers can index a table of this length.</summary>
    public bool IsBelow(int length) => table.Slots.ToArray().All(slot => (uint)(short)slot < length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Probe Locate(ulong key) => table.Locate(key);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int At(Probe probe)
    {
        uint slot = table.Slots[probe.Slot];
        return (short)slot & PerfectHash.Mask((int)(slot >> 16), probe.Fingerprint);
    }

    public int Sum(ReadOnlySpan<Probe> probes)
    {
        ReadOnlySpan<uint> slots = table.Slots;
        int sum = 0;
        foreach (Probe probe in probes)
        {
            uint slot = slots[probe.Slot];
            sum += (short)slot & PerfectHash.Mask((int)(slot >> 16), probe.Fingerprint);
        }

        return sum;
    }

    public int this[ulong key]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            uint slot = table.Probe(key, out ushort fingerprint);
            return (short)slot & PerfectHash.Mask((int)(slot >> 16), fingerprint);
        }
    }
}
