namespace Ictclas.Model.Lexicons;

/// <summary>
/// The classes that words share. They take the first word ids, so a class token has statistics like any word's.
/// A frequent dictionary word is its own class.
/// </summary>
internal static class WordClass
{
    /// <summary>In a word's entry: this model does not know the word.</summary>
    public const ushort None = 0;
    public const ushort Begin = 1;
    public const ushort End = 2;
    public const ushort Person = 3;
    public const ushort Place = 4;
    public const ushort Organization = 5;
    public const ushort Number = 6;
    public const ushort Time = 7;
    public const ushort Other = 8;
    public const ushort Letters = 9;
    public const ushort Mark = 10;
    public const ushort Count = 11;

    private static readonly string[] Names =
        ["", "BEG", "END", "PER", "LOC", "ORG", "NUM", "TIME", "OTHER", "LETTERS", "MARK"];

    /// <summary>Empty for a word that is its own class.</summary>
    public static string NameOf(int wordClass) => wordClass < Count ? Names[wordClass] : "";

    public static bool IsName(int wordClass) => wordClass is >= Person and <= Organization;
}
