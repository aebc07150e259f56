namespace Ictclas.Model.Lexicons;

/// <summary>
/// A tag's number in a model. Every model numbers the corpus's tags as <see cref="TagSet.All"/> does.
/// </summary>
internal readonly record struct TagId(byte Value)
{
    public static TagId Noun => new(0);

    public static TagId Person => new(1);

    public static TagId Place => new(2);

    public static TagId Organization => new(3);

    public static TagId Foreign => new(4);

    public static TagId Number => new(5);

    public static TagId Time => new(6);

    public static TagId Punctuation => new(7);

    public static TagId ProperNoun => new(8);

    public static TagId Verb => new(17);

    public static TagId Preposition => new(30);

    public static TagId Particle => new(32);

    public static TagId Abbreviation => new(41);

    /// <summary>No tag, or none that is known yet.</summary>
    public static TagId None => new(byte.MaxValue);

    public bool IsNone => this == None;

    /// <summary>Whether it is one of the corpus's 42, rather than one that a user's own corpus added.</summary>
    public bool IsStandard => Value < TagSet.CorpusTags;

    /// <summary>The class of name that it marks, or <see cref="WordClass.None"/>.</summary>
    public WordClass NameClass =>
        this == Person ? WordClass.Person
        : this == Place ? WordClass.Place
        : this == Organization ? WordClass.Organization
        : WordClass.None;

    /// <summary>For indexing tables and keying features.</summary>
    public static implicit operator int(TagId tag) => tag.Value;

    /// <summary>The tag of a class of names.</summary>
    public static TagId OfName(WordClass name) =>
        name == WordClass.Person ? Person : name == WordClass.Place ? Place : Organization;
}

/// <summary>A tag or none, as a word's entry stores it: 0 for none, and otherwise the tag plus 1.</summary>
internal readonly record struct StoredTag(byte Code)
{
    public TagId Tag => new((byte)(Code - 1));

    public static StoredTag Of(TagId tag) => new((byte)(tag.Value + 1));
}
