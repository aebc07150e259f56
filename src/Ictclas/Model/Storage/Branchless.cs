using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>
/// Choices made by arithmetic. In a loop the JIT compiles <c>Math.Min</c> and <c>?:</c> to jumps, and over a lattice
/// the processor cannot guess where they go.
/// </summary>
internal static class Branchless
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Min(int a, int b) => b + ((a - b) & ((a - b) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Min(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int a, int b) => a - ((a - b) & ((a - b) >> 31));

    /// <summary>1 or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Select(bool condition, int yes, int no) => no ^ ((yes ^ no) & -Count(condition));

    /// <summary>The value if the condition holds, and otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IfElse0(bool condition, int value) => value & -Count(condition);

    /// <summary>Keeps the lesser cost, and the edge that it came by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Relax(ref int best, ref int by, int cost, int edge)
    {
        int gain = cost - best, better = gain >> 31;
        by ^= (edge ^ by) & better;
        best += gain & better;
    }
}
