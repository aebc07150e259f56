using System.Text.RegularExpressions;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>A line of a file, without the whitespace at its end.</summary>
internal sealed record Row(string File, long Line, string Text)
{
    public InputException Error(string cause) => new(File, Line, cause);
}

/// <summary>A file of labels in any layout. Evaluation, training and tuning all read theirs through this.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="Lines">Its texts, none of them empty.</param>
/// <param name="Warnings">What it has that was ignored.</param>
internal sealed partial record LabelFile(string Name, List<GoldLine> Lines, string[] Warnings)
{
    public static LabelFile Read(string path, Decoding decoding)
    {
        using LineReader lines = LineReader.Open(path, decoding);
        return Read(lines);
    }

    public static LabelFile Read(LineReader reader)
    {
        List<Row> rows = [.. reader.ReadLines().Select(line => new Row(reader.Name, reader.Line, line.TrimEnd()))];
        var kinds = new KindNames();
        List<GoldLine> lines = [.. Parse(rows, kinds).Where(line => line.Text.Length > 0)];
        if (lines.Count == 0)
        {
            throw new InputException(reader.Name, 0, "the file has no words");
        }

        return new LabelFile(reader.Name, lines, kinds.Warning is string warning ? [$"{reader.Name}: {warning}"] : []);
    }

    private static IEnumerable<GoldLine> Parse(List<Row> rows, KindNames kinds)
    {
        List<Row> filled = rows.FindAll(row => row.Text.Length > 0);
        if (filled.Count == 0)
        {
            return [];
        }

        return OpensJson().IsMatch(filled[0].Text) ? new JsonLabels(kinds).Read(rows)
            : WordLabels.IsConllu(filled) ? Blocks(rows).Select(WordLabels.OfConllu)
            : ColumnLabels.Detect(filled, kinds) is ColumnLabels columns ? Blocks(rows).Select(columns.Read)
            : WordLabels.IsTagged(filled) ? filled.Select(row => CorpusReader.Parse(row.Text, row.File, row.Line))
            : WordLabels.OfSpacedWords(filled);
    }

    // The runs of rows between empty ones.
    private static IEnumerable<List<Row>> Blocks(List<Row> rows)
    {
        for (int start = 0, end; start < rows.Count; start = end + 1)
        {
            end = rows.FindIndex(start, row => row.Text.Length == 0) is int blank and >= 0 ? blank : rows.Count;
            if (end > start)
            {
                yield return rows[start..end];
            }
        }
    }

    // An object or an array of them, but not a bracket that is the first word of a text.
    [GeneratedRegex("""^\s*(\{\s*("\S|$)|\[\s*(\{|\]$|$))""")]
    private static partial Regex OpensJson();
}
