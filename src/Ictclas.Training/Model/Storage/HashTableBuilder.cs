using System.Runtime.InteropServices;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>
/// Writes a <see cref="HashTable{TSlot}"/>: for each bucket of keys, fullest first, it finds a pilot that puts them all
/// in free slots.
/// </summary>
internal static class HashTableBuilder
{
    private const int KeysInBucket = 4;

    public static void SetScalars(Sections sections, string name, IEnumerable<(ulong Key, int Value)> items) =>
        Set(
            sections,
            name,
            [.. items.Where(item => item.Value != 0).Select(item => (item.Key, (uint)(ushort)item.Value))]);

    /// <summary>The keys are distinct. The last two bytes of each slot are overwritten with its fingerprint.</summary>
    public static void Set<TSlot>(Sections sections, string name, List<(ulong Key, TSlot Slot)> items)
        where TSlot : unmanaged
    {
        ulong[] hashes = [.. items.Select(item => PerfectHash.Hash(item.Key))];
        ushort[] pilots = new ushort[(items.Count / KeysInBucket) + 1];
        int count = items.Count + (items.Count / 32) + 8;
        while (!FindPilots(hashes, pilots, count))
        {
            count += (count / 16) + 1;
        }

        var slots = new TSlot[count];
        for (int i = 0; i < hashes.Length; i++)
        {
            ushort pilot = pilots[PerfectHash.Scale(hashes[i], pilots.Length)];
            Span<TSlot> slot = slots.AsSpan(PerfectHash.Slot(hashes[i], pilot, count), 1);
            slot[0] = items[i].Slot;
            MemoryMarshal.Write(MemoryMarshal.AsBytes(slot)[^sizeof(ushort)..], PerfectHash.Fingerprint(hashes[i]));
        }

        sections.Set<ushort>(name + ".pilots", pilots);
        sections.Set<TSlot>(name + ".slots", slots);
    }

    private static bool FindPilots(ulong[] hashes, ushort[] pilots, int count)
    {
        bool[] taken = new bool[count];
        IEnumerable<IGrouping<int, ulong>> buckets = hashes
            .GroupBy(hash => PerfectHash.Scale(hash, pilots.Length))
            .OrderByDescending(bucket => bucket.Count())
            .ThenBy(bucket => bucket.Key);
        foreach (IGrouping<int, ulong> bucket in buckets)
        {
            ulong[] keys = [.. bucket];
            ushort pilot = 0;
            while (!TryPlace(keys, pilot, taken))
            {
                if (++pilot == 0)
                {
                    return false;
                }
            }

            pilots[bucket.Key] = pilot;
        }

        return true;
    }

    private static bool TryPlace(ulong[] keys, ushort pilot, bool[] taken)
    {
        for (int i = 0; i < keys.Length; i++)
        {
            ref bool slot = ref taken[PerfectHash.Slot(keys[i], pilot, taken.Length)];
            if (slot)
            {
                while (--i >= 0)
                {
                    taken[PerfectHash.Slot(keys[i], pilot, taken.Length)] = false;
                }

                return false;
            }

            slot = true;
        }

        return true;
    }
}
