using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>What most of a list's first lines have around their entries, and how to take it off.</summary>
internal sealed class Dialect
{
    private const string Numbering = " \t\u3000,;，、.．)）:：";
    private const string OpeningQuotes = "'“‘「";
    private const string ClosingQuotes = "'”’」";

    private readonly int emptyColumns;
    private readonly bool isNumbered;
    private readonly bool hasInlinePinyin;
    private readonly bool isQuoted;
    private readonly bool hasSlashTags;
    private readonly bool hasPinyin;

    // Each habit is judged once those before it are taken off.
    public Dialect(List<string> sample)
    {
        bool Most(Func<string, bool> shows) => sample.Count(row => shows(Plain(row).ToString())) * 2 > sample.Count;

        emptyColumns = sample.Count > 0 ? sample.Min(row => row.Length - row.TrimStart(',', ';', '\t').Length) : 0;
        emptyColumns = sample.Exists(row => Fields.AreFields(row.AsSpan(emptyColumns))) ? 0 : emptyColumns;
        hasInlinePinyin = sample.Count > 0 && sample.Count(InlinePinyin.IsIn) * 2 >= sample.Count;

        // One line, such as "360 安全卫士", proves nothing unless it is indented as uniq -c indents.
        isNumbered = sample is [_, _, ..] or [[' ', ..]] && Most(row => OpensWithNumber(row, needsWord: true));
        hasPinyin = Most(row => Pinyin.IsIn(row));
        isQuoted = Most(row => Unquoted(row).Length < row.Trim().Length);
        hasSlashTags = Most(HasSlashTag);
    }

    /// <summary>
    /// Whether a row opens with a count or its own number, and goes on to more than a frequency or a tag.
    /// </summary>
    public static bool OpensWithNumber(ReadOnlySpan<char> row, bool needsWord)
    {
        ReadOnlySpan<char> rest = Unnumbered(row);
        int end = rest.IndexOfAny("\t,;");
        return rest.Length < row.Length && !(needsWord && Fields.AreFields(end < 0 ? rest : rest[..end]));
    }

    public ReadOnlySpan<char> Plain(ReadOnlySpan<char> row)
    {
        bool isIndented = row.Length > emptyColumns && !row[..emptyColumns].ContainsAnyExcept(",;\t");
        row = isIndented ? row[emptyColumns..] : row;
        row = hasInlinePinyin ? InlinePinyin.Remove(row) : row;
        row = isNumbered ? Unnumbered(row) : row;
        row = hasPinyin ? Pinyin.Remove(row.ToString()) : row;
        row = isQuoted ? Unquoted(row) : row;
        return hasSlashTags ? Unslashed(row) : row;
    }

    // The 3 of 3,4-二氯苯胺 or 3.14 numbers nothing.
    private static ReadOnlySpan<char> Unnumbered(ReadOnlySpan<char> row)
    {
        ReadOnlySpan<char> text = row.TrimStart();
        int end = text.IndexOfAnyExceptInRange('0', '9');
        bool isNumber = end > 0 && end + 1 < text.Length && Numbering.Contains(text[end]);
        return isNumber && (char.IsWhiteSpace(text[end]) || !char.IsAsciiDigit(text[end + 1]))
            ? text[(end + 1)..].TrimStart()
            : row;
    }

    private static ReadOnlySpan<char> Unquoted(ReadOnlySpan<char> row)
    {
        ReadOnlySpan<char> text = row.Trim();
        int kind = text.IsEmpty ? -1 : OpeningQuotes.IndexOf(text[0], StringComparison.Ordinal);
        int close = kind < 0 ? -1 : text.LastIndexOf(ClosingQuotes[kind]);
        bool wraps = close > 1 && Fields.AreFields(text[(close + 1)..].Trim(','));
        return wraps ? $"{text[1..close]}\t{text[(close + 1)..].Trim(',')}".TrimEnd() : row;
    }

    // Not TCP/IP.
    private static bool HasSlashTag(string row)
    {
        string[] parts = row.Trim().Split([' ', '\t'])[0].Split('/');
        if (parts is not [[.., char last], [char first, ..] tag, ..])
        {
            return false;
        }

        return Characters.IsHan(last)
            ? char.IsAsciiLetterLower(first) && Fields.IsAsciiTag(tag)
            : tag.Length > 1 && Fields.IsKnownTag(tag);
    }

    // word/tag, or NLPIR's word/tag/count.
    private static ReadOnlySpan<char> Unslashed(ReadOnlySpan<char> row)
    {
        int slash = row.LastIndexOf('/');
        if (slash > 0 && Fields.IsNumber(row[(slash + 1)..].Trim(), out _) &&
            row[..slash].LastIndexOf('/') is int earlier and > 0)
        {
            return $"{row[..earlier]}\t{row[(earlier + 1)..slash]}\t{row[(slash + 1)..]}";
        }

        bool isTag = slash > 0 && slash + 1 < row.Length &&
            (char.IsAsciiLetterLower(row[slash + 1]) || Fields.AreFields(row[(slash + 1)..]));
        return isTag ? $"{row[..slash]}\t{row[(slash + 1)..]}" : row;
    }
}
