namespace Ictclas.Model.Storage;

/// <summary>A cost is −ln p as an integer, in sixteenths of a nat.</summary>
internal static class Cost
{
    public const int PerNat = 16;

    /// <summary>Beyond any path, yet safe to add to.</summary>
    public const int Infinite = 1 << 29;

    public static double ToNats(int cost) => (double)cost / PerNat;
}
