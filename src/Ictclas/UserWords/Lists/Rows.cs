using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>
/// The rows of a word list: its lines without blanks, comments and invisible characters, and joined where a quoted cell
/// runs over several.
/// </summary>
internal sealed class Rows
{
    private const int SampleSize = 64;
    private const int MostTitleLines = 2;

    private readonly LineReader lines;
    private readonly RimeTable rime;
    private readonly LinkedList<(long Line, string Text)> ahead = [];

    public Rows(LineReader lines)
    {
        (this.lines, rime) = (lines, new RimeTable(lines.Name));
        if (BinaryLists.ByName(Name) is string cause)
        {
            throw new InputException(Name, 0, cause);
        }

        while (ahead.Count < SampleSize && TryReadLine(out ReadOnlySpan<char> text))
        {
            // Excel may name its separator.
            if (!(lines.Line == 1 && text is ['s', 'e', 'p', '=', _]))
            {
                ahead.AddLast((lines.Line, text.ToString()));
            }
        }

        DropTitle();

        if (ahead.First?.Value is (long line, string first) && FormatOf(first.Trim(), ahead.Count) is string format)
        {
            throw new InputException(Name, line, $"this is {format}, not a word list; put each word on its own line");
        }
    }

    public string Name => lines.Name;

    /// <summary>The first lines, until they are read.</summary>
    public IEnumerable<(long Line, string Text)> Sample => ahead;

    /// <summary>Where the last row began.</summary>
    public long Line { get; private set; }

    public bool TryRead(char separator, out ReadOnlySpan<char> row)
    {
        if (!TryTake(out long line, out row))
        {
            return false;
        }

        Line = line;
        separator = separator == ' ' ? '\t' : separator;
        if (row.Contains('"') && !Fields.IsClosed(row, separator))
        {
            row = Join(row.ToString(), separator);
        }

        return true;
    }

    // A title is a line of one cell, above the header.
    private void DropTitle()
    {
        static bool IsTitle(string row) => !row.AsSpan().Trim(",;\t ").ContainsAny(",;\t");
        int titles = ahead.TakeWhile(row => IsTitle(row.Text)).Count();
        if (titles <= MostTitleLines && titles < ahead.Count && Layout.IsHeader(ahead.ElementAt(titles).Text))
        {
            for (int i = 0; i < titles; i++)
            {
                ahead.RemoveFirst();
            }
        }
    }

    private string? FormatOf(string first, int count)
    {
        bool isNamedJson = Name.Contains(".json", StringComparison.OrdinalIgnoreCase);
        bool isJson = first is ['[' or '{', '"' or '{' or '[', _, ..] || (first is ['[' or '{', ..] && isNamedJson);
        bool Opens(string start) => first.StartsWith(start, StringComparison.OrdinalIgnoreCase);
        return isJson ? "JSON" : count > 1 && (Opens("<?xml") || Opens("<!DOCTYPE")) ? "XML or HTML" : null;
    }

    // "# text" is a comment, but "#topic" is a word, and so is the # of "# 5 w".
    private static ReadOnlySpan<char> WithoutComment(ReadOnlySpan<char> text)
    {
        for (int at = text.IndexOf('#'); at >= 0 && at < text.Length - 1; at++)
        {
            bool standsApart = text[at] == '#' && text[at + 1] == ' ' && (at == 0 || text[at - 1] is ' ' or '\t');
            if (standsApart && !text[..at].Contains('"') && !Fields.AreFields(text[(at + 1)..]))
            {
                return text[..at];
            }
        }

        return text;
    }

    // If the quotation never closes, the lines are put back, so that only the first is the bad one.
    private string Join(string first, char separator)
    {
        var taken = new List<(long Line, string Text)>();
        string row = first;
        while (row.Length <= DictionaryReader.MaxLine && TryTake(out long line, out ReadOnlySpan<char> next))
        {
            taken.Add((line, next.ToString()));
            row = $"{row}\n{next}";
            if (next.Contains('"') && Fields.IsClosed(row, separator))
            {
                return row;
            }
        }

        taken.Reverse();
        taken.ForEach(line => ahead.AddFirst(line));
        return first;
    }

    private bool TryTake(out long line, out ReadOnlySpan<char> text)
    {
        if (ahead.First?.Value is (long number, string held))
        {
            ahead.RemoveFirst();
            line = number;
            text = held;
            return true;
        }

        bool found = TryReadLine(out text);
        line = lines.Line;
        return found;
    }

    private bool TryReadLine(out ReadOnlySpan<char> text)
    {
        while (lines.TryRead(out text))
        {
            text = WithoutComment(rime.Strip(Characters.WithoutInvisible(text), lines.Line));
            if (!text.IsWhiteSpace())
            {
                return true;
            }
        }

        return false;
    }
}
