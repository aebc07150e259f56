using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>Turns probabilities and learnt weights into the integers that a model stores.</summary>
internal static class Costs
{
    /// <summary>Dearer than anything that was seen, yet small enough to sum in 16 bits.</summary>
    public const int Impossible = 100 * Cost.PerNat;

    public static double Exact(double probability) =>
        probability > 0 ? -Math.Log(probability) * Cost.PerNat : Impossible;

    public static ushort Of(double probability) => (ushort)Math.Clamp(Math.Round(Exact(probability)), 0, Impossible);

    public static short ToShort(double cost) => (short)Math.Clamp(Math.Round(cost), -4000, 4000);

    public static sbyte ToByte(double cost) => (sbyte)Math.Clamp(Math.Round(cost), -126, 126);
}
