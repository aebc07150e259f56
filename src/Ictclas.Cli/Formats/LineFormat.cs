using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>One thread's room for results.</summary>
internal sealed class Scratch
{
    private Range[] words = [];
    private TokenSpan[] tokens = [];

    public AnalysisBuffer Analysis { get; } = new();

    /// <summary>The same text in another tag scheme.</summary>
    public AnalysisBuffer Renamed { get; } = new();

    public AnalysisBuffer UniversalAnalysis { get; } = new() { KeepsUniversalTags = true };

    /// <summary>For a result that is to be quoted.</summary>
    public Utf8Buffer Inner { get; } = new();

    public Span<Range> RoomForWords(int count) => RoomIn(ref words, count);

    public Span<TokenSpan> RoomForTokens(int count) => RoomIn(ref tokens, count);

    private static Span<T> RoomIn<T>(ref T[] items, int count) =>
        items.Length >= count ? items : items = new T[Math.Min(count * 3 / 2, LexicalAnalyzer.MaxTextLength)];
}

/// <summary>Analyzes one line and writes the result, with its line ending.</summary>
internal abstract class LineFormat
{
    public static readonly string[] Names = ["tagged", "words", "pku", "jsonl", "conllu", "terms"];

    /// <summary>Whether each result is a JSON value.</summary>
    public virtual bool WritesJson => false;

    /// <param name="name">Any but <c>terms</c>, which has options of its own.</param>
    /// <param name="options">The analyzer's.</param>
    /// <param name="filter">Which words to write; null for all.</param>
    public static LineFormat Named(string name, AnalyzerOptions options, WordFilter? filter) => name switch
    {
        "tagged" or "words" when filter is not null => new FilteredFormat(options, filter, withTags: name == "tagged"),
        "tagged" => new TaggedFormat(new LexicalAnalyzer(options)),
        "words" => new WordsFormat(new LexicalAnalyzer(options)),
        "pku" => new PkuFormat(options),
        "jsonl" => new JsonFormat(options, filter),
        _ => new ConlluFormat(options),
    };

    public abstract void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output);

    /// <summary>Hears that a file of so many lines is done, and that the next goes to the same output.</summary>
    public virtual void EndFile(long lines)
    {
    }
}
