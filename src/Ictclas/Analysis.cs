using System.Text.Json.Serialization;
using Ictclas.Text;

namespace Ictclas;

/// <summary>A word of a text. Offsets count UTF-16 units.</summary>
/// <param name="Text">The word, as it was written.</param>
/// <param name="Tag">Its part of speech.</param>
/// <param name="Start">The offset of its first unit.</param>
public readonly record struct Token(string Text, string Tag, int Start)
{
    /// <summary>The offset after its last unit.</summary>
    public int End => Start + Text.Length;

    /// <summary>The word and its tag, as <c>银行/n</c>.</summary>
    public override string ToString() => Text + "/" + Tag;
}

/// <summary>A word as a place in the caller's text, for calls that allocate nothing.</summary>
/// <param name="Start">The offset of its first UTF-16 unit.</param>
/// <param name="End">The offset after its last.</param>
/// <param name="Tag">Its part of speech.</param>
public readonly record struct TokenSpan(int Start, int End, string Tag);

/// <summary>What an <see cref="Entity"/> names.</summary>
public enum EntityKind
{
    /// <summary>A person.</summary>
    Person,

    /// <summary>A place.</summary>
    Place,

    /// <summary>An organization.</summary>
    Organization,
}

/// <summary>A name in a text. Offsets count UTF-16 units.</summary>
/// <param name="Text">The name, as it was written.</param>
/// <param name="Kind">What it names.</param>
/// <param name="Start">The offset of its first unit.</param>
public readonly record struct Entity(string Text, EntityKind Kind, int Start)
{
    /// <summary>The offset after its last unit.</summary>
    public int End => Start + Text.Length;
}

/// <summary>The words and names of a text.</summary>
public sealed class Analysis
{
    /// <summary>Puts an analysis together again, as System.Text.Json does. The lists are not copied.</summary>
    [JsonConstructor]
    public Analysis(string text, IReadOnlyList<Token> tokens, IReadOnlyList<Entity> entities)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(tokens);
        ArgumentNullException.ThrowIfNull(entities);
        (Text, Tokens, Entities) = (text, tokens, entities);
    }

    /// <summary>The text that was analyzed.</summary>
    public string Text { get; }

    /// <summary>The words, in order. Only whitespace lies between them.</summary>
    public IReadOnlyList<Token> Tokens { get; }

    /// <summary>The names, in order of start. One that holds others comes before them.</summary>
    public IReadOnlyList<Entity> Entities { get; }

    /// <summary>Each sentence, as a range of <see cref="Text"/>. None ends within a word.</summary>
    [JsonIgnore]
    public IReadOnlyList<Range> Sentences => field ??= FindSentences();

    /// <summary>The words with their tags, as <c>王小明/nr 在/p</c>.</summary>
    public override string ToString() => string.Join(' ', Tokens);

    private Range[] FindSentences()
    {
        HashSet<int> starts = [.. Tokens.Select(token => token.Start)];
        var sentences = new List<Range>();
        foreach (Range sentence in SentenceSplitter.Split(Text))
        {
            if (sentences.Count > 0 && !starts.Contains(sentence.Start.Value))
            {
                sentences[^1] = sentences[^1].Start..sentence.End;
            }
            else
            {
                sentences.Add(sentence);
            }
        }

        return [.. sentences];
    }
}
