using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Roles;

/// <summary>The layer that proposed a name and the role that ended it, in a byte.</summary>
internal readonly record struct NameOrigin(byte Bits)
{
    public NameOrigin(Source source, RoleId role)
        : this((byte)(((int)source * RoleId.Count) + role))
    {
    }

    // The halves of a name that fine granularity has cut. No source has these numbers.
    public static NameOrigin Surname => new(byte.MaxValue - 1);

    public static NameOrigin Given => new(byte.MaxValue);

    public Source Source => (Source)(Bits / RoleId.Count);

    public RoleId Role => new((byte)(Bits % RoleId.Count));
}
