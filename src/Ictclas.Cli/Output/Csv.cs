using System.Buffers;

namespace Ictclas.Cli.Output;

/// <summary>Rows for a spreadsheet.</summary>
internal static class Csv
{
    // Spreadsheets for East Asian languages start a formula at the full-width signs too.
    private const string FormulaSigns = "=+-@＝＋－＠\t\r";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static string Row(params string[] cells) => string.Join(',', cells.Select(Cell)) + "\n";

    private static string Cell(string text)
    {
        text = text.Length > 0 && FormulaSigns.Contains(text[0]) ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
