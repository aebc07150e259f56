using System.Globalization;
using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>What the fields of a dictionary's line can be.</summary>
internal static class Fields
{
    public static bool IsKnownTag(ReadOnlySpan<char> field) =>
        field is [<= 'z', ..] && (TagSet.IndexOf(field) >= 0 || TagSet.IsForeign(field));

    /// <summary>Whether a text has nothing but frequencies and standard tags.</summary>
    public static bool AreFields(ReadOnlySpan<char> text)
    {
        for (text = text.Trim(); !text.IsEmpty;)
        {
            ReadOnlySpan<char> field = TakeFirst(ref text);
            if (!IsNumber(field, out _) && !IsKnownTag(field))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Removes the first whitespace-separated field from a trimmed text.</summary>
    public static ReadOnlySpan<char> TakeFirst(scoped ref ReadOnlySpan<char> text)
    {
        int space = 0;
        while (space < text.Length && !char.IsWhiteSpace(text[space]))
        {
            space++;
        }

        ReadOnlySpan<char> field = text[..space];
        text = text[space..].TrimStart();
        return field;
    }

    /// <summary>Whether every quoted cell of a row has its closing mark.</summary>
    public static bool IsClosed(ReadOnlySpan<char> row, char separator)
    {
        bool closed = true;
        while (closed && !row.IsEmpty)
        {
            closed = TakeCell(ref row, separator, out _);
        }

        return closed;
    }

    public static bool IsNumber(ReadOnlySpan<char> field, out double value)
    {
        value = 0;
        if (field.IsEmpty || (field[0] is not ('-' or '+' or '.') && !char.IsDigit(field[0])))
        {
            return false;
        }

        if (int.TryParse(field, NumberStyles.None, CultureInfo.InvariantCulture, out int whole))
        {
            value = whole;
            return true;
        }

        string narrow = string.Concat(field.ToString().Select(Characters.Narrow));
        return double.TryParse(
            narrow,
            NumberStyles.Float | NumberStyles.AllowThousands,
            CultureInfo.InvariantCulture,
            out value);
    }

    public static bool IsAsciiTag(ReadOnlySpan<char> field) =>
        !field.IsEmpty && char.IsAsciiLetter(field[0]) && Ascii.IsValid(field) && !field.Contains(' ');

    /// <summary>Removes the last whitespace-separated field from a trimmed text, unless it is the only one.</summary>
    public static ReadOnlySpan<char> TakeLast(scoped ref ReadOnlySpan<char> text)
    {
        int space = text.Length - 1;
        while (space >= 0 && !char.IsWhiteSpace(text[space]))
        {
            space--;
        }

        ReadOnlySpan<char> field = space < 0 ? [] : text[(space + 1)..];
        text = space < 0 ? text : text[..space].TrimEnd();
        return field;
    }

    /// <summary>Removes the first cell from a spreadsheet's row. False if its quotation marks do not close.</summary>
    public static bool TakeCell(scoped ref ReadOnlySpan<char> row, char separator, out ReadOnlySpan<char> cell)
    {
        row = row.TrimStart(' ');
        int close = row.StartsWith('"') ? ClosingQuote(row) : -1, from = Math.Max(close, 0);
        int end = row[from..].IndexOf(separator) is int found and >= 0 ? from + found : row.Length;
        bool quoted = close > 0 && row[(close + 1)..end].IsWhiteSpace(), closed = close > 0 || !row.StartsWith('"');
        cell = (quoted ? row[1..close].ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : row[..end]).Trim();
        row = row[Math.Min(end + 1, row.Length)..];
        return closed;
    }

    public static List<string> Cells(ReadOnlySpan<char> row, char separator)
    {
        var cells = new List<string>();
        while (!row.IsEmpty)
        {
            TakeCell(ref row, separator, out ReadOnlySpan<char> cell);
            cells.Add(cell.ToString());
        }

        return cells;
    }

    private static int ClosingQuote(ReadOnlySpan<char> row)
    {
        for (int i = 1; i < row.Length; i++)
        {
            if (row[i] == '"' && (++i == row.Length || row[i] != '"'))
            {
                return i - 1;
            }
        }

        return -1;
    }
}
