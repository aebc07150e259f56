namespace Ictclas.UserWords.Lists;

/// <summary>
/// Takes an entry, and returns what is wrong with it or null. The frequency is NaN if the line has none.
/// </summary>
internal delegate string? EntrySink(ReadOnlySpan<char> word, UserTag? tag, double frequency);

/// <summary>Reads word lists, by the rules in docs/dictionaries.md.</summary>
internal sealed class DictionaryReader
{
    public const int MaxLine = 4096;

    private readonly Rows rows;
    private readonly EntrySink sink;
    private readonly Action<InputException>? skipped;
    private readonly Layout layout;
    private readonly Dialect dialect;
    private readonly EntryParser parser;
    private readonly List<(long Line, string Text)> undecided = [];
    private readonly Suspicions suspicions = new();

    private DictionaryReader(Rows rows, EntrySink sink, Action<InputException>? skipped)
    {
        (this.rows, this.sink, this.skipped) = (rows, sink, skipped);
        List<string> sample = [.. rows.Sample.Select(row => row.Text)];
        Layout? headed = Layout.OfHeader(rows.Name, sample);
        dialect = new Dialect(headed is null ? sample : []);
        sample = sample.ConvertAll(row => dialect.Plain(row).ToString());
        layout = headed ?? Layout.OfRows(rows.Name, sample);
        parser = new EntryParser(layout, sample);
    }

    /// <param name="lines">The file.</param>
    /// <param name="sink">Takes each entry.</param>
    /// <param name="skipped">Hears of each bad line. Null to throw at the first.</param>
    /// <returns>What was read as the rules say, but may have been meant otherwise.</returns>
    public static string[] Read(LineReader lines, EntrySink sink, Action<InputException>? skipped = null)
    {
        var reader = new DictionaryReader(new Rows(lines), sink, skipped);
        reader.ReadAll();
        return [.. reader.suspicions.All().Select(doubt => $"{lines.Name}:{doubt.Line}: {doubt.Cause}")];
    }

    private void ReadAll()
    {
        if (layout.Header.Length > 0)
        {
            rows.TryRead(layout.Separator, out _);
        }
        else if (rows.Sample.FirstOrDefault(row => Layout.IsHeader(row.Text)) is { Line: > 0 } header)
        {
            // Without it the columns would be misread, so this cannot be skipped.
            const string Cause = "a header row must come before the entries, and name the column of words";
            throw new InputException(rows.Name, header.Line, Cause);
        }

        while (rows.TryRead(layout.Separator, out ReadOnlySpan<char> text))
        {
            Take(rows.Line, text, canWait: true);
        }

        foreach ((long line, string text) in undecided)
        {
            Take(line, text, canWait: false);
        }
    }

    private void Take(long line, ReadOnlySpan<char> text, bool canWait)
    {
        if (text.Length > MaxLine)
        {
            Reject(line, $"the line is longer than the limit of {MaxLine} characters; put each entry on its own line");
            return;
        }

        ReadOnlySpan<char> word = parser.Parse(dialect.Plain(text), canWait);
        if (parser.Fault is not null)
        {
            Reject(line, parser.Fault);
        }
        else if (parser.IsUndecided)
        {
            undecided.Add((line, text.ToString()));
        }
        else if (!word.IsEmpty)
        {
            UserTag? tag = parser.Tag;
            suspicions.Note(line, word, tag, isSpaced: !text.Contains('\t') && layout.Separator == ' ');
            Reject(line, sink(word, tag, parser.Frequency));
        }
    }

    private void Reject(long line, string? cause)
    {
        if (cause is not null)
        {
            var error = new InputException(rows.Name, line, cause);
            (skipped ?? throw error)(error);
        }
    }
}
