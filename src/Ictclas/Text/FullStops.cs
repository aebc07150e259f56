namespace Ictclas.Text;

/// <summary>Tells a dot that ends a sentence from one in a number, an abbreviation, a file's name or a list.</summary>
internal static class FullStops
{
    private const int LongestWord = 24;
    private const int LongestListNumber = 3;
    private const string ListNumerals = "0123456789０１２３４５６７８９一二三四五六七八九十";

    // What a name or a number always follows, between spaces.
    private const string Titles = " mr mrs ms dr prof st sr jr gen rev vs no fig eq vol pp cf e.g i.e approx ";

    /// <param name="text">The text.</param>
    /// <param name="start">Where the sentence starts.</param>
    /// <param name="dot">The dot.</param>
    public static bool Ends(ReadOnlySpan<char> text, int start, int dot)
    {
        char before = dot > start ? Characters.Narrow(text[dot - 1]) : ' ';
        char after = dot + 1 < text.Length ? Characters.Narrow(text[dot + 1]) : ' ';
        bool isListNumber = dot - start <= LongestListNumber && text[start..dot].Trim(ListNumerals).IsEmpty;
        if (isListNumber || after is '.' or ',' or ';' or '/' || char.IsWhiteSpace(before) || char.IsAsciiLetter(after))
        {
            return false;
        }

        if (char.IsAsciiDigit(after))
        {
            return Characters.IsHan(before);
        }

        ReadOnlySpan<char> word = WordBefore(text, dot);
        char next = text[(dot + 1)..].TrimStart() is [char first, ..] ? first : ' ';
        if (before == '.')
        {
            return char.IsWhiteSpace(after) && char.IsUpper(next);
        }

        bool isInitial =
            word is [>= 'A' and <= 'Z'] || (word.Contains('.') && word[^2] == '.' && Characters.IsHan(next));
        bool isTitle = Titles.Contains($" {word} ", StringComparison.OrdinalIgnoreCase) &&
            (word is not "no" || char.IsDigit(next));
        return !(isInitial || isTitle || (!word.IsEmpty && char.IsLower(next)));
    }

    /// <summary>The Latin word that ends at an offset, with the dots within it.</summary>
    public static ReadOnlySpan<char> WordBefore(ReadOnlySpan<char> text, int end)
    {
        int start = end;
        while (start > Math.Max(end - LongestWord, 0) &&
            (char.IsAsciiLetter(text[start - 1]) || text[start - 1] == '.'))
        {
            start--;
        }

        return text[start..end].TrimStart('.');
    }
}
