namespace Ictclas.Cascade.Lattices;

/// <summary>What lies between two atoms. The numbers are part of the model format.</summary>
internal enum GapKind : byte
{
    Join,
    Cut,

    /// <summary>A surname ends here, so only <see cref="Granularity.Fine"/> cuts.</summary>
    Surname,
}

/// <summary>What the first pass has made of a gap.</summary>
internal enum Verdict : byte
{
    /// <summary>The cascade decides.</summary>
    Open,

    /// <summary>No word crosses it.</summary>
    Cut,

    /// <summary>No word starts or ends there.</summary>
    Join,
}
