using System.Text;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Formats;

/// <summary>Copies each row of a table as it was written, and adds the result as one more cell.</summary>
/// <param name="inner">Writes the result.</param>
/// <param name="name">What the header calls the new column.</param>
/// <param name="forExcel">
/// Whether to start with a byte order mark, without which Excel takes the system's code page.
/// </param>
internal sealed class RowFormat(LineFormat inner, string name, bool forExcel) : LineFormat
{
    // The layout of the first table that has gone to this output. Any later one adds only its data.
    private TableLayout? first;
    private bool isLaterFile;

    public override void EndFile(long lines)
    {
        inner.EndFile(lines);
        isLaterFile = true;
    }

    public override void Write(ReadOnlySpan<char> text, Origin origin, Scratch scratch, Utf8Buffer output)
    {
        (string row, RowKind kind, TableLayout layout) = origin.Row!;
        if (kind == RowKind.Header)
        {
            CheckHeader(layout, origin);
        }

        if (isLaterFile && kind != RowKind.Data)
        {
            return;
        }

        output.Add(forExcel && origin.Line == 1 ? "\uFEFF" : "");
        output.Add(row);
        if (kind != RowKind.Aside)
        {
            output.Add(layout.Separator);
            output.Add(Csv.Cell(kind == RowKind.Header ? name : ResultOf(text, origin, scratch), layout.Separator));
        }

        output.Add('\n');
    }

    private string ResultOf(ReadOnlySpan<char> text, Origin origin, Scratch scratch)
    {
        (scratch.Inner.Length, scratch.Inner.Drain) = (0, null);
        inner.Write(text, origin, scratch, scratch.Inner);
        return Encoding.UTF8.GetString(scratch.Inner.Span).TrimEnd('\n');
    }

    private void CheckHeader(TableLayout layout, Origin origin)
    {
        first = isLaterFile ? first! : layout;
        string? cause = layout.Header.Contains(name)
            ? $"the table already has a column '{name}'; choose another with --result-field"
            : layout.Separator != first.Separator || !layout.Header.SequenceEqual(first.Header)
            ? "its columns are not those of the first table; give each table an output of its own"
            : null;
        if (cause is not null)
        {
            throw new InputException(origin.File, origin.Line, cause);
        }
    }
}
