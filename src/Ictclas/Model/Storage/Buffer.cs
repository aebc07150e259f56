using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>A growing array of structs that are written in place. Unlike a list, it hands out references.</summary>
internal sealed class Buffer<T>(int capacity = 64)
    where T : struct
{
    private T[] items = new T[capacity];

    public int Count { get; set; }

    public Span<T> Span => items.AsSpan(0, Count);

    public ref T this[int index] => ref items[index];

    /// <summary>The new last item, which still holds whatever was there. Earlier references may go stale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Add()
    {
        if (Count == items.Length)
        {
            Reserve((Count * 2) + 1);
        }

        return ref items[Count++];
    }

    /// <summary>That many new last items, which still hold whatever was there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Extend(int count)
    {
        if (Count + count > items.Length)
        {
            Reserve(Math.Max(Count + count, Count * 2));
        }

        Count += count;
        return items.AsSpan(Count - count, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Reserve(int capacity)
    {
        if (capacity > items.Length)
        {
            Array.Resize(ref items, capacity);
        }
    }

    public void Clear() => Count = 0;
}
