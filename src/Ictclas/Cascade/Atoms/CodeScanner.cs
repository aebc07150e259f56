using System.Runtime.CompilerServices;

namespace Ictclas.Cascade.Atoms;

/// <summary>
/// Finds the numbers that are written to a pattern: sums in financial numerals, telephone numbers, number plates and
/// versions. Each method returns the end, or its start if there is none.
/// </summary>
internal static class CodeScanner
{
    private const string FinancialDigits = "壹贰貳叁參肆伍陆陸柒捌玖";
    private const string FinancialMagnitudes = "拾佰仟";
    private const string SharedNumerals = "零万萬亿億";

    /// <summary>These also spell common words and names, so alone they prove nothing.</summary>
    private const string Everyday = "參肆伍陆陸拾" + SharedNumerals;

    private const string Money = "元圆圓角分";
    private const int LongestSum = 32;

    private const string Provinces = "京津沪滬渝冀豫辽遼黑湘皖鲁魯苏蘇浙赣贛鄂桂甘晋晉蒙陕陝吉闽閩粤粵藏川宁寧琼瓊";

    /// <summary>These provinces are also adjectives, which may stand before a product's code.</summary>
    private const string DoubtfulProvinces = "新云雲贵貴青";

    private const int PlateSerial = 5;
    private const int LeastPlateDigits = 3;

    private const int LongestAreaCode = 4;
    private const int ShortestSubscriber = 7;
    private const int LeastGroupedDigits = 10;
    private const int MostGroups = 6;

    /// <summary>No two of the financial characters have the same remainder by this.</summary>
    private const int Buckets = 256;

    private static readonly char[] Financial = ByRemainder(FinancialDigits + FinancialMagnitudes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayOpenSum(char unit) => Financial[unit % Buckets] == unit && unit != '\0';

    /// <summary>壹万贰仟叁佰, or the 伍 of 捌元伍角.</summary>
    public static int FinancialSum(Cursor text, int start)
    {
        if (!MayOpenSum(text[start]))
        {
            return start;
        }

        int end = start;
        bool certain = false;
        while (end - start < LongestSum && GoesOn(text, start, end))
        {
            certain |= !Everyday.Contains(text[end++]);
        }

        bool beforeMoney = Money.Contains(text[end]);
        bool isSum = end - start > 1
            ? certain || (beforeMoney && text[start - 1] is not ('大' or '队' or '隊' or '收'))
            : beforeMoney && (certain || Money.Contains(text[start - 1]));
        return isSum ? end : start;
    }

    /// <summary>沪C7K219, or 京A·D12345 for an electric car.</summary>
    public static int Plate(Cursor text, int start)
    {
        int serial = text[start + 2] is '·' or '•' ? start + 3 : start + 2;
        bool isProvince = Provinces.Contains(text[start]) ||
            (DoubtfulProvinces.Contains(text[start]) && text.IsDigit(serial));
        if (!isProvince || !char.IsAsciiLetterUpper(text[start + 1]))
        {
            return start;
        }

        int end = serial, digits = 0;
        for (; end - serial <= PlateSerial && (text.IsDigit(end) || char.IsAsciiLetterUpper(text[end])); end++)
        {
            digits += text.IsDigit(end) ? 1 : 0;
        }

        return end - serial >= PlateSerial && digits >= LeastPlateDigits && !text.IsAlphanumeric(end) ? end : start;
    }

    /// <summary>010-12345678 or 400-820-8820, but not the range 1000-2000.</summary>
    public static int Telephone(Cursor text, int start, int firstEnd)
    {
        int end = firstEnd, groups = 1, longest = 0;
        for (; groups < MostGroups && text.Joiner(end) == '-' && text.IsDigit(end + 1); groups++)
        {
            int next = text.SkipDigits(end + 1);
            longest = Math.Max(longest, next - end - 1);
            end = next;
        }

        bool hasAreaCode = firstEnd - start <= LongestAreaCode && longest >= ShortestSubscriber;
        bool isGrouped = groups > 2 && end - start - (groups - 1) >= LeastGroupedDigits;
        return hasAreaCode || isGrouped ? end : start;
    }

    /// <summary>Whether a label such as -rc1 follows the dotted number that ends here.</summary>
    public static bool HasVersionLabel(Cursor text, int end) =>
        text.Joiner(end) == '-' && char.IsAsciiLetter(text[end + 1]);

    // Two digits never follow each other in a sum, so the 陆 of 壹佰伍陆 is left to the next word.
    private static bool GoesOn(Cursor text, int start, int index) => FinancialDigits.Contains(text[index])
        ? index == start || !FinancialDigits.Contains(text[index - 1])
        : FinancialMagnitudes.Contains(text[index]) || SharedNumerals.Contains(text[index]);

    private static char[] ByRemainder(string characters)
    {
        char[] table = new char[Buckets];
        foreach (char unit in characters)
        {
            table[unit % Buckets] = unit;
        }

        return table;
    }
}
