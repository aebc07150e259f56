using Ictclas.Cli.Output;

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
            output.Add(text[word]);
            output.Add(' ');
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
        analyzer.AnalyzeInto(text, scratch.Analysis);
        foreach (ref readonly TokenSpan token in scratch.Analysis.Tokens)
        {
            output.Settle();
            output.Add(text[token.Start..token.End]);
            output.Add('/');
            output.Add(token.Tag);
            output.Add(' ');
        }

        output.Length -= scratch.Analysis.Tokens.IsEmpty ? 0 : 1;
        output.Add('\n');
    }
}
