using Ictclas.Cascade;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Formats;

/// <summary>A JSON object for each line. Offsets count code points, so that a Python slice works.</summary>
internal sealed class JsonFormat(LexicalAnalyzer analyzer) : LineFormat(analyzer)
{
    public static string NameOf(EntityKind kind) => kind switch { EntityKind.Person => "person", EntityKind.Place => "place", _ => "organization" };

    public override void Write(ReadOnlySpan<char> text, Origin origin, TextWorkspace work, Utf8Buffer output)
    {
        TextResult result = Analyzer.Pipeline.Run(text, work, tag: true);
        output.Add("{\"text\":"u8);
        output.AddJson(text);
        output.Add(",\"tokens\":["u8);
        WriteSpans(text, result, entities: false, output);
        output.Add("],\"entities\":["u8);
        WriteSpans(text, result, entities: true, output);
        output.Add("]}\n"u8);
    }

    private static int CodePoints(ReadOnlySpan<char> text)
    {
        int count = text.Length;
        for (int i = 1; i < text.Length; i++)
        {
            count -= char.IsSurrogatePair(text[i - 1], text[i]) ? 1 : 0;
        }

        return count;
    }

    private void WriteSpans(ReadOnlySpan<char> text, TextResult result, bool entities, Utf8Buffer output)
    {
        int unit = 0, point = 0, first = output.Length;
        foreach (ref readonly Word word in entities ? result.Entities() : result.Tokens(Analyzer.Granularity))
        {
            (point, unit) = (point + CodePoints(text[unit..word.Start]), word.Start);
            output.Add(output.Length > first ? ",{\"text\":"u8 : "{\"text\":"u8);
            output.AddJson(text[word.Start..word.End]);
            output.Add(",\"start\":"u8);
            output.Add(point);
            output.Add(",\"end\":"u8);
            output.Add(point + CodePoints(text[word.Start..word.End]));
            output.Add(entities ? ",\"kind\":"u8 : ",\"tag\":"u8);
            output.AddJson(entities ? NameOf(TextResult.KindOf(word)) : result.TagOf(word, Analyzer.TagNames));
            output.Add('}');
        }
    }
}
