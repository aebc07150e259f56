namespace Ictclas.Model.Lexicons;

/// <summary>What the gazetteers say that a string is, somewhere. The bits are part of the model format.</summary>
[Flags]
internal enum Gazetted : ushort
{
    None = 0,

    /// <summary>A person with a Chinese surname and given name.</summary>
    ChinesePerson = 1,
    OtherPerson = 2,
    Place = 4,
    Organization = 8,
    Brand = 16,

    /// <summary>An ordinary word, whatever else it is.</summary>
    PlainWord = 32,

    /// <summary>Several lists have it as a name.</summary>
    WellKnown = 64,

    // The trie has room only for those above. These are in the table that the last pass reads.
    Surname = 128,
    GivenName = 256,

    /// <summary>The name of something else, or of something whose kind the list does not tell.</summary>
    OtherName = 512,

    // Labelled text has had it as an entity of this kind.
    LabelledPerson = 1024,
    LabelledPlace = 2048,
    LabelledOrganization = 4096,

    TeamOrPlayer = 8192,

    /// <summary>A list that is too large and noisy to propose candidates has it as a firm.</summary>
    MaybeCompany = 16384,

    Person = ChinesePerson | OtherPerson,
    Name = Person | Place | Organization | Brand,
}

/// <summary>
/// What the model's lists say of a string, in sixteen bits. The low nine are the evidence lists': a frequency band from
/// 1 to 7, and the list's own tag. The high seven are <see cref="Gazetted"/>. Such lists follow other standards, so
/// their strings are candidates and features, never dictionary words.
/// </summary>
internal static class Listing
{
    public const int Bands = 8;
    public const int Tags = 64;

    /// <summary>How many values the evidence lists' part has.</summary>
    public const int Count = Bands * Tags;

    /// <summary>How many values the gazetteers' part has.</summary>
    public const int KindSets = 128;

    public static ushort Of(int band, int tag) => (ushort)((tag * Bands) + band);

    public static ushort With(int evidence, Gazetted kinds) => (ushort)(evidence + ((int)kinds % KindSets * Count));

    /// <summary>The evidence lists' part alone; 0 if none of them has the string.</summary>
    public static int Evidence(int listing) => listing & (Count - 1);

    public static int Band(int listing) => listing & (Bands - 1);

    public static int Tag(int listing) => (int)((uint)Evidence(listing) / Bands);

    public static Gazetted Kinds(int listing) => (Gazetted)((uint)listing / Count);
}
