using System.Text;
using System.Text.RegularExpressions;

namespace Ictclas.Training.Corpora;

/// <summary>
/// Reads a gold file: a tagged corpus, words with spaces, CoNLL-U, BIO labels, or spans in JSON Lines.
/// </summary>
internal static partial class GoldReader
{
    public static List<GoldLine> Read(LineReader lines)
    {
        var rows = new List<Row>();
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            rows.Add(new Row(lines.Name, lines.Line, line.TrimEnd().ToString()));
        }

        List<Row> filled = rows.FindAll(row => row.Text.Length > 0);
        if (filled.Count == 0)
        {
            throw new InputException(lines.Name, 0, "the file has no words");
        }

        if (filled[0].Text.StartsWith("{\"", StringComparison.Ordinal))
        {
            return filled.ConvertAll(row => SpanRecords.Parse(row.Text, row.Error));
        }

        string[]? firstCells = filled.Find(row => !row.Text.StartsWith('#'))?.Text.Split('\t');
        if (firstCells is ["1" or "1-2", ..] and { Length: 10 })
        {
            return [.. Blocks(rows).Select(Conllu)];
        }

        if (BioRow().IsMatch(filled[0].Text))
        {
            return [.. Blocks(rows).Select(Bio)];
        }

        string[] sample = [.. filled.SelectMany(row => CorpusReader.Tokens(row.Text)).Take(2000)];
        return sample.Count(CorpusReader.IsTagged) * 2 > sample.Length
            ? filled.ConvertAll(row => CorpusReader.Parse(row.Text, row.File, row.Line))
            : filled.ConvertAll(row => Plain(CorpusReader.Tokens(row.Text)));
    }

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

    private static GoldLine Plain(IEnumerable<string> tokens)
    {
        var text = new StringBuilder();
        List<Tagged> words = [.. tokens.Select(token => new Tagged(text.Length, text.Append(token).Length, ""))];
        return new GoldLine(text.ToString(), words, []);
    }

    // Ranges such as 1-2 and empty nodes such as 1.1 are not words of the text.
    private static GoldLine Conllu(List<Row> block) =>
        Plain(
            block
                .Where(row => !row.Text.StartsWith('#'))
                .Select(row =>
                    row.Text.Split('\t') is { Length: 10 } cells
                        ? cells
                        : throw row.Error("a CoNLL-U row must have ten columns"))
                .Where(cells => cells[0].All(char.IsAsciiDigit))
                .SelectMany(cells => CorpusReader.Tokens(cells[1])));

    private static GoldLine Bio(List<Row> block)
    {
        var text = new StringBuilder();
        var entities = new List<Tagged>();
        foreach (Row row in block)
        {
            Match match = BioRow().Match(row.Text);
            string unit = match.Success
                ? match.Groups[1].Value
                : throw row.Error("the row is not a character, a tab and a BIO label");

            // The Weibo corpus appends a position to each character, and marks common nouns .NOM.
            unit = unit.TrimEnd("0123456789".ToCharArray()) is { Length: > 0 } bare ? bare : unit[..1];
            string label = match.Groups[2].Value;
            string? tag = label.Length < 5 || label.EndsWith(".NOM", StringComparison.Ordinal) ? null
                : label[2..5] switch { "PER" => "nr", "LOC" or "GPE" => "ns", "ORG" => "nt", _ => null };
            int start = text.Length, end = text.Append(unit).Length;
            if (label[0] == 'I' && entities.Count > 0 && entities[^1].End == start && entities[^1].Tag == tag)
            {
                entities[^1] = entities[^1] with { End = end };
            }
            else if (tag is not null)
            {
                entities.Add(new Tagged(start, end, tag));
            }
        }

        return new GoldLine(text.ToString(), [], entities);
    }

    [GeneratedRegex(@"^(\S+)\t(O|[BI]-\S+)$")]
    private static partial Regex BioRow();

    private sealed record Row(string File, long Line, string Text)
    {
        public InputException Error(string cause) => new(File, Line, cause);
    }
}
