using System.Text;
using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>Recognises readings that follow single characters, as in 长chang夜 or 雾(wù)中(zhōng).</summary>
internal static class InlinePinyin
{
    private const int LongestReading = 7;

    /// <summary>Whether a row has a reading inside its word. One at the end alone may be part of a brand.</summary>
    public static bool IsIn(string row)
    {
        string word = row.Trim().Split([' ', '\t', ','])[0], bare = Remove(word);
        return bare.All(unit => Characters.IsHan(unit)) && !word.StartsWith(bare, StringComparison.Ordinal);
    }

    public static string Remove(ReadOnlySpan<char> row)
    {
        var kept = new StringBuilder();
        for (int i = 0; i < row.Length; i++)
        {
            kept.Append(row[i]);
            i += Characters.IsHan(row[i]) ? ReadingLength(row[(i + 1)..]) : 0;
        }

        return kept.ToString();
    }

    private static int ReadingLength(ReadOnlySpan<char> text)
    {
        int start = text is ['(' or '（', ..] ? 1 : 0, end = start;
        while (end < text.Length && end <= LongestReading && char.IsLower(text[end]))
        {
            end++;
        }

        if (end == start || !Pinyin.IsOneSyllable(text[start..end].ToString()))
        {
            return 0;
        }

        end += text[end..] is [>= '1' and <= '5', ..] ? 1 : 0;
        return start == 0 ? end : text[end..] is [')' or '）', ..] ? end + 1 : 0;
    }
}
