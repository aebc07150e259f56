using System.Text;
using System.Text.RegularExpressions;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>
/// Reads a character or a word on each row, with its label in BIO, BMES or BIOES. Labels with no kind, in a file that
/// has no O, mark words instead of names.
/// </summary>
internal sealed partial class ColumnLabels
{
    private const int SampledRows = 5000;
    private const string DocumentMark = "-DOCSTART-";

    private readonly KindNames kinds;

    // The labels' column is counted from the end, since a row whose character is a space has a cell less.
    private readonly int fromEnd;
    private readonly int textColumn;
    private readonly bool hasPositions;
    private readonly bool marksWords;

    private ColumnLabels(List<string[]> sample, int labelColumn, KindNames kinds)
    {
        this.kinds = kinds;
        fromEnd = sample[0].Length - labelColumn;
        textColumn = labelColumn > 1 && sample.TrueForAll(cells => cells[0].All(char.IsAsciiDigit)) ? 1 : 0;
        marksWords = sample.TrueForAll(cells => LabelOf(cells[labelColumn]) is null or { Kind: "", Place: not 'O' });

        // The Weibo corpus appends to each character its position in its word.
        hasPositions = sample.Count(cells => WithPosition().IsMatch(cells[textColumn])) * 4 > sample.Count * 3;
    }

    /// <summary>Null if the rows have no column of labels.</summary>
    public static ColumnLabels? Detect(List<Row> rows, KindNames kinds)
    {
        List<string[]> sample = [.. rows.Where(row => row.Text[0] != '#').Take(SampledRows).Select(CellsOf)];
        int width = sample.CountBy(cells => cells.Length).DefaultIfEmpty().MaxBy(length => length.Value).Key;
        List<string[]> whole = sample.FindAll(cells => cells.Length == width);
        int CountIn(int column, Func<Label, bool> test) =>
            whole.Count(cells => LabelOf(cells[column]) is Label label && test(label));

        // Of several, such as chunks and entities, the one with the most names.
        int best = Enumerable.Range(1, Math.Max(width - 1, 0))
            .Where(column => CountIn(column, label => label.Place != Label.Bare) * 2 > sample.Count)
            .OrderByDescending(column => CountIn(column, label => KindNames.IsKnown(label.Kind)))
            .FirstOrDefault();
        return best > 0 ? new ColumnLabels(whole, best, kinds) : null;
    }

    public GoldLine Read(List<Row> block)
    {
        var text = new StringBuilder();
        List<Tagged> spans = [];
        List<int> spaces = [];
        string? open = null;
        foreach (Row row in block.Where(row => !IsComment(row)))
        {
            (string token, Label label) = Parse(row);
            if (token.Length == 0 || (token.Length > 1 && AreLatin(text, token)))
            {
                spaces.Add(text.Length);
            }

            (int start, int end) = (text.Length, text.Append(token).Length);
            if (label.GoesOn && label.Kind == open)
            {
                spans[^1] = spans[^1] with { End = end };
            }
            else if (label.Place != 'O')
            {
                spans.Add(new Tagged(start, end, marksWords ? "" : kinds.TagOf(label.Kind)));
            }

            open = label.Closes ? null : label.Kind;
        }

        spans.RemoveAll(span => span.Length == 0);
        var line = new GoldLine(text.ToString(), marksWords ? spans : [], marksWords ? [] : spans);
        return line with { Line = block[0].Line, Spaces = [.. spaces], ListsNames = !marksWords };
    }

    private static string[] CellsOf(Row row) => row.Text.Contains('\t', StringComparison.Ordinal)
        ? row.Text.Split('\t', StringSplitOptions.TrimEntries)
        : CorpusReader.Tokens(row.Text);

    private static bool AreLatin(StringBuilder text, string next) =>
        text.Length > 0 && char.IsAsciiLetter(text[^1]) && char.IsAsciiLetter(next[0]);

    private static Label? LabelOf(string cell)
    {
        if (Marked().Match(cell) is { Success: true } match)
        {
            return new Label(char.ToUpperInvariant(match.Groups["place"].Value[0]), match.Groups["kind"].Value);
        }

        return KindNames.IsKnown(cell) ? new Label(Label.Bare, cell) : null;
    }

    private bool IsComment(Row row) =>
        row.Text.StartsWith(DocumentMark, StringComparison.Ordinal) || (row.Text[0] == '#' && LabelIn(row) is null);

    private Label? LabelIn(Row row) =>
        CellsOf(row) is var cells && cells.Length >= fromEnd ? LabelOf(cells[^fromEnd]) : null;

    private (string Token, Label Label) Parse(Row row)
    {
        string[] cells = CellsOf(row);
        bool isSpace = cells.Length - fromEnd <= textColumn;
        if (LabelIn(row) is not Label label || (isSpace && textColumn == 0 && !char.IsWhiteSpace(row.Text[0])))
        {
            throw row.Error("the row is not a character or a word and its label, such as B-PER or O");
        }

        string token = isSpace ? "" : string.Concat(CorpusReader.Tokens(cells[textColumn]));
        return (hasPositions && WithPosition().Match(token) is { Success: true } bare
            ? bare.Groups[1].Value
            : token, label);
    }

    // B-PER, B_PER, PER-B, or the letter alone.
    [GeneratedRegex(
        @"^(?:(?<place>[BIMESLUbimeslu])[-_](?<kind>\S+)|(?<kind>\S+)[-_](?<place>[BIMESLU])|(?<place>[BIMESOo]))$")]
    private static partial Regex Marked();

    [GeneratedRegex(@"^([\uD800-\uDBFF].|.|\D+)[0-9]{1,3}$")]
    private static partial Regex WithPosition();

    /// <param name="Place">
    /// Begin, Inside or Middle, End or Last, Single or Unit, Outside; or <see cref="Bare"/>.
    /// </param>
    /// <param name="Kind">What the file calls the kind of name.</param>
    private sealed record Label(char Place, string Kind)
    {
        /// <summary>A kind with no letter, whose like rows make one name.</summary>
        public const char Bare = '-';

        public bool GoesOn => Place is 'I' or 'M' or 'E' or 'L' or Bare;

        public bool Closes => Place is 'E' or 'L' or 'S' or 'U' or 'O';
    }
}
