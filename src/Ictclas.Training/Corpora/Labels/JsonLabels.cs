using System.Text;
using System.Text.Json;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>
/// Reads the records of doccano, of Label Studio and of our own <c>jsonl</c>, on lines or in an array.
/// </summary>
internal sealed class JsonLabels(KindNames kinds)
{
    private const string Unknown = "the record is not a text with labels, each with a start, an end and a kind";

    // What each program calls each field.
    private static readonly string[] TextFields = ["text", "data", "content"];
    private static readonly string[] ListFields = ["entities", "label", "labels", "spans", "ner"];
    private static readonly string[] StartFields = ["start", "start_offset"];
    private static readonly string[] EndFields = ["end", "end_offset"];
    private static readonly string[] KindFields = ["kind", "label", "labels", "type"];

    public List<GoldLine> Read(List<Row> rows)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(string.Join('\n', rows.Select(row => row.Text)));
        var options = new JsonReaderOptions { AllowMultipleValues = true, AllowTrailingCommas = true };
        var reader = new Utf8JsonReader(bytes, options);
        var lines = new List<GoldLine>();
        (int line, int counted) = (0, 0);
        try
        {
            while (reader.Read())
            {
                line += bytes.AsSpan(counted..(int)reader.TokenStartIndex).Count((byte)'\n');
                counted = (int)reader.TokenStartIndex;
                if (reader.TokenType is not (JsonTokenType.StartArray or JsonTokenType.EndArray))
                {
                    using JsonDocument record = JsonDocument.ParseValue(ref reader);
                    lines.AddRange(LinesOf(record.RootElement, rows[line]));
                }
            }
        }
        catch (JsonException)
        {
            throw rows[line].Error("the record that starts here, or what follows it, is not valid JSON");
        }

        return lines;
    }

    private static JsonElement? Field(JsonElement record, params string[] names) => names
        .Select(name => record.TryGetProperty(name, out JsonElement value) ? value : (JsonElement?)null)
        .FirstOrDefault(value => value is { ValueKind: not JsonValueKind.Null });

    private static JsonElement Required(JsonElement record, params string[] names) =>
        Field(record, names) ?? throw new FormatException();

    // Label Studio keeps the text in an object, under whatever name the project gave it.
    private static string TextOf(JsonElement record)
    {
        JsonElement text = Required(record, TextFields);
        if (text.ValueKind == JsonValueKind.Object)
        {
            text = Field(text, "text")
                ?? text.EnumerateObject().First(field => field.Value.ValueKind == JsonValueKind.String).Value;
        }

        return text.GetString()!;
    }

    // Null for a task of Label Studio's that nobody has labelled. Of several annotations, the last counts.
    private static IEnumerable<JsonElement>? MarksOf(JsonElement record)
    {
        if (Field(record, ListFields) is JsonElement list)
        {
            return list.EnumerateArray();
        }

        JsonElement[] annotations = [.. Required(record, "annotations", "completions").EnumerateArray()];
        if (Array.Exists(annotations, annotation => Field(annotation, StartFields) is not null))
        {
            return annotations;
        }

        static bool IsDone(JsonElement annotation) => Field(annotation, "was_cancelled")?.GetBoolean() != true;
        return annotations.Where(IsDone).Select(SpansOfAnnotation).LastOrDefault();
    }

    // Its results may also be relations and choices, which have no place in the text.
    private static IEnumerable<JsonElement> SpansOfAnnotation(JsonElement annotation) =>
        from result in Required(annotation, "result").EnumerateArray()
        let value = Field(result, "value")
        where value is JsonElement span && Field(span, StartFields) is not null
        select value!.Value;

    private static Span SpanOf(JsonElement mark, params string[] labelFields)
    {
        if (mark.ValueKind == JsonValueKind.Array)
        {
            return new Span(mark[0].GetInt32(), mark[1].GetInt32(), mark[2].ToString(), Quote: null);
        }

        JsonElement label = Required(mark, labelFields);
        return new Span(
            Required(mark, StartFields).GetInt32(),
            Required(mark, EndFields).GetInt32(),
            (label.ValueKind == JsonValueKind.Array ? label[0] : label).ToString(),
            Field(mark, "text")?.GetString());
    }

    private GoldLine[] LinesOf(JsonElement record, Row row)
    {
        try
        {
            // In its short export, Label Studio leaves the list out of a text that has no names.
            bool hasNoNames = Field(record, "annotation_id") is not null && Field(record, ListFields) is null;
            IEnumerable<JsonElement>? marks = hasNoNames ? [] : MarksOf(record);
            return marks is null ? [] : [LineOf(record, marks, row)];
        }
        catch (Exception error) when (error is InvalidOperationException or FormatException or IndexOutOfRangeException)
        {
            throw row.Error(Unknown);
        }
    }

    private GoldLine LineOf(JsonElement record, IEnumerable<JsonElement> marks, Row row)
    {
        var text = new SpannedText(TextOf(record), row);
        IEnumerable<Tagged> names =
            from mark in marks
            let span = SpanOf(mark, KindFields)
            select text.Place(span) with { Tag = kinds.TagOf(span.Label) };
        GoldLine line = text.WithNames([.. names.Where(name => name.Length > 0)]);

        JsonElement[] tokens = [.. Field(record, "tokens")?.EnumerateArray() ?? Enumerable.Empty<JsonElement>()];
        bool areOurs = Array.TrueForAll(
            tokens, token => token.ValueKind == JsonValueKind.Object && Field(token, "tag") is not null);
        static (string, string) WordOf(JsonElement token) =>
            (Required(token, "text").GetString()!, Required(token, "tag").GetString()!);
        return tokens.Length > 0 && areOurs ? text.WithWords(line, tokens.Select(WordOf)) : line;
    }
}
