using System.Diagnostics.CodeAnalysis;
#if !NET10_0_OR_GREATER
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace Ictclas;

/// <summary>What .NET 8 lacks. This is the one file that differs between the two targets.</summary>
internal static class Portable
{
    /// <summary>Looks a text up, without making a string of it where the runtime allows.</summary>
    public static bool TryFind<T>(
        this Dictionary<string, T> table,
        ReadOnlySpan<char> key,
        [MaybeNullWhen(false)] out T value) =>
#if NET10_0_OR_GREATER
        table.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out value);
#else
        table.TryGetValue(key.ToString(), out value);

    public static bool StartsWith(this ReadOnlySpan<char> text, char first) => text.Length > 0 && text[0] == first;

    // The complement of a number is the room that is left above it.
    extension(Vector128)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<ushort> AddSaturate(Vector128<ushort> a, Vector128<ushort> b) =>
            Sse2.IsSupported ? Sse2.AddSaturate(a, b) : a + Vector128.Min(b, ~a);
    }

    extension(Vector256)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector256<ushort> AddSaturate(Vector256<ushort> a, Vector256<ushort> b) =>
            Avx2.IsSupported ? Avx2.AddSaturate(a, b) : a + Vector256.Min(b, ~a);
    }
#endif
}
