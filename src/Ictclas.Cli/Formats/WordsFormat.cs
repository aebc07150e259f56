using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary><c>王小明 在</c>.</summary>
internal sealed class WordsFormat(LexicalAnalyzer analyzer) : LineFormat
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        Span<Range> words = scratch.RoomForWords(text.Length);
        int count = analyzer.Segment(text, words);
        foreach (Range word in words[..count])
        {
            output.Settle();
            output.AddWord(text[word], ' ');
        }

        output.Length -= count > 0 ? 1 : 0;
        output.Add('\n');
    }
}

/// <summary><c>王小明/nr 在/p</c>.</summary>
internal sealed class TaggedFormat(LexicalAnalyzer analyzer) : LineFormat
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        Span<TokenSpan> tokens = scratch.RoomForTokens(text.Length);
        int count = analyzer.Analyze(text, tokens);
        foreach (ref readonly TokenSpan token in tokens[..count])
        {
            output.Settle();
            output.AddWord(text[token.Start..token.End], '/');
            output.AddTag(token.Tag, ' ');
        }

        output.Length -= count > 0 ? 1 : 0;
        output.Add('\n');
    }
}
