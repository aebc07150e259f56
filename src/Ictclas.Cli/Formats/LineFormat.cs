using Ictclas.Cli.Output;

namespace Ictclas.Cli.Formats;

/// <summary>Where a line came from.</summary>
internal readonly record struct Origin(string File, long Line);

/// <summary>One thread's room for results.</summary>
internal sealed class Scratch
{
    private Range[] words = [];

    public AnalysisBuffer Analysis { get; } = new();

    public Span<Range> RoomForWords(int count) => words.Length >= count ? words : words = new Range[count * 3 / 2];
}

/// <summary>Analyzes one line and writes the result, with its line ending.</summary>
internal abstract class LineFormat
{
    public static readonly string[] Names = ["tagged", "words", "pku", "jsonl", "conllu"];

    public static LineFormat Named(string name, AnalyzerOptions options) => name switch
    {
        "tagged" => new TaggedFormat(new LexicalAnalyzer(options)),
        "words" => new WordsFormat(new LexicalAnalyzer(options)),
        "pku" => new PkuFormat(options),
        "jsonl" => new JsonFormat(new LexicalAnalyzer(options)),
        _ => new ConlluFormat(options),
    };

    public abstract void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output);

    /// <summary>What a scheme calls a tag of the corpus. A tag of the user's own keeps its name.</summary>
    protected static string Rename(string tag, TagScheme scheme) =>
        scheme == TagScheme.Pku ? tag : PartOfSpeech.Find(tag)?.NameIn(scheme) ?? tag;
}
