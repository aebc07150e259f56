using System.Text;

namespace Ictclas.Training.Corpora.Labels;

/// <summary>A labelled line as it was written: with its own spaces, and one between any two Latin words.</summary>
internal sealed class SpacedText
{
    // By offset in the line's bare text.
    private readonly int[] offsets;

    /// <param name="line">The line.</param>
    /// <param name="keepsSpaces">False for the same line as it reads once a program has stripped its spaces.</param>
    public SpacedText(GoldLine line, bool keepsSpaces = true)
    {
        static bool IsLatin(char unit) => char.IsAsciiLetterOrDigit(unit);
        IEnumerable<int> betweenLatinWords = line.Words.Select(word => word.Start)
            .Where(start => start > 0 && IsLatin(line.Text[start - 1]) && IsLatin(line.Text[start]));
        HashSet<int> spaces = keepsSpaces ? [.. line.Spaces, .. betweenLatinWords] : [];
        var text = new StringBuilder(line.Text.Length + spaces.Count);
        offsets = new int[line.Text.Length];
        for (int i = 0; i < offsets.Length; i++)
        {
            text.Append(spaces.Contains(i) ? " " : "");
            offsets[i] = text.Length;
            text.Append(line.Text[i]);
        }

        Text = text.ToString();
    }

    public string Text { get; }

    /// <summary>Where a span of the line lies in <see cref="Text"/>.</summary>
    public Tagged Place(Tagged span) => span with { Start = offsets[span.Start], End = offsets[span.End - 1] + 1 };
}
