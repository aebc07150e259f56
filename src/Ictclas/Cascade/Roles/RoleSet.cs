using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Roles;

/// <summary>What a role does in a name.</summary>
[Flags]
internal enum RoleTraits
{
    /// <summary>Within a name, but never its last token.</summary>
    Inner = 0,

    /// <summary>Not part of a name.</summary>
    Outside = 1,

    /// <summary>Always the last token of a name.</summary>
    Final = 2,

    /// <summary>Ends a name of several words.</summary>
    Compound = 4,

    /// <summary>The whole token is a surname.</summary>
    Surname = 8,

    /// <summary>The token begins with a surname and goes on into the given name.</summary>
    OpensWithSurname = 16,

    /// <summary>Zhang's U: only the token's last character belongs to the name.</summary>
    SplitBefore = 32,

    /// <summary>Zhang's V: only the token's first character belongs to the name.</summary>
    SplitAfter = 64,

    /// <summary>The name stays one word at every granularity.</summary>
    Undivided = 128,
}

/// <summary>A role's letter, its meaning, and the class of the name that it ends.</summary>
internal sealed record Role(
    char Letter,
    string Meaning,
    RoleTraits Traits = RoleTraits.Inner,
    WordClass Class = default)
{
    /// <summary>Whether it has any of these traits.</summary>
    public bool Is(RoleTraits traits) => (Traits & traits) != 0;
}

/// <summary>
/// One of the four configurations of the role tagger. The order of its roles is part of the model format.
/// </summary>
internal sealed class RoleSet
{
    public const int Count = 4;

    private const RoleTraits Final = RoleTraits.Final;

    private readonly string letters;

    private RoleSet(int index, Layers layer, Source source, Role[] inner)
    {
        Index = index;
        Layer = layer;
        Source = source;
        (Name, Sees) = source switch
        {
            Source.Person => ("person", Sources.Rough),
            Source.Transliteration => ("transliteration", Sources.Rough),
            Source.Place => ("place", Sources.Rough.And(Source.Person).And(Source.Transliteration)),
            _ => ("organization", Sources.Rough.And(Source.Person).And(Source.Transliteration).And(Source.Place)),
        };
        Roles =
        [
            new('A', "other", RoleTraits.Outside),
            new('K', "before a name", RoleTraits.Outside),
            new('L', "after a name", RoleTraits.Outside),
            new('M', "between two names", RoleTraits.Outside),
            .. inner,
        ];
        letters = new string(Array.ConvertAll(Roles, role => role.Letter));
    }

    // Zhang 2002, Table 1a, with X, Y and Z from his patterns. S keeps B from ever ending a name.
    public static RoleSet Person { get; } = new(0, Layers.Person, Source.Person,
    [
        new('B', "surname", RoleTraits.Surname),
        new('C', "first of two given characters"),
        new('D', "last of two given characters", Final, WordClass.Person),
        new('E', "only given character", Final, WordClass.Person),
        new('F', "prefix"),
        new('G', "suffix", Final | RoleTraits.Undivided, WordClass.Person),
        new('S', "surname without a given name", Final, WordClass.Person),
        new('U', "word before, joined to the surname", RoleTraits.Surname | RoleTraits.SplitBefore),
        new('V', "last given character, joined to the word after", Final | RoleTraits.SplitAfter, WordClass.Person),
        new('X', "surname and first given character", RoleTraits.OpensWithSurname),
        new('Y', "surname and given name", Final | RoleTraits.OpensWithSurname, WordClass.Person),
        new('Z', "given name", Final, WordClass.Person),
    ]);

    public static RoleSet Transliteration { get; } = new(1, Layers.Transliteration, Source.Transliteration,
    [
        new('B', "start of a foreign person"),
        new('C', "middle of a foreign person"),
        new('D', "end of a foreign person", Final, WordClass.Person),
        new('W', "whole foreign person", Final, WordClass.Person),
        new('O', "dot between a person's names"),
        new('P', "start of a foreign place"),
        new('Q', "middle of a foreign place"),
        new('R', "end of a foreign place", Final, WordClass.Place),
        new('F', "start of a Japanese name"),
        new('G', "second character of a Japanese name"),
        new('H', "middle of a Japanese name"),
        new('J', "end of a Japanese name", Final, WordClass.Person),
    ]);

    public static RoleSet Place { get; } = new(2, Layers.Place, Source.Place,
    [
        new('B', "first character"),
        new('C', "inner character"),
        new('D', "last character", Final, WordClass.Place),
        new('P', "inner place"),
        new('S', "suffix", Final, WordClass.Place),
        new('W', "whole place", Final, WordClass.Place),
        new('E', "inner person"),
        new('F', "word that opens a compound"),
        new('G', "name that opens a compound"),
        new('I', "word within a compound"),
        new('J', "name within a compound"),
        new('H', "head word", Final | RoleTraits.Compound, WordClass.Place),
    ]);

    public static RoleSet Organization { get; } = new(3, Layers.Organization, Source.Organization,
    [
        new('P', "place, first"),
        new('R', "person, first"),
        new('B', "brand, first"),
        new('G', "organization, first"),
        new('T', "trade, first"),
        new('Q', "place"),
        new('C', "brand or person"),
        new('I', "organization"),
        new('U', "trade"),
        new('N', "ordinal"),
        new('H', "head word", Final | RoleTraits.Compound, WordClass.Organization),
        new('W', "organization of one word", RoleTraits.Outside),
    ]);

    public static RoleSet[] All { get; } = [Person, Transliteration, Place, Organization];

    public int Index { get; }

    public Layers Layer { get; }

    public Source Source { get; }

    public string Name { get; }

    public Role[] Roles { get; }

    /// <summary>Whose edges are its tokens. A name that a lower layer found is one token of its class.</summary>
    public Sources Sees { get; }

    public RoleId this[char letter] => new((byte)letters.IndexOf(letter, StringComparison.Ordinal));
}
