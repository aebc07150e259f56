using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>The words that pass a filter, with or without their tags.</summary>
internal sealed class FilteredFormat(AnalyzerOptions options, WordFilter filter, bool withTags) : LineFormat
{
    private readonly LexicalAnalyzer analyzer = new(options);

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        Span<TokenSpan> tokens = scratch.RoomForTokens(text.Length);
        string separator = "";
        foreach ((int start, int end, string tag) in tokens[..analyzer.Analyze(text, tokens)])
        {
            if (filter.Keeps(text[start..end], tag, options.Model))
            {
                output.Settle();
                output.Add(separator);
                output.Add(text[start..end]);
                output.Add(withTags ? "/" + tag : "");
                separator = " ";
            }
        }

        output.Add('\n');
    }
}
