using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>
/// A row for each word. Most rare words have the same row as many others, so a model may store each distinct row once,
/// and for each word the number of its row.
/// </summary>
internal readonly struct SharedRows<TRow>
    where TRow : unmanaged
{
    private readonly FlatArray<TRow> rows;
    private readonly FlatArray<ushort> numbers;

    public SharedRows(Sections sections, string name, int words)
    {
        bool isShared = sections.Has(SharedRows.NumberSection(name));
        numbers = isShared ? sections.Get<ushort>(SharedRows.NumberSection(name), words) : default;
        rows = sections.Get<TRow>(name, isShared ? 1 : words);
    }

    public bool IsEmpty => rows.Length == 0;

    public ref readonly TRow this[int word]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref rows[NumberOf(word)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int word) => rows.Prefetch(NumberOf(word));

    public bool IsSound() =>
        IsEmpty || !numbers.Span.ContainsAnyExceptInRange(default, ushort.CreateSaturating(rows.Length - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int NumberOf(int word) => numbers.Length > 0 ? numbers[word] : word;
}

internal static class SharedRows
{
    public static string NumberSection(string name) => name + ".row-numbers";
}
