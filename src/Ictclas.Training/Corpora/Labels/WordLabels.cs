using System.Text;
using Ictclas.Text;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>Reads the layouts that mark only words: CoNLL-U, and words with spaces.</summary>
internal static class WordLabels
{
    private const int ConlluColumns = 10;
    private const int SampledTokens = 2000;

    /// <summary>No standard has a word of more Chinese characters than this, but for a rare long name.</summary>
    private const int LongestUsualWord = 8;

    private const string Layouts = "it must be words with spaces, word/tag, CoNLL-U, a word and its BIO label on " +
        "each line, or JSON from doccano, Label Studio or ictclas";

    public static bool IsConllu(List<Row> rows) =>
        rows.Find(row => !IsComment(row))?.Text.Split('\t') is ["1" or "1-2", ..] and { Length: ConlluColumns };

    public static bool IsTagged(List<Row> rows)
    {
        string[] sample = [.. rows.SelectMany(row => CorpusReader.Tokens(row.Text)).Take(SampledTokens)];
        return sample.Count(CorpusReader.IsTagged) * 2 > sample.Length;
    }

    // Ranges such as 1-2 and empty nodes such as 1.1 are not words of the text.
    public static GoldLine OfConllu(List<Row> block) => LineOf(
        block[0],
        from row in block
        where !IsComment(row)
        let cells = CellsOf(row)
        where cells[0].All(char.IsAsciiDigit)
        from word in CorpusReader.Tokens(cells[1])
        select word);

    /// <summary>
    /// Any text could be taken for words with spaces, so this refuses what is plainly something else.
    /// </summary>
    public static IEnumerable<GoldLine> OfSpacedWords(List<Row> rows)
    {
        Refuse(rows.Find(row => row.Text.StartsWith("{\"", StringComparison.Ordinal)), "JSON follows other text");
        RefuseIfMost(rows, IsMarkup, "it has markup");
        RefuseIfMost(rows, IsUncut, "its text is not cut into words");
        RefuseIfMost(rows, HasColumnOfCodes, "a column has labels of an unknown scheme");
        return rows.Select(row => LineOf(row, CorpusReader.Tokens(row.Text)));
    }

    private static bool IsComment(Row row) => row.Text.StartsWith('#');

    private static string[] CellsOf(Row row) => row.Text.Split('\t') is { Length: ConlluColumns } cells
        ? cells
        : throw row.Error("a CoNLL-U row must have ten columns");

    private static GoldLine LineOf(Row first, IEnumerable<string> tokens)
    {
        var text = new StringBuilder();
        List<Tagged> words = [.. tokens.Select(token => new Tagged(text.Length, text.Append(token).Length, ""))];
        return new GoldLine(text.ToString(), words, []) { Line = first.Line };
    }

    private static void Refuse(Row? row, string cause)
    {
        if (row is not null)
        {
            throw row.Error($"this is no file of labels, since {cause}; {Layouts}");
        }
    }

    private static void RefuseIfMost(List<Row> rows, Predicate<Row> isOdd, string cause) =>
        Refuse(rows.FindAll(isOdd) is var odd && odd.Count * 2 > rows.Count ? odd[0] : null, cause);

    private static bool IsMarkup(Row row) =>
        row.Text.Contains("</", StringComparison.Ordinal) || row.Text.Contains("{{", StringComparison.Ordinal);

    // Most of its characters are in tokens that are far too long, or that run on into punctuation.
    private static bool IsUncut(Row row)
    {
        static int HanIn(string text) => text.Count(unit => Characters.IsHan(unit));
        static bool IsPhrase(string token) => HanIn(token) > LongestUsualWord || token.AsSpan().ContainsAny("，。,");

        return CorpusReader.Tokens(row.Text).Where(IsPhrase).Sum(HanIn) * 2 > HanIn(row.Text);
    }

    // A word or a character, and then only what is ASCII; or the fields of a table that starts with an id.
    private static bool HasColumnOfCodes(Row row)
    {
        string[] tokens = CorpusReader.Tokens(row.Text);
        bool isVertical =
            tokens.Length > 1 && !Ascii.IsValid(tokens[0]) && tokens.Skip(1).All(token => Ascii.IsValid(token));
        return isVertical || (row.Text.Split('\t') is [var id, _, _, ..] && Ascii.IsValid(id));
    }
}
