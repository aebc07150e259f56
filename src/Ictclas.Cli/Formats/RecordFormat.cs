using System.Text;
using System.Text.Json;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Formats;

/// <summary>
/// Analyzes one field of each JSON Lines record, and adds the result. The rest of the record is copied as it is.
/// </summary>
internal sealed class RecordFormat(LineFormat inner, string field, string resultField) : LineFormat
{
    public override void EndFile(long lines) => inner.EndFile(lines);

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        if (!text.IsWhiteSpace())
        {
            string value = ReadField(text, origin, field, resultField);
            output.Add(text.TrimEnd()[..^1]);
            output.Add(',');
            output.AddJson(resultField);
            output.Add(':');
            WriteResult(value, origin, scratch, output);

            output.Add('}');
        }

        output.Add('\n');
    }

    private void WriteResult(string text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        if (inner is JsonFormat)
        {
            inner.Write(text, origin, scratch, output);
            output.Length--;
            return;
        }

        // It is quoted a part at a time, without its last line ending.
        void Quote(Utf8Buffer part)
        {
            output.AddEscaped(Encoding.UTF8.GetString(part.Span));
            output.Settle();
        }

        output.Add('"');
        (scratch.Inner.Length, scratch.Inner.Drain) = (0, Quote);
        inner.Write(text, origin, scratch, scratch.Inner);
        scratch.Inner.Length -= scratch.Inner.Length > 0 ? 1 : 0;
        Quote(scratch.Inner);
        output.Add('"');
    }

    public static string ReadField(ReadOnlySpan<char> record, Origin origin, string field, string? resultField = null)
    {
        InputException Bad(string cause) => new(origin.File, origin.Line, cause);

        try
        {
            var limits = new JsonDocumentOptions { MaxDepth = 1024 };
            using JsonDocument document = JsonDocument.Parse(record.ToString(), limits);
            JsonElement root = document.RootElement;
            string taken = $"the record already has a field '{resultField}'; choose another with --result-field";
            return root.ValueKind != JsonValueKind.Object ? throw Bad("the record is not a JSON object")
                : !root.TryGetProperty(field, out JsonElement value) ? throw Bad($"the record has no field '{field}'")
                : value.ValueKind != JsonValueKind.String ? throw Bad($"the field '{field}' is not a string")
                : resultField is not null && root.TryGetProperty(resultField, out _) ? throw Bad(taken)
                : value.GetString()!;
        }
        catch (JsonException error)
        {
            throw Bad($"the record is not valid JSON, from byte {error.BytePositionInLine + 1}");
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            throw Bad("the record holds half of a surrogate pair");
        }
    }
}
