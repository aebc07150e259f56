using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>A JSON object for each line. Offsets count code points, so that a Python slice works.</summary>
internal sealed class JsonFormat(AnalyzerOptions options, WordFilter? filter) : LineFormat
{
    private readonly LexicalAnalyzer analyzer = new(options);

    public override bool WritesJson => true;
    public static string NameOf(EntityKind kind) => kind switch
    {
        EntityKind.Person => "person",
        EntityKind.Place => "place",
        _ => "organization",
    };

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        analyzer.AnalyzeInto(text, scratch.Analysis);
        output.Add("{\"text\":"u8);
        output.AddJson(text);
        output.Add(",\"tokens\":["u8);
        var spans = new SpanList(text, output);
        foreach (TokenSpan token in scratch.Analysis.Tokens)
        {
            if (filter?.Keeps(text[token.Start..token.End], token.Tag, options.Model) != false)
            {
                spans.Add(token.Start, token.End, ",\"tag\":"u8, token.Tag);
            }
        }

        output.Add("],\"entities\":["u8);
        spans = new SpanList(text, output);
        foreach (EntitySpan entity in scratch.Analysis.Entities)
        {
            spans.Add(entity.Start, entity.End, ",\"kind\":"u8, NameOf(entity.Kind));
        }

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

    /// <summary>Writes the items of an array, which come in order of start.</summary>
    private ref struct SpanList(ReadOnlySpan<char> text, Utf8Buffer output)
    {
        private readonly ReadOnlySpan<char> text = text;
        private bool started;
        private int unit;
        private int point;

        public void Add(int start, int end, ReadOnlySpan<byte> key, string value)
        {
            point += CodePoints(text[unit..start]);
            unit = start;
            output.Settle();
            output.Add(started ? ",{\"text\":"u8 : "{\"text\":"u8);
            started = true;
            output.AddJson(text[start..end]);
            output.Add(",\"start\":"u8);
            output.Add(point);
            output.Add(",\"end\":"u8);
            output.Add(point + CodePoints(text[start..end]));
            output.Add(key);
            output.AddJson(value);
            output.Add('}');
        }
    }
}
