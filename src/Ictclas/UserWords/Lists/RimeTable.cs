namespace Ictclas.UserWords.Lists;

/// <summary>
/// Takes the words from a table of the input method Rime. Its codes and weights say nothing about cutting text.
/// </summary>
internal sealed class RimeTable(string name)
{
    private static readonly string[] ColumnNames = ["text", "code", "weight", "stem"];

    private readonly List<string> columns = [];
    private bool mayBeTable = name.Contains(".yaml", StringComparison.OrdinalIgnoreCase);
    private bool isTable;
    private bool inSettings;

    /// <summary>A line's word, which may be empty; or the whole line, if the file is not Rime's.</summary>
    public ReadOnlySpan<char> Strip(ReadOnlySpan<char> line, long number)
    {
        if (number == 1 && line.StartsWith("# Rime", StringComparison.OrdinalIgnoreCase))
        {
            (mayBeTable, isTable) = (true, true);
        }

        // The settings stand between --- and three dots.
        if (inSettings || (mayBeTable && line.TrimEnd() is "---"))
        {
            (isTable, inSettings) = (true, line.TrimEnd() is not "...");
            NoteColumns(line.ToString());
            return [];
        }

        return isTable ? WordOf(line.ToString()) : line;
    }

    private void NoteColumns(string line)
    {
        if (line.TrimStart().StartsWith('-') || line.StartsWith("columns:", StringComparison.Ordinal))
        {
            columns.AddRange(line.Split('#')[0].Split([' ', ',', '[', ']']).Intersect(ColumnNames));
        }
    }

    // A table lists each character so that it can be typed. As entries, they would break up every other word.
    private string WordOf(string line)
    {
        string word = line.Split('\t').ElementAtOrDefault(Math.Max(columns.IndexOf("text"), 0)) ?? "";
        return line.StartsWith('#') || word.EnumerateRunes().Count() < 2 ? "" : word + '\t';
    }
}
