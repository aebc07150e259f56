namespace Ictclas.Model.Lexicons;

/// <summary>The symbols that every model numbers alike: shapes, then the characters that rules refer to.</summary>
internal static class Symbols
{
    public const ushort Outside = 1;
    public const ushort RareHan = 2;
    public const ushort RareMark = 3;
    public const ushort Letters = 4;
    public const ushort Letter = 5;
    public const ushort Digit = 6;
    public const ushort TwoDigits = 7;
    public const ushort RoundTwoDigits = 8;
    public const ushort ThreeDigits = 9;
    public const ushort YearDigits = 10;
    public const ushort ManyDigits = 11;
    public const ushort Decimal = 12;
    public const ushort Ratio = 13;
    public const ushort Clock = 14;
    public const ushort ListMarker = 15;
    public const ushort FirstFixed = 16;

    /// <summary>Numbered from <see cref="FirstFixed"/>. The order is part of the model format.</summary>
    public const string Fixed = "〇零一二三四五六七八九两几数廿十百千万亿点年月日时分秒份钟第-·。!?”’』)";

    // Each is the symbol of a character of that string. A test holds them to it.
    public const ushort Zero = FirstFixed + 1;
    public const ushort Nine = FirstFixed + 10;
    public const ushort Ten = FirstFixed + 15;
    public const ushort LastNumeral = FirstFixed + 19;
    public const ushort Point = FirstFixed + 20;
    public const ushort Month = FirstFixed + 22;
    public const ushort Hour = FirstFixed + 24;
    public const ushort Minute = FirstFixed + 25;
    public const ushort Second = FirstFixed + 26;
    public const ushort MonthSuffix = FirstFixed + 27;
    public const ushort ClockSuffix = FirstFixed + 28;
    public const ushort Ordinal = FirstFixed + 29;
    public const ushort Minus = FirstFixed + 30;
    public const ushort NameDot = FirstFixed + 31;
    public const ushort FullStop = FirstFixed + 32;
    public const ushort QuestionMark = FirstFixed + 34;
    public const ushort LastCloser = FirstFixed + 38;

    public static bool IsDigits(int code) => code is >= Digit and <= Decimal;

    public static bool IsNumeral(int code) => code is >= FirstFixed and <= LastNumeral;

    public static bool IsChineseDigit(int code) => code is >= FirstFixed and <= Nine;

    public static bool IsMagnitude(int code) => code is >= Ten and <= LastNumeral;

    public static bool IsTimeUnit(int code) => code is >= Point and <= Second;

    public static bool EndsSentence(int code) => code is >= FullStop and <= QuestionMark;

    /// <summary>A mark that still belongs to the sentence which has just ended.</summary>
    public static bool TrailsSentence(int code) => code is >= FullStop and <= LastCloser;
}
