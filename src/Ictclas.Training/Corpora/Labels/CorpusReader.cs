using System.Text;
using System.Text.RegularExpressions;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>
/// Reads the People's Daily format: <c>word/tag</c>, and compounds as <c>[中国/ns 银行/n]nt</c> or with <c>]/nt</c>.
/// </summary>
internal static partial class CorpusReader
{
    private const int LongestShown = 40;
    /// <param name="lines">The file.</param>
    /// <param name="check">Returns what is wrong with a word, or null.</param>
    public static List<GoldLine> Read(LineReader lines, Func<Tagged, string?> check)
    {
        var corpus = new List<GoldLine>();
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            if (Parse(line.ToString(), lines.Name, lines.Line) is { Words.Count: > 0 } parsed)
            {
                string? fault = parsed.Words.Select(check).FirstOrDefault(found => found is not null);
                corpus.Add(fault is null ? parsed : throw lines.Error(fault));
            }
        }

        return corpus.Count > 0 ? corpus : throw new InputException(lines.Name, 0, "the corpus has no words");
    }

    public static string[] Tokens(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    public static bool IsTagged(string token) => TaggedToken().IsMatch(token);

    public static GoldLine Parse(string line, string file, long number)
    {
        var text = new StringBuilder();
        List<Tagged> words = [], compounds = [];
        int opened = -1;
        foreach (string token in Tokens(line).Where(token => !ParagraphId().IsMatch(token)))
        {
            string shown = token.Length > LongestShown ? token[..LongestShown] + "…" : token;
            InputException Malformed(string cause) => new(file, number, $"the token '{shown}' {cause}");

            Match match = TaggedToken().Match(token);
            if (!match.Success)
            {
                throw Malformed("is not word/tag");
            }

            if (match.Groups[1].Success)
            {
                opened = opened < 0 ? text.Length : throw Malformed("opens a compound within another");
            }

            int start = text.Length;
            text.Append(match.Groups[2].ValueSpan);
            words.Add(new Tagged(start, text.Length, string.Intern(match.Groups[3].Value)));
            if (match.Groups[4].Success)
            {
                int first = opened >= 0 ? opened : throw Malformed("closes a compound that was not opened");
                compounds.Add(new Tagged(first, text.Length, match.Groups[4].Value));
                opened = -1;
            }
        }

        return opened < 0
            ? new GoldLine(text.ToString(), words, compounds) { Line = number }
            : throw new InputException(file, number, "a compound is opened with [ and not closed");
    }

    [GeneratedRegex(@"^(\[)?(.+?)/([A-Za-z][A-Za-z0-9_]{0,15})(?:\]/?([a-z]+))?$")]
    private static partial Regex TaggedToken();

    [GeneratedRegex(@"^\d{8}-\d\d-\d{3}-\d{3}/m$")]
    private static partial Regex ParagraphId();
}
