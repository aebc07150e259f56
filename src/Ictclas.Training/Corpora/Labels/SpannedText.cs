using System.Text;
using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>A label as a record gives it, with the text that it says it covers, if it says.</summary>
internal sealed record Span(int Start, int End, string Label, string? Quote);

/// <summary>A record's text. It turns the record's offsets into those of the text without its whitespace.</summary>
internal sealed class SpannedText
{
    private readonly Row row;
    private readonly string bare;
    private readonly List<int> spaces = [];

    // The offset in the bare text: by code point, and by UTF-16 unit.
    private readonly List<int> byPoint = [];
    private readonly List<int> byUnit = [];

    public SpannedText(string text, Row row)
    {
        this.row = row;
        var kept = new StringBuilder();
        foreach (Rune point in text.EnumerateRunes())
        {
            byPoint.Add(kept.Length);
            byUnit.AddRange(Enumerable.Repeat(kept.Length, point.Utf16SequenceLength));
            if (Rune.IsWhiteSpace(point))
            {
                spaces.Add(kept.Length);
            }
            else
            {
                kept.Append(point.ToString());
            }
        }

        byPoint.Add(kept.Length);
        byUnit.Add(kept.Length);
        bare = kept.ToString();
    }

    /// <summary>Offsets count code points, unless a span's own text shows that they count UTF-16 units.</summary>
    public Tagged Place(Span span)
    {
        Tagged? By(List<int> offsets) => span.Start >= 0 && span.Start < span.End && span.End < offsets.Count
            ? new Tagged(offsets[span.Start], offsets[span.End], "")
            : null;
        bool IsQuoted(Tagged? place) =>
            place is Tagged found && span.Quote is not null &&
                bare[found.Start..found.End] == WithoutSpaces(span.Quote);

        Tagged? usual = By(byPoint);
        if (IsQuoted(usual) || (usual is not null && span.Quote is null))
        {
            return usual!.Value;
        }

        string cause = usual is Tagged other
            ? $"is '{bare[other.Start..other.End]}', not '{span.Quote}'"
            : $"is not within its text of {byPoint.Count - 1} characters";
        return IsQuoted(By(byUnit))
            ? By(byUnit)!.Value
            : throw row.Error($"the span from {span.Start} to {span.End} {cause}");
    }

    public GoldLine WithNames(List<Tagged> names) =>
        new(bare, [], names) { Line = row.Line, Spaces = [.. spaces], ListsNames = true };

    /// <summary>
    /// Adds our own tokens. They are placed by their text, so whoever mends them need not mend their offsets. A name
    /// that was added within one cuts it.
    /// </summary>
    public GoldLine WithWords(GoldLine line, IEnumerable<(string Text, string Tag)> tokens)
    {
        int[] edges = [.. line.Compounds.SelectMany(name => new[] { name.Start, name.End }).Distinct().Order()];
        var words = new List<Tagged>();
        int start = 0;
        foreach ((string written, string tag) in tokens)
        {
            string text = WithoutSpaces(written);
            if (text.Length == 0 || !bare.AsSpan(start).StartsWith(text))
            {
                throw row.Error($"the token '{written}' is not what comes next in the text");
            }

            (int from, int to) = (start, start + text.Length);
            foreach (int end in edges.Where(edge => edge > from && edge < to).Append(to))
            {
                words.Add(new Tagged(start, end, tag));
                start = end;
            }
        }

        // Tags of another set than the corpus's, such as NOUN, teach nothing.
        bool areUsual = words.Count(word => TagSet.IndexOf(word.Tag) >= 0) * 2 > words.Count;
        return start == bare.Length
            ? line with { Words = areUsual ? words : words.ConvertAll(word => word with { Tag = "" }) }
            : throw row.Error("the tokens end before the text does");
    }

    private static string WithoutSpaces(string text) => string.Concat(CorpusReader.Tokens(text));
}
