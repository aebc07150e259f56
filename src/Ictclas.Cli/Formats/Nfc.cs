using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Ictclas.Cli.Formats;

/// <summary>
/// Unicode's normalization form C, as UAX 15 defines it. The runtime's own needs ICU, which the command does without.
/// </summary>
internal static class Nfc
{
    // Hangul syllables compose by arithmetic.
    private const int FirstSyllable = 0xAC00;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int BeforeTails = 0x11A7;
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    public static ReadOnlySpan<char> Of(ReadOnlySpan<char> text)
    {
        foreach (char unit in text)
        {
            if (!IsInert(unit))
            {
                return Normalize(text);
            }
        }

        return text;
    }

    // It has no other form, and changes nothing before it. Nearly all of a Chinese text is so.
    private static bool IsInert(char unit) => unit
        is < '\u0300'
        or (>= '\u2002' and <= '\u20CF')
        or (>= '\u3000' and <= '\u3029')
        or (>= '\u3400' and <= '\u9FFF')
        or (>= '\uFF00' and <= '\uFFEF');

    private static string Normalize(ReadOnlySpan<char> text)
    {
        var points = new List<int>();
        foreach (Rune rune in text.EnumerateRunes())
        {
            Decompose(rune.Value, points);
        }

        for (int start = 0, end = 0; start < points.Count; start = ++end)
        {
            while (end < points.Count && ClassOf(points[end]) != 0)
            {
                end++;
            }

            if (end - start > 1)
            {
                points[start..end].OrderBy(ClassOf).ToArray().CopyTo(CollectionsMarshal.AsSpan(points)[start..]);
            }
        }

        return string.Concat(Compose(points).Select(char.ConvertFromUtf32));
    }

    private static int ClassOf(int point) => Tables.Classes.GetValueOrDefault(point);

    private static void Decompose(int point, List<int> points)
    {
        if (Tables.Parts.TryGetValue(point, out int[]? parts))
        {
            Array.ForEach(parts, part => Decompose(part, points));
        }
        else
        {
            points.Add(point);
        }
    }

    private static List<int> Compose(List<int> points)
    {
        var composed = new List<int>();
        int starter = -1;
        foreach (int point in points)
        {
            bool reaches = starter >= 0 && (starter == composed.Count - 1 || ClassOf(composed[^1]) < ClassOf(point));
            if (reaches && PairOf(composed[starter], point) is int pair and > 0)
            {
                composed[starter] = pair;
                continue;
            }

            starter = ClassOf(point) == 0 ? composed.Count : starter;
            composed.Add(point);
        }

        return composed;
    }

    private static int PairOf(int first, int second)
    {
        (int lead, int vowel, int syllable) = (first - FirstLead, second - FirstVowel, first - FirstSyllable);
        bool isOpenSyllable = syllable is >= 0 and < Leads * Vowels * Tails && syllable % Tails == 0;
        bool areLeadAndVowel = lead is >= 0 and < Leads && vowel is >= 0 and < Vowels;
        return areLeadAndVowel ? FirstSyllable + (((lead * Vowels) + vowel) * Tails)
            : isOpenSyllable && second - BeforeTails is > 0 and < Tails ? first + second - BeforeTails
            : Tables.Pairs.GetValueOrDefault((first, second));
    }

    private static class Tables
    {
        public static readonly Dictionary<int, int> Classes = [];
        public static readonly Dictionary<int, int[]> Parts = [];
        public static readonly Dictionary<(int, int), int> Pairs = [];

        static Tables()
        {
            using var reader = new StreamReader(typeof(Nfc).Assembly.GetManifestResourceStream("composition.txt")!);
            foreach (string line in reader.ReadToEnd().Split('\n').Where(line => line is [not '#', ..]))
            {
                string[] fields = line.Split(' ', StringSplitOptions.TrimEntries);
                int point = Convert.ToInt32(fields[0], fromBase: 16);
                int[] parts = Array.ConvertAll(fields[3..], field => Convert.ToInt32(field, fromBase: 16));
                Classes[point] = int.Parse(fields[1], CultureInfo.InvariantCulture);
                if (parts.Length > 0)
                {
                    Parts[point] = parts;
                }

                if (fields[2] == "+")
                {
                    Pairs[(parts[0], parts[1])] = point;
                }
            }
        }
    }
}
