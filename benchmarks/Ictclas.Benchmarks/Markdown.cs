namespace Ictclas.Benchmarks;

internal static class Markdown
{
    /// <summary>A table from rows whose cells are already apart by bars.</summary>
    public static string Table(string header, params IEnumerable<string> rows) =>
        $"| {header} |\n|---{string.Concat(header.Where(unit => unit == '|').Select(_ => "|--:"))}|\n" +
            $"{string.Concat(rows.Select(row => $"| {row} |\n"))}";
}
