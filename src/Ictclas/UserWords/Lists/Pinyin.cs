using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>Recognises the readings that the word lists of input methods give before or after each word.</summary>
internal static class Pinyin
{
    private const int LongestSyllable = 6;
    private const string Marked = "āáǎàēéěèīíǐìōóǒòūúǔùǖǘǚǜü";
    private const string Unmarked = "aaaaeeeeiiiioooouuuuvvvvv";

    // Between spaces.
    private const string Finals =
        " a ai an ang ao e ei en eng er i ia ian iang iao ie in ing iong iu" +
        " o ong ou u ua uai uan uang ue ui un uo v ve ";

    /// <summary>Whether a row has a Chinese word of several characters, and a syllable for each.</summary>
    public static bool IsIn(string row)
    {
        (string? word, List<string> latin, _) = Sort(row);
        int length = word?.EnumerateRunes().Count() ?? 0;
        return length > 1 && latin.Count > 0 && (Spells(latin, length) || Spells(latin[..^1], length));
    }

    /// <summary>The word, its frequency and its tag alone, with tabs between.</summary>
    public static string Remove(string row)
    {
        (string? word, List<string> latin, List<string> numbers) = Sort(row);
        if (word is null)
        {
            return row.Split('\t')[0];
        }

        bool hasTag =
            latin.Count > 1 && Fields.IsKnownTag(latin[^1]) && Spells(latin[..^1], word.EnumerateRunes().Count());
        return $"{word}\t{numbers.FirstOrDefault()}\t{(hasTag ? latin[^1] : "")}";
    }

    public static bool IsOneSyllable(string letters) => IsSyllable(string.Concat(letters.Select(Bare)));

    private static (string? Word, List<string> Latin, List<string> Numbers) Sort(string row)
    {
        string[] fields = row.Split([' ', '\t', ',', ';', '\u3000'], StringSplitOptions.RemoveEmptyEntries);
        string? word = Array.Find(fields, field => field.EnumerateRunes().Any(rune => Characters.IsHan(rune.Value)));
        List<string> numbers = [.. fields.Where(field => Fields.IsNumber(field, out _))];
        return (word, [.. fields.Where(field => !ReferenceEquals(field, word) && !numbers.Contains(field))], numbers);
    }

    private static bool Spells(List<string> fields, int syllables)
    {
        string letters = string.Concat(string.Concat(fields).Where(char.IsLetter).Select(Bare));

        // For each offset: a bit for each number of syllables that can end there.
        ulong[] counts = new ulong[letters.Length + 1];
        counts[0] = 1;
        for (int end = 1; end <= letters.Length; end++)
        {
            for (int start = Math.Max(end - LongestSyllable, 0); start < end; start++)
            {
                counts[end] |= counts[start] != 0 && IsSyllable(letters[start..end]) ? counts[start] << 1 : 0;
            }
        }

        // A field on every line of a short list may be a tag, such as name or nian, that only looks like a reading.
        bool isDivided = fields.Count > 1 || fields.Exists(field => !field.All(char.IsAsciiLetter));
        return (counts[^1] >> syllables & 1) != 0 && (isDivided || letters.Length > (2 * syllables) + 1);
    }

    private static char Bare(char letter)
    {
        letter = char.ToLowerInvariant(letter);
        return Marked.IndexOf(letter, StringComparison.Ordinal) is int index and >= 0 ? Unmarked[index] : letter;
    }

    private static bool IsSyllable(string text)
    {
        int initial = text is ['z' or 'c' or 's', 'h', ..] ? 2 : "bpmfdtnlgkhjqxrzcsyw".Contains(text[0]) ? 1 : 0;
        bool mayOpen = initial > 0 || text[0] is 'a' or 'e' or 'o';
        return mayOpen && Finals.Contains($" {text[initial..]} ", StringComparison.Ordinal);
    }
}
