using System.Text;
using Ictclas.Text;

namespace Ictclas.Cascade.Atoms;

/// <summary>Finds where a word of a script other than Han ends: café, Wi-Fi, B2C, C#, don't, Привет, こんにちは.</summary>
internal static class TermScanner
{
    private enum Script
    {
        None,
        Alphabetic,
        Kana,
        Hangul,
        Other,
    }

    public static bool IsLetter(Cursor text, int index) => ScriptAt(text, index) != Script.None && !text.IsDigit(index);

    /// <summary>Whether a Latin, Greek or Cyrillic letter continues a number into a term such as 5G.</summary>
    public static bool ContinuesNumber(Cursor text, int index) => ScriptAt(text, index) == Script.Alphabetic;

    /// <summary>
    /// A dot that opens .NET or .gitignore, rather than one that ends a sentence before a capitalised word.
    /// </summary>
    public static bool IsLeadingDot(Cursor text, int index) =>
        text.Text[index] == '.' && text[index - 1] != '.' && !text.IsAlphanumeric(index - 1) &&
        char.IsAsciiLetter(text[index + 1]) && char.IsAsciiLetter(text[index + 2]) &&
        (!IsCapitalised(text, index + 1) || (text.StartsWith(index, ".net") && !text.IsAlphanumeric(index + 4)));

    public static int Scan(Cursor text, int start)
    {
        Script script = ScriptAt(text, start);
        int end = start;
        do
        {
            end = Characters.ClusterEnd(text.Text, end);
            if (script == Script.Alphabetic && Joins(text, end))
            {
                end++;
            }
            else if (Characters.SkipInvisible(text.Text, end) is int next && ScriptAt(text, next) == script)
            {
                end = OpensUrl(text, next) ? end : next;
            }
        }
        while (ScriptAt(text, end) == script && !OpensUrl(text, end));

        return script == Script.Alphabetic ? Suffix(text, end) : end;
    }

    private static bool OpensUrl(Cursor text, int index) =>
        text[index] == 'h' && (text.StartsWith(index, "http://") || text.StartsWith(index, "https://"));

    private static bool IsCapitalised(Cursor text, int index) =>
        char.IsAsciiLetterUpper(text[index]) && char.IsAsciiLetterLower(text[index + 1]);

    private static bool Joins(Cursor text, int index)
    {
        bool joiner = text.Joiner(index) switch
        {
            '-' or '_' or '&' or '‐' or '‑' => true,
            '—' => Characters.IsWide(text.Text[index - 1]),
            '\'' or '’' => !text.IsDigit(index + 1),
            '.' => !(char.IsAsciiLetterLower(text[index - 1]) && IsCapitalised(text, index + 1)),
            _ => false,
        };
        return joiner && ScriptAt(text, index + 1) == Script.Alphabetic && !OpensUrl(text, index + 1);
    }

    // C++, C# and A+, but not the operator in a+b or the second mark of #topic#.
    private static int Suffix(Cursor text, int end)
    {
        if (!char.IsAsciiLetter(text[end - 1]))
        {
            return end;
        }

        if (text[end] == '+' && text[end + 1] == '+')
        {
            return text.SkipDigits(end + 2);
        }

        bool oneLetter = !text.IsAlphanumeric(end - 2) && text[end - 2] != '#';
        return oneLetter && (text[end] == '#' || (text[end] == '+' && !text.IsAlphanumeric(end + 1))) ? end + 1 : end;
    }

    private static Script ScriptAt(Cursor text, int index)
    {
        char unit = text[index];
        if (unit < 0x80)
        {
            return char.IsAsciiLetterOrDigit(unit) ? Script.Alphabetic : Script.None;
        }

        Rune rune = Characters.RuneAt(text.Text, index);
        if (Characters.IsHan(rune.Value) || !Rune.IsLetterOrDigit(rune))
        {
            return Script.None;
        }

        return rune.Value switch
        {
            < 0x530 or (>= 0x1E00 and <= 0x1FFF) => Script.Alphabetic,
            (>= 0x3040 and <= 0x30FF) or (>= 0x31F0 and <= 0x31FF) or (>= 0xFF66 and <= 0xFF9F) => Script.Kana,
            (>= 0x1100 and <= 0x11FF) or (>= 0x3130 and <= 0x318F) or (>= 0xAC00 and <= 0xD7FF) => Script.Hangul,
            _ => Script.Other,
        };
    }
}
