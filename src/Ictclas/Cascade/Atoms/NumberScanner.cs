using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.Cascade.Atoms;

/// <summary>Finds where a number, date or clock time ends, and gives its shape.</summary>
internal static class NumberScanner
{
    private const string Numerals = "〇○零一二三四五六七八九两兩十百千万萬亿億几幾";
    private const string ChineseDigits = "〇○零一二三四五六七八九";

    /// <summary><paramref name="start"/> holds a digit.</summary>
    public static int Scan(Cursor text, int start, out ushort shape)
    {
        int digits = text.SkipDigits(start);
        shape = Symbols.Clock;
        int end = Date(text, start, digits);
        end = end > start ? end : Clock(text, start, digits);
        if (end > start)
        {
            return end;
        }

        end = CodeScanner.Telephone(text, start, digits);
        if (end > start)
        {
            shape = Symbols.ManyDigits;
            return end;
        }
        if (IsListMarker(text, start, digits))
        {
            shape = Symbols.ListMarker;
            return digits + 1;
        }

        end = Groups(text, start, digits);
        int points = 0;
        while (text[end] is '.' or '·' && text.IsDigit(end + 1))
        {
            end = text.SkipDigits(end + 1);
            points++;
        }

        shape = points > 0 ? Symbols.Decimal : ShapeOfDigits(text, start, end);
        if ((text[end] is '/' or '∶' || text.Joiner(end) == ':') && text.IsDigit(end + 1))
        {
            shape = Symbols.Ratio;
            end = text.SkipDigits(end + 1);
            end = text[end] == '.' && text.IsDigit(end + 1) ? text.SkipDigits(end + 1) : end;
        }

        if (text[end] is '%' or '‰')
        {
            shape = Symbols.Ratio;
            end++;
        }

        return end;
    }

    /// <summary>
    /// The part of a Chinese fraction that cannot be read any other way: 百分之十二点五, or the 十分之一 of 二十分之一.
    /// Returns <paramref name="start"/> if there is none.
    /// </summary>
    public static int ChineseFraction(Cursor text, int start)
    {
        if (text[start + 1] != '分' || text[start + 2] != '之' || !Numerals.Contains(text[start]))
        {
            return start;
        }

        if (text.IsDigit(start + 3))
        {
            return Scan(text, start + 3, out _);
        }

        int end = Skip(text, start + 3, Numerals);
        if (end == start + 3)
        {
            return start;
        }

        bool hasDecimals = text[end] is '点' or '點' && ChineseDigits.Contains(text[end + 1]);
        return hasDecimals ? Skip(text, end + 1, ChineseDigits) : end;
    }

    // The 1. or 12. that opens an item of a list. After a Latin word, the dot may as well end a sentence.
    private static bool IsListMarker(Cursor text, int start, int digits)
    {
        bool opens = char.IsWhiteSpace(text[start - 1])
            ? Characters.IsLineBreak(text[start - 1]) || !text.IsAlphanumeric(start - 2)
            : start == 0 || text[start - 1] is '。' or ':' or ';' or '!' or '?' or ')';
        bool dotted = digits - start <= 2 && text[digits] == '.';
        bool dotEnds = !text.IsAlphanumeric(digits + 1) && text[digits + 1] != '.';
        bool itemFollows = digits + 1 < text.Text.Length || start == 0;
        return opens && dotted && dotEnds && itemFollows;
    }

    private static int Skip(Cursor text, int index, string characters)
    {
        while (characters.Contains(text[index]))
        {
            index++;
        }

        return index;
    }

    private static ushort ShapeOfDigits(Cursor text, int start, int end) => (end - start) switch
    {
        1 => Symbols.Digit,
        2 => text.Value(start, end) > 31 || text[end - 1] == '0' ? Symbols.RoundTwoDigits : Symbols.TwoDigits,
        3 => Symbols.ThreeDigits,
        4 when text.Value(start, end) is > 1000 and < 2200 => Symbols.YearDigits,
        _ => Symbols.ManyDigits,
    };

    // Thousands separators. In 3,5,8 the commas are a list.
    private static int Groups(Cursor text, int start, int end)
    {
        if (end - start <= 3)
        {
            while (text.Joiner(end) == ',' && IsGroup(text, end + 1))
            {
                end += 4;
            }
        }

        return end;
    }

    private static bool IsGroup(Cursor text, int start) =>
        text.IsDigit(start) && text.IsDigit(start + 1) && text.IsDigit(start + 2) && !text.IsDigit(start + 3);
    // 2025-07-01, 2025/7/1 or 2025.7.1, with an ISO 8601 time if one follows.
    private static int Date(Cursor text, int start, int year)
    {
        char separator = text[year];
        if (year - start != 4 || separator is not ('-' or '/' or '.'))
        {
            return start;
        }

        int month = Field(text, year + 1, 1, 12);
        int day = month > 0 && text[month] == separator ? Field(text, month + 1, 1, 31) : 0;
        if (day == 0 || (text[day] == separator && separator == '.' && text.IsDigit(day + 1)))
        {
            return start;
        }

        int time = text[day] == 'T' ? Clock(text, day + 1, text.SkipDigits(day + 1)) : 0;
        if (time <= day + 1)
        {
            return day;
        }

        int zone = text[time] is '+' or '-' ? Clock(text, time + 1, text.SkipDigits(time + 1)) : 0;
        return zone > time + 1 ? zone : text[time] == 'Z' ? time + 1 : time;
    }

    // 14:30, 9:05:59 or 23:59:59.999.
    private static int Clock(Cursor text, int start, int hour)
    {
        if (text[hour] != ':' || Field(text, start, 0, 24) == 0 || Field(text, hour + 1, 0, 59) != hour + 3)
        {
            return start;
        }

        int end = hour + 3;
        if (text[end] == ':' && Field(text, end + 1, 0, 60) == end + 3)
        {
            end += 3;
            end = text[end] == '.' && text.IsDigit(end + 1) ? text.SkipDigits(end + 1) : end;
        }

        return end;
    }

    // The end of one or two digits within the range; otherwise 0.
    private static int Field(Cursor text, int start, int least, int most)
    {
        int end = start + (text.IsDigit(start + 1) ? 2 : 1);
        if (!text.IsDigit(start) || text.IsDigit(end))
        {
            return 0;
        }

        int value = text.Value(start, end);
        return value >= least && value <= most ? end : 0;
    }
}
