namespace Ictclas.Cascade.Lattices;

/// <summary>What lies between two atoms. The numbers are part of the model format.</summary>
internal enum GapKind : byte
{
    Join,
    Cut,

    /// <summary>A surname ends here, so only <see cref="Granularity.Fine"/> cuts.</summary>
    Surname,
}
