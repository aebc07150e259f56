namespace Ictclas.UserWords;

/// <summary>One analyzer's dictionaries: shared tables, of which a later one overrules an earlier.</summary>
internal sealed class UserTables
{
    private readonly WordTable[] tables;

    private UserTables(WordTable[] tables)
    {
        this.tables = tables;
        Forbids = Array.Exists(tables, table => table.Forbids);
    }

    public static UserTables None { get; } = new([]);

    public bool IsEmpty => tables.Length == 0;

    public bool Forbids { get; }

    /// <summary>Merges only tables of like size, so that adding a word is cheap and the tables stay few.</summary>
    public UserTables With(WordTable table)
    {
        int kept = tables.Length;
        while (
            kept > 0 &&
            table.Count > 0 &&
            tables[kept - 1].Count <= 4 * table.Count &&
            (table.Count < 1024 || kept > 3))
        {
            table = WordTable.Merge(tables[--kept], table);
        }

        return table.Count == 0 ? this : new UserTables([.. tables.AsSpan(0, kept), table]);
    }

    /// <inheritdoc cref="WordTable.Screen"/>
    public void Screen(ReadOnlySpan<char> line, Span<ushort> masks, Span<int> scratch)
    {
        masks.Clear();
        foreach (WordTable table in tables)
        {
            table.Screen(line, masks, scratch);
        }
    }

    public bool TryFind(ReadOnlySpan<char> folded, out UserEntry entry)
    {
        for (int i = tables.Length - 1; i >= 0; i--)
        {
            if (tables[i].TryFind(folded, out entry))
            {
                return entry.Ruling != Ruling.Removed;
            }
        }

        entry = default;
        return false;
    }
}
