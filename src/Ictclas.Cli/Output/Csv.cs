using System.Buffers;

namespace Ictclas.Cli.Output;

/// <summary>Rows for a spreadsheet.</summary>
internal static class Csv
{
    // Spreadsheets for East Asian languages start a formula at the full-width signs too.
    private const string FormulaSigns = "=+-@＝＋－＠\t\r";

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    public static bool IsNameOfOne(string? path) => Path.GetExtension(path)?.ToUpperInvariant() is ".CSV" or ".TSV";

    public static string Row(params string[] cells) => string.Join(',', cells.Select(cell => Cell(cell, ","))) + "\n";

    /// <summary>A cell that a spreadsheet will show as this text, and never run as a formula.</summary>
    public static string Cell(string text, string separator)
    {
        text = text.AsSpan().TrimStart(' ') is [char first, ..] && FormulaSigns.Contains(first) ? "'" + text : text;
        return text.AsSpan().ContainsAny(NeedQuotes) || text.Contains(separator, StringComparison.Ordinal)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }
}
