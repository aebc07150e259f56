using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>
/// Finds the headings of a line: short passages with no mark at the end. A passage ends at a line break, or at a space
/// after a full stop.
/// </summary>
internal static class Headings
{
    private const int LongestHeading = 60;
    private const string Stops = "。.！!？?";
    private const string Pauses = Stops + "，,；;：:”\"…";

    public static void Find(string line, List<(int Start, int End)> headings)
    {
        headings.Clear();
        for (int start = 0, end = 1; end <= line.Length; end++)
        {
            if (end == line.Length || EndsPassage(line, end))
            {
                if (line.AsSpan(start..end).Trim() is { Length: > 0 and <= LongestHeading } passage &&
                    !Pauses.Contains(passage[^1]))
                {
                    headings.Add((start, end));
                }

                start = end;
            }
        }
    }

    private static bool EndsPassage(string line, int index) =>
        char.IsWhiteSpace(line[index]) && (Characters.IsLineBreak(line[index]) || Stops.Contains(line[index - 1]));
}
