using System.IO.MemoryMappedFiles;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Ictclas.Model.Storage;

/// <summary>
/// A read-only array over memory that never moves. This is the only unsafe type: every read through it is
/// bounds-checked, and none needs alignment, which an embedded resource does not have.
/// </summary>
internal readonly unsafe struct FlatArray<T>
    where T : unmanaged
{
    private readonly T* start;
    private readonly object? owner;

    private FlatArray(void* start, int length, object? owner)
    {
        this.start = (T*)start;
        this.owner = owner;
        Length = length;
    }

    public int Length { get; }

    public ReadOnlySpan<T> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(ref *start, Length);
    }

    public ref readonly T this[int index]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Span[index];
    }

    public static FlatArray<T> Over(UnmanagedMemoryStream resource) =>
        new(resource.PositionPointer, checked((int)resource.Length / sizeof(T)), resource);

    /// <summary>The caller keeps the view's handle open for as long as it reads.</summary>
    public static FlatArray<T> Over(MemoryMappedViewAccessor view, int length) =>
        new((byte*)view.SafeMemoryMappedViewHandle.DangerousGetHandle() + view.PointerOffset, length, view);

    public static FlatArray<T> CopyOf(ReadOnlySpan<T> values)
    {
        T[] pinned = GC.AllocateUninitializedArray<T>(values.Length, pinned: true);
        values.CopyTo(pinned);
        return new(Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(pinned)), pinned.Length, pinned);
    }

    /// <summary>Hints that an item will soon be read. A hint cannot fault, whatever the index.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(start + index);

            // A wide item often lies across two cache lines.
            if (sizeof(T) >= 16)
            {
                Sse.Prefetch0((byte*)(start + index + 1) - 1);
            }
        }
    }

    /// <summary>The same for the item's first cache line alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PrefetchStart(int index)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(start + index);
        }
    }

    public FlatArray<T> Slice(int offset, int length) => new(start + offset, Span.Slice(offset, length).Length, owner);

    public FlatArray<TOther> Cast<TOther>()
        where TOther : unmanaged => new(start, (int)((long)Length * sizeof(T) / sizeof(TOther)), owner);
}
