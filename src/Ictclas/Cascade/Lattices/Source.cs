namespace Ictclas.Cascade.Lattices;

/// <summary>Who put an edge into the lattice. The numbers are part of the model format.</summary>
internal enum Source : byte
{
    Dictionary = 0,
    User = 1,
    Atom = 2,
    Number = 3,
    Person = 4,
    Transliteration = 5,
    Place = 6,
    Organization = 7,
    Chunk = 8,
    List = 9,
    Gazetteer = 11,
    Tuning = 13,
    FirstPass = 14,
}

/// <summary>Some sources, as a bit for each.</summary>
internal readonly record struct Sources(int Bits)
{
    private const int RoughBits =
        (1 << (int)Source.Dictionary) | (1 << (int)Source.User) | (1 << (int)Source.Atom) | (1 << (int)Source.Number);

    /// <summary>Those of rough segmentation, whose edges are there before any recognizer runs.</summary>
    public static Sources Rough => new(RoughBits);

    /// <summary>Those that offer a string as a word, without saying that it is a new name.</summary>
    public static Sources Plain => Rough.And(Source.Chunk).And(Source.List);

    public Sources And(Source source) => new(Bits | (1 << (int)source));

    public bool Has(Source source) => (Bits & (1 << (int)source)) != 0;
}
