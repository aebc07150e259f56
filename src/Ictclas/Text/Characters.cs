using System.Globalization;
using System.Text;

namespace Ictclas.Text;

/// <summary>What the atomizer needs to know of Unicode.</summary>
internal static class Characters
{
    private const int WideOffset = '！' - '!';

    public static bool IsCommonHan(char unit) => unit is >= '\u4E00' and <= '\u9FFF';

    // Text copied from a PDF has radicals for characters, and ○ is how newsprint writes the numeral 〇.
    public static bool IsHan(int point) => point switch
    {
        (>= 0x4E00 and <= 0x9FFF) or (>= 0x3400 and <= 0x4DBF) => true, // The unified characters, and extension A.
        >= 0x20000 and <= 0x3FFFF => true, // The other extensions.
        (>= 0x2E80 and <= 0x2FD5) or (>= 0xF900 and <= 0xFAFF) => true, // Radicals, and compatibility forms.
        _ => point is '〇' or '々' or '○',
    };

    public static bool IsWide(char unit) => unit is >= '！' and <= '～';

    public static char Narrow(char unit) => IsWide(unit) ? (char)(unit - WideOffset) : unit;

    public static bool IsLineBreak(char unit) => unit is '\n' or '\r' or '\u0085' or '\u2028' or '\u2029';

    /// <summary>A zero-width space, soft hyphen, word joiner or mark of direction.</summary>
    public static bool IsInvisible(char unit) =>
        unit is '\u200B' or '\u00AD' or '\u2060' or '\uFEFF' or '\u200E' or '\u200F' or (>= '\u202A' and <= '\u202E');

    public static ReadOnlySpan<char> WithoutInvisible(ReadOnlySpan<char> text)
    {
        foreach (char unit in text)
        {
            if (IsInvisible(unit))
            {
                return string.Concat(text.ToString().Where(other => !IsInvisible(other)));
            }
        }

        return text;
    }

    /// <summary>The first position from <paramref name="index"/> on that is not invisible.</summary>
    public static int SkipInvisible(ReadOnlySpan<char> text, int index)
    {
        while (index < text.Length && IsInvisible(text[index]))
        {
            index++;
        }

        return index;
    }

    /// <summary>Two such units never belong to one grapheme cluster, but for CR LF, which is whitespace.</summary>
    public static bool IsPlain(char unit) =>
        IsCommonHan(unit) ||
        unit is < '\u0300' or (>= '\u2010' and <= '\u2027') or (>= '\u3000' and <= '\u3029') ||
        IsWide(unit);

    /// <summary>Where the grapheme cluster that begins at <paramref name="start"/> ends.</summary>
    public static int ClusterEnd(ReadOnlySpan<char> text, int start) =>
        start + 1 == text.Length || (IsPlain(text[start]) && IsPlain(text[start + 1]))
            ? start + 1
            : start + StringInfo.GetNextTextElementLength(text[start..]);

    /// <summary>
    /// The code point at <paramref name="index"/>; U+FFFD for a lone surrogate or the end of the text.
    /// </summary>
    public static Rune RuneAt(ReadOnlySpan<char> text, int index)
    {
        Rune.DecodeFromUtf16(text[index..], out Rune rune, out _);
        return rune;
    }

    public static bool IsEmoji(ReadOnlySpan<char> cluster)
    {
        int first = RuneAt(cluster, 0).Value;
        if (first is >= 0x1F1E6 and <= 0x1FAFF || cluster[1..].Contains('\u20E3'))
        {
            return true;
        }

        // Symbols below U+231A, such as © and ™, are text unless a selector asks for the picture.
        if (first < 0xA9 || (first < 0x231A && !cluster.Contains('\uFE0F')))
        {
            return false;
        }

        // .NET does not expose Extended_Pictographic, but only such a character joins an emoji across a ZWJ.
        Span<char> probe = stackalloc char[4];
        int length = new Rune(first).EncodeToUtf16(probe);
        probe[length++] = '\u200D';
        probe[length++] = '\u2764';
        return StringInfo.GetNextTextElementLength(probe[..length]) == length;
    }
}
