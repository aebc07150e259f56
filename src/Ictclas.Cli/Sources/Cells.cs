using CsvHelper;

namespace Ictclas.Cli.Sources;

internal enum RowKind
{
    /// <summary>A title or an empty line, which is copied as it is.</summary>
    Aside,
    Header,
    Data,
}

/// <summary>A row as it was written, with as many cells as its table's header.</summary>
internal sealed record TableRow(string Text, RowKind Kind, TableLayout Layout);

/// <summary>
/// One column of a CSV or TSV file. Every row gives a text, which is empty unless the row holds data.
/// </summary>
internal sealed class Cells(LineReader lines, string column) : Texts(lines)
{
    private CsvParser? parser;
    private TableLayout? layout;
    private bool hasStrayQuote;

    public override bool TryRead(out ReadOnlySpan<char> text, out Origin origin)
    {
        parser ??= Start();
        origin = new Origin(Lines.Name, parser.RawRow + 1);
        text = [];
        if (ReadRow(origin.Line) is not string[] cells)
        {
            return false;
        }

        string row = parser.RawRecord.TrimEnd('\n');
        int index = parser.Row - 1;
        RowKind kind = index == layout!.HeaderRow ? RowKind.Header
            : index < layout.HeaderRow ||
                string.IsNullOrWhiteSpace(row.Replace("\t", "", StringComparison.Ordinal)) ? RowKind.Aside
            : RowKind.Data;
        text = kind == RowKind.Data && layout.Column < cells.Length ? cells[layout.Column] : [];
        origin =
            origin with { Row = new TableRow(kind == RowKind.Data ? Fit(row, cells, origin.Line) : row, kind, layout) };
        return true;
    }

    public override void Dispose()
    {
        parser?.Dispose();
        base.Dispose();
    }

    private CsvParser Start()
    {
        List<string> sample = [.. Lines.ReadLines().Take(TableLayout.SampledLines)];
        layout = TableLayout.Find(Lines.Name, sample, column);
        return TableLayout.Parser(
            new LineText(sample.Concat(Lines.ReadLines())), layout.Separator, () => hasStrayQuote = true);
    }

    private string[]? ReadRow(long line)
    {
        const string Unclosed = "a quotation mark opens a cell in this row, and does not close it";
        try
        {
            hasStrayQuote = false;
            string[]? cells = parser!.Read() ? parser.Record : null;

            // Within one line a stray mark is harmless, but across lines it has swallowed other rows.
            bool hasSwallowed = hasStrayQuote && parser.RawRecord.AsSpan().TrimEnd('\n').Contains('\n');
            return hasSwallowed ? throw new InputException(Lines.Name, line, Unclosed) : cells;
        }
        catch (MaxFieldSizeException)
        {
            throw new InputException(Lines.Name, line, Unclosed);
        }
    }

    private string Fit(string row, string[] cells, long line)
    {
        int spare = cells.Length - layout!.Header.Length;
        if (spare <= 0)
        {
            return row + string.Concat(Enumerable.Repeat(layout.Separator, -spare));
        }

        string cause = $"the row has {cells.Length} cells and the header {layout.Header.Length}; " +
            "a cell that holds the separator must be in quotation marks";
        return row.EndsWith(string.Concat(Enumerable.Repeat(layout.Separator, spare)), StringComparison.Ordinal)
            ? row[..^spare]
            : throw new InputException(Lines.Name, line, cause);
    }

    /// <summary>Lines as one text again, for the parser.</summary>
    private sealed class LineText(IEnumerable<string> lines) : TextReader
    {
        private readonly IEnumerator<string> rest = lines.GetEnumerator();
        private ReadOnlyMemory<char> unread;

        public override int Read(char[] buffer, int index, int count)
        {
            unread = unread.IsEmpty && rest.MoveNext() ? (rest.Current + "\n").AsMemory() : unread;
            int length = Math.Min(count, unread.Length);
            unread.Span[..length].CopyTo(buffer.AsSpan(index));
            unread = unread[length..];
            return length;
        }

        protected override void Dispose(bool disposing)
        {
            rest.Dispose();
            base.Dispose(disposing);
        }
    }
}
