using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Ictclas.Nlpir;

/// <summary>
/// The memory that a thread's results are returned in. It never moves, holds until that thread's next call, and is
/// collected when the thread has ended.
/// </summary>
internal static unsafe class Reply
{
    /// <summary>A larger buffer is given up once a result needs less than half of it.</summary>
    private const int MostKept = 1 << 20;

    private static readonly byte[] Nothing = GC.AllocateArray<byte>(1, pinned: true);

    [ThreadStatic]
    private static byte[]? result;

    [ThreadStatic]
    private static byte[]? error;

    /// <summary>The failure value of a string. A client would crash on a null pointer.</summary>
    public static byte* Empty => AddressOf(Nothing);

    public static byte* LastError => AddressOf(error ?? Nothing);

    public static byte* Of(string text, Encoding encoding) => Write(ref result, text, encoding);

    public static T* Of<T>(ReadOnlySpan<T> items)
        where T : unmanaged
    {
        ReadOnlySpan<byte> bytes = MemoryMarshal.AsBytes(items);
        bytes.CopyTo(Room(ref result, bytes.Length + 1));
        return (T*)AddressOf(result);
    }

    /// <summary>Keeps the message for <c>NLPIR_GetLastErrorMsg</c>. It cannot throw.</summary>
    public static void Fail(Exception cause)
    {
        try
        {
            // A C program has no Decoding to change.
            string message = cause is InputException input ? input.Problem : cause.Message;
            Write(ref error, message, (Session.Open?.Codec ?? Codec.Utf8).Encoding);
        }
        catch (OutOfMemoryException)
        {
            error = null;
        }
    }

    private static byte* Write(ref byte[]? buffer, string text, Encoding encoding)
    {
        byte[] room = Room(ref buffer, encoding.GetByteCount(text) + 1);
        room[encoding.GetBytes(text, room)] = 0;
        return AddressOf(room);
    }

    private static byte[] Room([NotNull] ref byte[]? buffer, int length)
    {
        if (buffer is null || buffer.Length < length || buffer.Length > Math.Max(MostKept, 2L * length))
        {
            buffer = GC.AllocateUninitializedArray<byte>(length + (length / 4), pinned: true);
        }

        return buffer;
    }

    private static byte* AddressOf(byte[] pinned) => (byte*)Unsafe.AsPointer(ref pinned[0]);
}
