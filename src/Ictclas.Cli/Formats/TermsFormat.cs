using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>The terms for a search engine, with spaces between.</summary>
internal sealed class TermsFormat(Func<string, string[]> termsOf) : LineFormat
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        output.Add(string.Join(' ', termsOf(text.ToString())));
        output.Add('\n');
    }
}

/// <summary>A line for each sentence, and none for an empty text.</summary>
internal sealed class SentencesFormat : LineFormat
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        foreach (Range sentence in LexicalAnalyzer.SplitSentences(text))
        {
            output.Settle();
            output.Add(text[sentence]);
            output.Add('\n');
        }
    }
}
