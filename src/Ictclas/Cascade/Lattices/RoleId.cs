namespace Ictclas.Cascade.Lattices;

/// <summary>A role's number within its layer. The first four, which lie outside names, are the same in all.</summary>
internal readonly record struct RoleId(byte Value)
{
    /// <summary>Each layer has this many roles, so that their costs fill one vector.</summary>
    public const int Count = 16;

    public static RoleId Other => new(0);

    public static RoleId Before => new(1);

    public static RoleId After => new(2);

    public static RoleId Between => new(3);

    public static IEnumerable<RoleId> All => Enumerable.Range(0, Count).Select(role => new RoleId((byte)role));

    /// <summary>Whether it is one of a layer's own roles, rather than of the four that all share.</summary>
    public bool IsLayersOwn => Value > Between.Value;

    /// <summary>For indexing tables and keying features.</summary>
    public static implicit operator int(RoleId role) => role.Value;
}
