using System.Text.Json;

namespace Ictclas.Cli.Sources;

/// <summary>Reads stop words: one to a line, several to a line, with quotes or counts, or as JSON.</summary>
internal static class StopList
{
    private const string Wrapping = "\"'“”‘’「」[]{}";
    private const int MostColumns = 3;

    private static readonly char[] Separators = [' ', '\t', '\u3000', ',', '，', '、', ';', '；', '|'];

    public static List<string> Read(LineReader reader)
    {
        List<string> lines = [.. reader.ReadLines()];
        return FromJson(string.Join('\n', lines), reader.Name) ?? [.. lines.SelectMany(WordsOf)];
    }

    // A list of marks may open with a bracket too, so only a file that is named as JSON must be JSON.
    private static List<string>? FromJson(string text, string name)
    {
        if (text.AsSpan().TrimStart() is not ['[' or '{', ..])
        {
            return null;
        }

        try
        {
            using var json = JsonDocument.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true });
            return [.. StringsOf(json.RootElement)];
        }
        catch (JsonException error) when (name.Contains(".json", StringComparison.OrdinalIgnoreCase))
        {
            throw new InputException(name, (error.LineNumber ?? 0) + 1, "this is not valid JSON");
        }
        catch (JsonException)
        {
            return null;
        }
    }

    // An object holds lists by language, or has the words as its keys.
    private static IEnumerable<string> StringsOf(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.String => [element.GetString()!],
        JsonValueKind.Array => element.EnumerateArray().SelectMany(StringsOf),
        JsonValueKind.Object =>
            element.EnumerateObject().SelectMany(pair => StringsOf(pair.Value).DefaultIfEmpty(pair.Name)),
        _ => [],
    };

    // The line itself always counts, since it may be a mark or a phrase.
    private static IEnumerable<string> WordsOf(string line)
    {
        string[] fields =
        [
            .. line.Split(Separators).Select(field => field.AsSpan().Trim(Wrapping).ToString()).Where(
                field => field.Length > 0),
        ];
        bool isPhrase = fields.Length == 2 && line.Trim().All(unit => char.IsAsciiLetter(unit) || unit == ' ');
        if (isPhrase || line.StartsWith("# ", StringComparison.Ordinal) || !line.Any(char.IsLetter))
        {
            return [line];
        }

        bool isCounted = fields.Length <= MostColumns && Array.Exists(fields, IsCount);
        return (isCounted ? fields.Where(field => !IsCount(field)).Take(1) : fields).Prepend(line);
    }

    private static bool IsCount(string field) => field.All(unit => char.IsAsciiDigit(unit) || unit == '.');
}
