using System.Runtime.InteropServices;

namespace Ictclas.Model.Storage;

/// <summary>A weight in a byte. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct ByteSlot(sbyte Weight, ushort Fingerprint);

/// <summary>
/// As <see cref="ScalarTable"/>, but each number is a byte, so that more of the table stays in the cache.
/// </summary>
internal readonly struct ByteTable(Sections sections, string name)
{
    /// <summary>A stored weight counts this many costs.</summary>
    public const int Unit = 2;

    private readonly HashTable<ByteSlot> table = new(sections, name);

    public void Locate(ReadOnlySpan<ulong> keys, Span<Probe> probes) => table.Locate(keys, probes);

    public int Sum(ReadOnlySpan<Probe> probes)
    {
        ReadOnlySpan<ByteSlot> slots = table.Slots;
        int sum = 0;
        foreach (Probe probe in probes)
        {
            ref readonly ByteSlot slot = ref slots[probe.Slot];
            sum += slot.Weight & PerfectHash.Mask(slot.Fingerprint, probe.Fingerprint);
        }

        return sum * Unit;
    }
}
