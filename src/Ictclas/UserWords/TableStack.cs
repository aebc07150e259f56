namespace Ictclas.UserWords;

/// <summary>
/// Keeps an analyzer's tables few, however many are added one by one, since each slows analysis a little.
/// </summary>
internal static class TableStack
{
    /// <summary>So many tables stay apart whatever their sizes, unless they are small.</summary>
    private const int KeptApart = 3;

    /// <summary>Only tables within this ratio of size are merged, so that adding one word copies few others.</summary>
    private const int LikeSize = 4;

    /// <summary>The tables with one more on top.</summary>
    public static T[] Push<T>(T[] tables, T table, Func<T, int> sizeOf, Func<T, T, T> merge, int small = 0)
    {
        if (sizeOf(table) == 0)
        {
            return tables;
        }

        int kept = tables.Length;
        bool IsWorthMerging() => kept > KeptApart || sizeOf(table) < small;
        while (kept > 0 && IsWorthMerging() && sizeOf(tables[kept - 1]) <= LikeSize * sizeOf(table))
        {
            kept--;
            table = merge(tables[kept], table);
        }

        return [.. tables.AsSpan(0, kept), table];
    }
}
