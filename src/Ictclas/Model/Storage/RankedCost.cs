using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>A cost and an index in one number, so that a minimum without a jump finds both.</summary>
internal static class RankedCost
{
    public const long Worst = (long)Cost.Infinite << 33;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of(int cost, int index) => ((long)cost << 32) | (uint)index;

    public static int CostOf(long ranked) => (int)(ranked >> 32);

    public static int Index(long ranked) => (int)ranked;
}
