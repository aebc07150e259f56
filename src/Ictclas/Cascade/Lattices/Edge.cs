namespace Ictclas.Cascade.Lattices;

/// <summary>Who put an edge into the lattice, in the order of the cascade.</summary>
internal enum Source : byte
{
    Dictionary,
    User,
    Atom,
    Number,
    Person,
    Transliteration,
    Place,
    Organization,
    Chunk,
    List,
}

/// <summary>A candidate word, or a candidate compound of words, between two positions.</summary>
internal struct Edge
{
    /// <summary>Its word id; the id of its class if the lexicon lacks it.</summary>
    public int Word;

    /// <summary>The next edge with the same start (for a compound, the same end), or −1.</summary>
    public int Next;

    /// <summary>−ln p(w | class).</summary>
    public int Cost;

    /// <summary>−ln p(w), which rough segmentation minimises.</summary>
    public int Unigram;

    /// <summary>What the final search charges for it, apart from the transition.</summary>
    public int Own;

    public ushort Class;

    /// <summary>How much worse than its layer's best analysis the best one that holds it is.</summary>
    public short Margin;

    /// <summary>For a chunk: its cost less that of leaving its word atoms apart.</summary>
    public short Odds;

    /// <summary>What the final search takes off its cost, since a vocabulary lists it.</summary>
    public short Advantage;

    public byte Start;
    public byte End;
    public Source Source;

    /// <summary>For a name: the role that ended its pattern.</summary>
    public byte Role;

    /// <summary>For a Chinese personal name: the atoms in its surname.</summary>
    public byte Surname;

    /// <summary>False once it is out of the running.</summary>
    public bool Live;

    public bool IsCompound;
    public bool IsAdvised;

    public readonly int Length => End - Start;
}
