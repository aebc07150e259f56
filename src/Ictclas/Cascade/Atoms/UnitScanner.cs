namespace Ictclas.Cascade.Atoms;

/// <summary>Extends a Latin term over the rest of a unit of measure: the ² of 90m², the /h of 120km/h.</summary>
internal static class UnitScanner
{
    private const int LongestUnit = 4;
    private const int MostDivisions = 2;

    // Between spaces. Most slashes mean "or", so only a known unit joins across one.
    private const string Units =
        " s ms min h hr d day a g kg mg ug μg µg ng pg t l ml dl ul μl m km cm mm μm nm hm m2 m3 cm2 cm3 km2 mol mmol" +
        " umol μmol nmol iu u w kw kwh j kj kcal n r b kb mb gb tb bit kbit mbit gbit ";

    /// <summary>The end of the unit that the term from <paramref name="start"/> opens, or the term's own.</summary>
    public static int Extend(Cursor text, int start, int end)
    {
        int letters = end;
        while (letters > start && char.IsLetter(text[letters - 1]))
        {
            letters--;
        }

        bool followsNumber = letters > start && text.IsDigit(start);
        bool measures = (followsNumber || (letters == start && end - start > 1)) && IsUnit(text, letters, end);
        end = Power(text, end);
        for (int i = 0; measures && i < MostDivisions && text.Joiner(end) == '/'; i++)
        {
            int next = end + 1;
            while (next - end <= LongestUnit + 1 && (text.IsAlphanumeric(next) || text[next] is 'μ' or 'µ'))
            {
                next++;
            }

            end = IsUnit(text, end + 1, next) ? Power(text, next) : end;
        }

        return end;
    }

    private static int Power(Cursor text, int end) =>
        text[end] is '²' or '³' && char.IsAsciiLetter(text[end - 1]) ? end + 1 : end;

    private static bool IsUnit(Cursor text, int start, int end)
    {
        if (end - start is 0 or > LongestUnit)
        {
            return false;
        }

        Span<char> spaced = stackalloc char[end - start + 2];
        spaced.Fill(' ');
        for (int i = start; i < end; i++)
        {
            spaced[i - start + 1] = char.ToLowerInvariant(text[i]);
        }

        return Units.AsSpan().Contains(spaced, StringComparison.Ordinal);
    }
}
