using System.Text;

namespace Ictclas.Cli.Output;

/// <summary>Rows of text in aligned columns. A column of numbers is aligned on the right.</summary>
internal sealed class Table(params string[] header)
{
    /// <summary>A cell that is wider than this pushes on its own row alone.</summary>
    private const int WidestColumn = 40;

    private readonly List<string[]> rows = [header];

    public void Add(params string[] cells) => rows.Add(cells);

    public override string ToString()
    {
        var text = new StringBuilder();
        int[] columns = [.. Enumerable.Range(0, rows[0].Length)];
        int[] widths = [.. columns.Select(column => rows.Max(row => Math.Min(Width(row[column]), WidestColumn)))];
        bool[] numeric = [.. columns.Select(column => rows.Skip(1).All(row => IsNumber(row[column])))];
        string Pad(string cell, int column)
        {
            string padding = new(' ', Math.Max(widths[column] - Width(cell), 0));
            return numeric[column] ? padding + cell : cell + padding;
        }

        foreach (string[] row in rows)
        {
            text.Append(string.Join("  ", row.Select(Pad)).TrimEnd()).Append('\n');
        }

        return text.ToString();
    }

    private static bool IsNumber(string cell) => cell.All(unit => unit is (>= '0' and <= '9') or '.' or '-');
    // Chinese characters take two columns of a terminal.
    private static int Width(string cell) =>
        cell.Length + cell.Count(unit => unit >= '\u2E80' && !char.IsSurrogate(unit));
}
