using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

internal enum KeywordLayout
{
    Table,
    Words,
    Json,
}

/// <summary>The keywords of each text: a line for each text, or a table under its name.</summary>
internal sealed class KeywordFormat(
    LexicalAnalyzer analyzer,
    KeywordOptions options,
    KeywordLayout layout,
    bool namesTexts)
    : LineFormat
{
    public override bool WritesJson => layout == KeywordLayout.Json;

    /// <summary>Hears of each text's keywords, from any thread.</summary>
    public required Action<Keyword[]> Found { get; init; }

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output) =>
        Write(analyzer.ExtractKeywords(text.ToString(), options), origin, output);

    /// <summary>The origin's line is 0 for a whole file.</summary>
    public void Write(Keyword[] keywords, Origin origin, Utf8Buffer output)
    {
        Found(keywords);
        if (layout == KeywordLayout.Words)
        {
            // Each keyword is one field, even Mate60 Pro.
            output.Add(string.Join(' ', keywords.Select(keyword => keyword.Text.Replace(' ', '_'))));
            output.Add('\n');
        }
        else if (layout == KeywordLayout.Json)
        {
            WriteJson(keywords, origin, output);
        }
        else if (keywords.Length > 0)
        {
            string name = Terminal.Disarm(origin.Line > 0 ? $"{origin.File}:{origin.Line}" : origin.File);
            output.Add(namesTexts ? $"{name}\n{TableOf(keywords)}\n" : TableOf(keywords));
        }
    }

    private static string TableOf(Keyword[] keywords)
    {
        var table = new Table("keyword", "tag", "weight", "count");
        foreach (Keyword keyword in keywords)
        {
            table.Add(Terminal.Disarm(keyword.Text), keyword.Tag, $"{keyword.Weight:F3}", $"{keyword.Count}");
        }

        return table.ToString();
    }

    private static void WriteJson(Keyword[] keywords, Origin origin, Utf8Buffer output)
    {
        output.Add("{\"file\":"u8);
        output.AddJson(origin.File);
        output.Add(origin.Line > 0 ? $",\"line\":{origin.Line}" : "");
        output.Add(",\"keywords\":["u8);
        for (int i = 0; i < keywords.Length; i++)
        {
            output.Add(i > 0 ? ",{\"text\":"u8 : "{\"text\":"u8);
            output.AddJson(keywords[i].Text);
            output.Add(",\"tag\":"u8);
            output.AddJson(keywords[i].Tag);
            output.Add($",\"weight\":{keywords[i].Weight:G4},\"count\":{keywords[i].Count}}}");
        }

        output.Add("]}\n"u8);
    }
}
