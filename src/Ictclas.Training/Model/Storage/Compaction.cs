using System.Runtime.Intrinsics;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>Makes a finished model smaller.</summary>
internal static class Compaction
{
    /// <summary>Stores each distinct row once. The analyses stay the same.</summary>
    public static void Run(Sections sections)
    {
        // The whole trie has the words too. This one only speeds up the folds' many runs without the lists.
        sections.Remove(Lexicon.WordTrieSection);
        ShareRows<GateRow>(sections, Gate.Section);
        ShareRows<Vector128<short>>(sections, ChunkModel.WordSection);
        if (sections.Has(RoleModel.EmissionSection))
        {
            ShareEmissions(sections);
        }
    }

    /// <summary>
    /// Rounds the two largest tables of weights to bytes, which changes an analysis only at a near tie.
    /// </summary>
    public static void Narrow(Sections sections)
    {
        static sbyte WeightOf(short cost) => Costs.ToByte((double)cost / ByteTable.Unit);
        static byte CostOf(ushort cost) => byte.CreateSaturating(Math.Round((double)cost / ByteTable.Unit));

        Convert(sections, Bigrams.Section, Bigrams.NarrowSection, (BigramSlot slot) =>
            new NarrowBigramSlot(CostOf(slot.Cost), WeightOf(slot.Weight), slot.Fingerprint));
        Convert(sections, ContextModel.SparseSection, ContextModel.NarrowSection, (uint slot) =>
            new ByteSlot(WeightOf((short)slot), (ushort)(slot >> 16)));
    }

    private static void Convert<TWide, TNarrow>(
        Sections sections,
        string wide,
        string narrow,
        Func<TWide, TNarrow> convert)
        where TWide : unmanaged
        where TNarrow : unmanaged
    {
        if (sections.HasTable(wide))
        {
            sections.Map(narrow + ".pilots", sections.Bytes(wide + ".pilots"));
            sections.Set<TNarrow>(
                narrow + ".slots", [.. new HashTable<TWide>(sections, wide).Slots.ToArray().Select(convert)]);
            sections.RemoveTable(wide);
        }
    }

    private static void ShareRows<TRow>(Sections sections, string name)
        where TRow : unmanaged
    {
        if (sections.Has(name) && Number(sections.Get<TRow>(name).Span.ToArray()) is var (distinct, numbers))
        {
            sections.Set<TRow>(name, distinct);
            sections.Set<ushort>(SharedRows.NumberSection(name), numbers);
        }
    }

    // Each layer has rows of its own, but a word's four numbers lie together.
    private static void ShareEmissions(Sections sections)
    {
        UInt128[] rows = sections.Get<UInt128>(RoleModel.EmissionSection).Span.ToArray();
        (UInt128[] Distinct, ushort[] Numbers)?[] layers =
            Array.ConvertAll(RoleSet.All, set => Number(rows.Where((_, i) => i % RoleSet.Count == set.Index)));
        if (Array.Exists(layers, layer => layer is null))
        {
            return;
        }

        sections.Remove(RoleModel.EmissionSection);
        ushort[] numbers = [.. rows.Select((_, i) => layers[i % RoleSet.Count]!.Value.Numbers[i / RoleSet.Count])];
        sections.Set<ushort>(RoleModel.RowNumberSection, numbers);
        foreach (RoleSet set in RoleSet.All)
        {
            sections.Set<UInt128>(RoleModel.RowSection(set), layers[set.Index]!.Value.Distinct);
        }
    }

    // Null if there are too many distinct rows for their numbers to fit.
    private static (TRow[] Distinct, ushort[] Numbers)? Number<TRow>(IEnumerable<TRow> rows)
        where TRow : notnull
    {
        var distinct = new Dictionary<TRow, int>();
        int NumberOf(TRow row) => distinct.TryAdd(row, distinct.Count) ? distinct.Count - 1 : distinct[row];
        ushort[] numbers = [.. rows.Select(row => (ushort)NumberOf(row))];
        return distinct.Count <= ushort.MaxValue ? ([.. distinct.Keys], numbers) : null;
    }
}
