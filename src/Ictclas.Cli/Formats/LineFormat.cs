using Ictclas.Cascade;
using Ictclas.Cli.Output;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cli.Formats;

/// <summary>Where a line came from.</summary>
internal readonly record struct Origin(string File, long Line);

/// <summary>Analyzes one line and writes the result, with its line ending.</summary>
internal abstract class LineFormat(LexicalAnalyzer analyzer)
{
    public static readonly string[] Names = ["tagged", "words", "pku", "jsonl", "conllu"];

    public LexicalAnalyzer Analyzer => analyzer;

    public static LineFormat Named(string name, LexicalAnalyzer analyzer) => name switch
    {
        "tagged" or "words" => new WordsFormat(analyzer, tagged: name == "tagged"),
        "pku" => new PkuFormat(analyzer),
        "jsonl" => new JsonFormat(analyzer),
        _ => new ConlluFormat(analyzer),
    };

    public abstract void Write(ReadOnlySpan<char> text, Origin origin, TextWorkspace work, Utf8Buffer output);
}

/// <summary><c>王小明/nr 在/p</c>, or the same without tags.</summary>
internal sealed class WordsFormat(LexicalAnalyzer analyzer, bool tagged) : LineFormat(analyzer)
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, TextWorkspace work, Utf8Buffer output)
    {
        TextResult result = Analyzer.Pipeline.Run(text, work, tagged);
        ReadOnlySpan<Word> words = result.Tokens(Analyzer.Granularity);
        foreach (ref readonly Word word in words)
        {
            output.Add(text[word.Start..word.End]);
            if (tagged)
            {
                output.Add('/');
                output.Add(result.TagOf(word, Analyzer.TagNames));
            }

            output.Add(' ');
        }

        output.Length -= words.IsEmpty ? 0 : 1;
        output.Add('\n');
    }
}

/// <summary>The corpus's own format: fine words, and compounds as <c>[中国/ns 人民/n 银行/n]nt</c>.</summary>
internal sealed class PkuFormat(LexicalAnalyzer analyzer) : LineFormat(analyzer)
{
    public override void Write(ReadOnlySpan<char> text, Origin origin, TextWorkspace work, Utf8Buffer output)
    {
        TextResult result = Analyzer.Pipeline.Run(text, work, tag: true);
        int next = 0, start = output.Length;
        foreach (ref readonly Word word in result.Tokens(Granularity.Fine))
        {
            Word compound = next < result.Compounds.Count ? result.Whole(result.Compounds[next]) : new Word { Start = -1 };
            output.Add(output.Length > start ? " "u8 : []);
            output.Add(compound.Start == word.Start ? "["u8 : []);
            output.Add(text[word.Start..word.End]);
            output.Add('/');
            output.Add(result.TagOf(word, Analyzer.TagNames));
            if (compound.End == word.End)
            {
                output.Add(']');
                output.Add(TagSet.All[compound.Tag].Name);
                next++;
            }
        }

        output.Add('\n');
    }
}
