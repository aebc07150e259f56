namespace Ictclas.UserWords;

/// <summary>One analyzer's dictionaries: shared tables, of which a later one overrules an earlier.</summary>
internal sealed class UserTables
{
    /// <summary>A table of fewer words than this is cheap to copy, so it is merged even while there are few.</summary>
    private const int Small = 1024;

    private readonly WordTable[] tables;

    private UserTables(WordTable[] tables)
    {
        this.tables = tables;
        Forbids = Array.Exists(tables, table => table.ForbiddenCount > 0);
    }

    public static UserTables None { get; } = new([]);

    public bool IsEmpty => tables.Length == 0;

    public bool Forbids { get; }

    public UserTables With(WordTable table) =>
        new(TableStack.Push(tables, table, other => other.Count, (a, b) => new WordTable(a, b), Small));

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
