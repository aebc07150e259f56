using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Roles;

/// <summary>A cost for each of sixteen roles. Sums saturate, so the largest value means "impossible".</summary>
[InlineArray(RoleId.Count)]
internal struct RoleCosts
{
    private ushort first;

    public Vector256<ushort> Vector
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => Unsafe.As<RoleCosts, Vector256<ushort>>(ref Unsafe.AsRef(in this));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Unsafe.As<RoleCosts, Vector256<ushort>>(ref this) = value;
    }
}

/// <summary>A row of costs for each role.</summary>
[InlineArray(RoleId.Count)]
internal struct RoleMatrix
{
    private RoleCosts first;
}

/// <summary>One step of Viterbi: result[j] = min over i of (costs[i] + matrix[i][j]).</summary>
internal static class MinPlus
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<ushort> Step(in RoleCosts costs, in RoleMatrix matrix) =>
        Vector128.IsHardwareAccelerated ? ByVectors(costs, matrix) : ByScalars(costs, matrix);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<ushort> ByVectors(in RoleCosts costs, in RoleMatrix matrix)
    {
        Vector256<ushort> lower = Vector256.Min(Four(costs, matrix, 0), Four(costs, matrix, 4));
        Vector256<ushort> upper = Vector256.Min(Four(costs, matrix, 8), Four(costs, matrix, 12));
        return Vector256.Min(lower, upper);
    }

    public static Vector256<ushort> ByScalars(in RoleCosts costs, in RoleMatrix matrix)
    {
        RoleCosts result = default;
        for (int j = 0; j < RoleId.Count; j++)
        {
            int least = ushort.MaxValue;
            for (int i = 0; i < RoleId.Count; i++)
            {
                least = Math.Min(least, costs[i] + matrix[i][j]);
            }

            result[j] = (ushort)least;
        }

        return result.Vector;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Least(Vector256<ushort> costs) => Least(Vector128.Min(costs.GetLower(), costs.GetUpper()));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Least(Vector128<ushort> costs)
    {
        costs = Vector128.Min(costs, Vector128.Shuffle(costs.AsUInt32(), Vector128.Create(2u, 3, 0, 1)).AsUInt16());
        costs = Vector128.Min(costs, Vector128.Shuffle(costs.AsUInt32(), Vector128.Create(1u, 0, 3, 2)).AsUInt16());
        return Vector128.Min(costs, (costs.AsUInt32() >>> 16).AsUInt16()).ToScalar();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> Four(in RoleCosts costs, in RoleMatrix matrix, int i) => Vector256.Min(
        Vector256.Min(Row(costs[i], matrix[i]), Row(costs[i + 1], matrix[i + 1])),
        Vector256.Min(Row(costs[i + 2], matrix[i + 2]), Row(costs[i + 3], matrix[i + 3])));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> Row(in ushort cost, in RoleCosts row) =>
        Vector256.AddSaturate(Vector256.Create(cost), row.Vector);
}
