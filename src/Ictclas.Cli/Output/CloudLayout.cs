using System.Globalization;

namespace Ictclas.Cli.Output;

/// <summary>A word of a cloud, in a box whose corner is counted from the cloud's middle.</summary>
internal sealed record PlacedWord(string Text, int Size, int Width, int Left, int Top)
{
    public int Right => Left + Width;

    /// <summary>Letters reach a quarter of their size below the line.</summary>
    public int Bottom => Top + Size + (Size / 4);

    public int Baseline => Top + (Size * 19 / 20);
}

/// <summary>
/// Places each word at the first free spot on a spiral from the middle. Whole numbers keep it the same anywhere.
/// </summary>
internal static class CloudLayout
{
    private const int Smallest = 14;
    private const int Largest = 84;
    private const int Gap = 4;
    private const int MostLetters = 20;

    // The spots lie on a grid that is wider than it is high, and are tried in order of distance.
    private const int StepAcross = 8;
    private const int StepDown = 5;
    private const int Steps = 300;

    /// <param name="words">The heaviest first.</param>
    public static List<PlacedWord> Place(List<(string Text, long Weight)> words)
    {
        IEnumerable<int> steps = Enumerable.Range(-Steps, (2 * Steps) + 1);
        (int X, int Y)[] spots =
            [.. from x in steps from y in steps orderby (x * x) + (y * y) select (x * StepAcross, y * StepDown)];
        var placed = new List<PlacedWord>();
        foreach ((string text, long weight) in words)
        {
            PlacedWord word = Measure(text, (double)weight / words[0].Weight);
            IEnumerable<PlacedWord> tries =
                spots.Select(spot => word with { Left = spot.X - (word.Width / 2), Top = spot.Y - (word.Size / 2) });
            placed.AddRange(tries.Where(box => !placed.Exists(other => Overlap(box, other))).Take(1));
        }

        return placed;
    }

    // A word's area grows with its weight.
    private static PlacedWord Measure(string text, double share)
    {
        var letters = new StringInfo(text);
        text = letters.LengthInTextElements > MostLetters
            ? letters.SubstringByTextElements(0, MostLetters - 1) + "…"
            : text;
        int size = Math.Max(Smallest, (int)(Largest * Math.Sqrt(share)));
        int tenths = StringInfo.ParseCombiningCharacters(text).Sum(start => TenthsOf(text[start]));
        return new PlacedWord(text, size, size * tenths / 10, Left: 0, Top: 0);
    }

    // A letter's width, in tenths of its size.
    private static int TenthsOf(char first) =>
        first >= '\u2000' ? 10 : first is ' ' or '.' or 'i' or 'l' ? 3 : char.IsUpper(first) ? 7 : 6;

    private static bool Overlap(PlacedWord a, PlacedWord b) =>
        a.Left < b.Right + Gap && b.Left < a.Right + Gap && a.Top < b.Bottom && b.Top < a.Bottom;
}
