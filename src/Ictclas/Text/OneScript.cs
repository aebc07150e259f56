namespace Ictclas.Text;

/// <summary>Tells the words of an alphabet from Chinese bytes that happen to be valid UTF-8.</summary>
internal static class OneScript
{
    /// <summary>So many letters of one script are no accident.</summary>
    private const int ManyLetters = 6;

    /// <summary>GB2312, which has the common characters, has no byte between ASCII and this.</summary>
    private const byte FirstOfGb2312 = 0xA1;

    private const string ToneMarked = "āēěīōūǎǐǒǔǖǘǚǜ";

    private enum Script
    {
        None,
        Latin,
        Greek,
        Cyrillic,
        Armenian,
        Hebrew,
        Arabic,
    }

    /// <summary>Whether all that is not ASCII is an everyday letter or mark of the same script.</summary>
    public static bool Writes(string text) =>
        text.Where(unit => !char.IsAscii(unit)).Select(ScriptOf).Distinct().ToArray() is [not Script.None];

    /// <summary>Whether such a text is too long, or too odd as GBK, to be a Chinese word such as 小写.</summary>
    public static bool IsBeyondChance(string text, ReadOnlySpan<byte> bytes) =>
        text.Count(unit => !char.IsAscii(unit)) >= ManyLetters ||
        bytes.ContainsAnyInRange((byte)0x80, (byte)(FirstOfGb2312 - 1));

    private static Script ScriptOf(char unit) => unit switch
    {
        >= '\u00C0' and <= '\u00FF' => Script.Latin,
        >= '\u0386' and <= '\u03CE' => Script.Greek,
        >= '\u0400' and <= '\u045F' => Script.Cyrillic,
        >= '\u0531' and <= '\u0589' => Script.Armenian,
        >= '\u05B0' and <= '\u05F4' => Script.Hebrew,
        >= '\u060C' and <= '\u06F9' => Script.Arabic,
        _ => ToneMarked.Contains(unit, StringComparison.Ordinal) ? Script.Latin : Script.None,
    };
}
