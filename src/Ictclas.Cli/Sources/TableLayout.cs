using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace Ictclas.Cli.Sources;

/// <summary>How a CSV or TSV file is laid out, as its first lines show.</summary>
/// <param name="Separator">What stands between cells.</param>
/// <param name="HeaderRow">How many rows stand above the header, such as a title.</param>
/// <param name="Header">The names of the columns.</param>
/// <param name="Column">The one that holds the texts.</param>
internal sealed record TableLayout(string Separator, int HeaderRow, string[] Header, int Column)
{
    public const int SampledLines = 50;

    private static readonly string[] Separators = [",", "\t", ";", "|", "，"];

    /// <exception cref="InputException">No row names the column.</exception>
    public static TableLayout Find(string file, List<string> sample, string column)
    {
        // A file of one column shows no separator, so the first of these is taken.
        bool isCsv = file.Contains(".csv", StringComparison.OrdinalIgnoreCase);
        string[] separators = sample is [['s', 'e', 'p', '=', char named], ..]
            ? [$"{named}"]
            : isCsv ? Separators : ["\t", .. Separators];
        List<TableLayout> readings =
        [
            .. from separator in separators
               from row in RowsOf(sample, separator).Index()
               select new TableLayout(separator, row.Index, row.Item, IndexOf(column, row.Item)),
        ];

        // A title may repeat a column's name, but the header has more cells.
        if (readings.Where(reading => reading.Column >= 0).MaxBy(reading => reading.Filled) is TableLayout found)
        {
            return found;
        }

        TableLayout? likeliest = readings.GroupBy(reading => (reading.Separator, reading.Header.Length))
            .MaxBy(alike => alike.Count() * (alike.Key.Length - 1))?
            .OrderBy(reading => reading.Filled * 2 <= reading.Header.Length)
            .First();
        string columns =
            likeliest is null ? "the file is empty" : $"the columns are {string.Join(", ", likeliest.Header)}";
        throw new InputException(file, 0, $"there is no column '{column}'; {columns}");
    }

    /// <summary>A parser that keeps empty rows, and takes a stray quotation mark for text.</summary>
    public static CsvParser Parser(TextReader text, string separator, Action? onStrayQuote = null) => new(
        text,
        new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            IgnoreBlankLines = false,
            MaxFieldSize = LexicalAnalyzer.MaxTextLength,
            ExceptionMessagesContainRawData = false,
            BadDataFound = _ => onStrayQuote?.Invoke(),
        });

    private int Filled => Header.Count(cell => cell.Length > 0);

    private static int IndexOf(string column, string[] cells) => Array.IndexOf(cells, column) is int exact and >= 0
        ? exact
        : Array.FindIndex(cells, cell => cell.Trim().Equals(column.Trim(), StringComparison.OrdinalIgnoreCase));

    private static IEnumerable<string[]> RowsOf(List<string> lines, string separator)
    {
        using CsvParser parser = Parser(new StringReader(string.Concat(lines.Select(line => line + "\n"))), separator);
        while (parser.Read())
        {
            yield return parser.Record!;
        }
    }
}
