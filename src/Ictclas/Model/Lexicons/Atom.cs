namespace Ictclas.Model.Lexicons;

internal enum AtomKind : byte
{
    Han,
    Number,
    Time,
    Letters,
    Url,
    Email,
    Emoji,
    Punctuation,
}

/// <summary>What separates an atom from the one before it.</summary>
internal enum Gap : byte
{
    None,
    Space,
    LineBreak,
}

/// <summary>A unit of text that no layer may split. Offsets count UTF-16 units of the caller's text.</summary>
internal struct Atom
{
    public int Start;
    public int End;

    /// <summary>Its identity in the lexicon's trie; 0 if no word holds it.</summary>
    public ushort Symbol;

    /// <summary>
    /// What statistics know it by: the symbol of a character, but only the shape of a number or Latin word.
    /// </summary>
    public ushort Code;

    public AtomKind Kind;
    public Gap Before;

    /// <summary>1 for a mark that opens a title or heading, such as 《, and −1 for one that closes it.</summary>
    public sbyte Nesting;
}
