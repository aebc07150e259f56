using System.Text;

namespace Ictclas.Cli.Sources;

/// <summary>Joins the lines of each paragraph. One ends at an empty line, or before a line that is indented.</summary>
internal sealed class Paragraphs(LineReader lines) : Texts(lines)
{
    private const string Stops = "。！？.!?”」";

    // A file with no paragraphs at all is cut at a sentence's end from this length on, and anywhere from the other.
    private const int Long = 100_000;
    private const int Longest = 1_000_000;

    private readonly StringBuilder paragraph = new();
    private (string Text, long Line)? next;

    public override bool TryRead(out ReadOnlySpan<char> text, out Origin origin)
    {
        text = [];
        origin = default;
        if ((next ?? ReadLine()) is not (string previous, long line))
        {
            return false;
        }

        paragraph.Clear().Append(previous.Trim());
        next = null;
        while (paragraph.Length > 0 && (next = ReadLine()) is (string following, _) && !Ends(previous, following))
        {
            ReadOnlySpan<char> more = following.AsSpan().Trim();

            // Chinese is broken anywhere, and other scripts at a space.
            bool needsSpace = IsSpaced(paragraph[^1]) && IsSpaced(more[0]) && paragraph[^1] != '-';
            paragraph.Append(needsSpace ? " " : "").Append(more);
            previous = following;
        }

        text = paragraph.ToString();
        origin = new Origin(Lines.Name, line);
        return true;
    }

    private static bool IsSpaced(char unit) => unit < '\u2000';

    private static int IndentOf(string line) => line.Length - line.AsSpan().TrimStart().Length;

    private (string, long)? ReadLine() =>
        Lines.TryRead(out ReadOnlySpan<char> line) ? (line.ToString(), Lines.Line) : null;

    private bool Ends(string previous, string following)
    {
        bool hasStopped = Stops.Contains(paragraph[^1]);
        bool isIndented = IndentOf(following) > IndentOf(previous) || (IndentOf(following) > 0 && hasStopped);
        return string.IsNullOrWhiteSpace(following) || isIndented || paragraph.Length > (hasStopped ? Long : Longest);
    }
}
