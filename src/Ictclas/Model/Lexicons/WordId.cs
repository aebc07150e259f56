namespace Ictclas.Model.Lexicons;

/// <summary>
/// A word's number in a model. The shared classes take the first numbers, so that a word which the dictionary lacks
/// can stand as a <i>class token</i>, such as PER, and have statistics like any word's.
/// </summary>
internal readonly record struct WordId(int Value)
{
    /// <summary>The number of the dictionary's first word, which is its commonest.</summary>
    public const int First = WordClass.SharedCount;

    public static WordId None => default;

    public bool IsNone => Value == 0;

    public bool IsClassToken => Value < First;

    /// <summary>The class that a class token stands for; <see cref="WordClass.None"/> for a dictionary word.</summary>
    public WordClass TokenClass => new((ushort)Storage.Branchless.IfElse0(IsClassToken, Value));

    /// <summary>For indexing tables and keying features.</summary>
    public static implicit operator int(WordId word) => word.Value;

    public static implicit operator WordId(WordClass wordClass) => new(wordClass.Id);
}
