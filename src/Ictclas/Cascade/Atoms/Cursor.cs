using Ictclas.Text;

namespace Ictclas.Cascade.Atoms;

/// <summary>
/// Reads text as ASCII whatever its width, and as NUL past either end, so that scanners need no guards.
/// </summary>
internal readonly ref struct Cursor(ReadOnlySpan<char> text)
{
    public ReadOnlySpan<char> Text { get; } = text;

    public char this[int index] => (uint)index < (uint)Text.Length ? Characters.Narrow(Text[index]) : '\0';

    public bool IsDigit(int index) => char.IsAsciiDigit(this[index]);

    public bool IsAlphanumeric(int index) => char.IsAsciiLetterOrDigit(this[index]);

    /// <summary>
    /// The character as a joiner within a term. A full-width mark after half-width text is Chinese punctuation,
    /// as in "a=1，b", and joins nothing.
    /// </summary>
    public char Joiner(int index) =>
        index < Text.Length && Characters.IsWide(Text[index]) && !Characters.IsWide(Text[index - 1])
            ? '\0'
            : this[index];

    public int SkipDigits(int index)
    {
        while (IsDigit(index))
        {
            index++;
        }

        return index;
    }

    /// <summary>The value of a few digits.</summary>
    public int Value(int start, int end)
    {
        int value = 0;
        for (int i = start; i < end; i++)
        {
            value = (value * 10) + this[i] - '0';
        }

        return value;
    }

    public bool StartsWith(int index, string lowerCase)
    {
        for (int i = 0; i < lowerCase.Length; i++)
        {
            if (char.ToLowerInvariant(this[index + i]) != lowerCase[i])
            {
                return false;
            }
        }

        return true;
    }
}
