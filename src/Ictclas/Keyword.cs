namespace Ictclas;

/// <summary>A word or phrase that tells what a text is about.</summary>
/// <param name="Text">As it was first written.</param>
/// <param name="Tag">Its part of speech. A phrase is a noun, unless it is a name.</param>
/// <param name="Weight">1 for the text's best keyword, and less for the others.</param>
/// <param name="Count">How often the text holds it.</param>
public readonly record struct Keyword(string Text, string Tag, double Weight, long Count);

/// <summary>How often a text holds a word.</summary>
/// <param name="Text">As it was first written. Other widths, cases and scripts of it count too.</param>
/// <param name="Tag">The part of speech that it has most often.</param>
/// <param name="Count">How often it occurs.</param>
public readonly record struct WordCount(string Text, string Tag, long Count);

/// <summary>The settings of <see cref="LexicalAnalyzer.ExtractKeywords"/>.</summary>
public sealed record KeywordOptions
{
    /// <summary>The most keywords to give. The default is 20.</summary>
    public int Top { get; init; } = 20;

    /// <summary>Which words may be keywords. Null for any.</summary>
    public WordFilter? Filter { get; init; }

    /// <summary>How rare each word is in your field. Null for the model's own figures.</summary>
    public IdfTable? Idf { get; init; }
}
