using System.Text.Json;

namespace Ictclas.Cli.Sources;

/// <summary>One field of each JSON Lines record. A null or an empty line is an empty text.</summary>
internal sealed class Fields(LineReader lines, string name) : Texts(lines)
{
    public override bool TryRead(out ReadOnlySpan<char> text, out Origin origin)
    {
        bool found = base.TryRead(out text, out origin);
        text = text.IsWhiteSpace() ? [] : Read(text, origin, name);
        return found;
    }

    /// <param name="record">The line.</param>
    /// <param name="origin">Where it stands.</param>
    /// <param name="field">The field that holds the text.</param>
    /// <param name="resultField">A field that it must not have yet.</param>
    public static string Read(ReadOnlySpan<char> record, Origin origin, string field, string? resultField = null)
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
                : value.ValueKind is not (JsonValueKind.String or JsonValueKind.Null) ? throw Bad(
                    $"the field '{field}' is not a string")
                : resultField is not null && root.TryGetProperty(resultField, out _) ? throw Bad(taken)
                : value.GetString() ?? "";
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
