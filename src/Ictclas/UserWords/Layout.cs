namespace Ictclas.UserWords;

internal enum Column
{
    Unnamed,
    Word,
    Frequency,
    Tag,
}

/// <summary>How a dictionary file is laid out, as its first lines show.</summary>
/// <param name="Separator">What stands between cells, besides the tab; a space if it is no spreadsheet.</param>
/// <param name="Header">What each column holds; empty if there is no header row.</param>
internal sealed record Layout(char Separator, Column[] Header)
{
    private const string Separators = ",;，";

    public static Layout Of(string name, List<string> lines)
    {
        bool csv =
            name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ||
            name.EndsWith(".csv.gz", StringComparison.OrdinalIgnoreCase);
        foreach (char separator in "\t" + Separators + " ")
        {
            Column[] header = [.. Fields.Cells(lines[0], separator).Select(ColumnOf)];
            bool namesFields = Array.Exists(header, column => column > Column.Word);
            bool named = namesFields || (csv && (header.Length > 1 ? separator != ' ' : separator == ','));
            if (named && header.Count(column => column == Column.Word) == 1)
            {
                return new Layout(separator, header);
            }
        }

        foreach (char separator in Separators)
        {
            // A line of one field reads alike either way, so only the others vote.
            bool allHaveCommas =
                separator == ',' && lines.TrueForAll(line => line.Contains(',', StringComparison.Ordinal));
            int rows = lines.Count(line => IsRow(line, separator, anyTag: csv || allHaveCommas));
            if (rows > lines.Count(line => line.AsSpan().Trim().IndexOfAny(' ', '\t', separator) >= 0) / 2)
            {
                return new Layout(separator, []);
            }
        }

        return new Layout(csv ? ',' : ' ', []);
    }

    /// <summary>Whether a line is nothing but the names of two or more columns.</summary>
    public static bool IsHeader(string line) => ("\t" + Separators).Any(separator =>
    {
        List<Column> columns = Fields.Cells(line, separator).FindAll(cell => cell.Length > 0).ConvertAll(ColumnOf);
        return columns.Count > 1 && !columns.Contains(Column.Unnamed) && columns.Distinct().Count() == columns.Count;
    });

    private static bool IsRow(string line, char separator, bool anyTag) =>
        line.Contains(separator, StringComparison.Ordinal) && !line.Contains('\t', StringComparison.Ordinal) &&
        Fields.Cells(line, separator).Skip(1).All(cell => IsField(cell, anyTag));

    private static bool IsField(string cell, bool anyTag) =>
        cell.Length == 0 || Fields.IsNumber(cell, out _) || Fields.IsAsciiTag(cell) ||
        (anyTag && !cell.Contains(' ', StringComparison.Ordinal));

    private static Column ColumnOf(string cell) => cell.ToUpperInvariant() switch
    {
        "WORD" or "WORDS" or "TERM" or "TEXT" or "ENTRY" or "NAME" or "KEYWORD" or "TOKEN" => Column.Word,
        "词"
        or "词语"
        or "词条"
        or "单词"
        or "词汇"
        or "名称"
        or "术语"
        or "关键词"
        or "詞"
        or "詞語"
        or "詞條"
        or "詞彙" => Column.Word,
        "FREQUENCY"
        or "FREQ"
        or "COUNT"
        or "WEIGHT"
        or "DF"
        or "词频"
        or "频率"
        or "频次"
        or "频数"
        or "次数"
        or "权重"
        or "詞頻"
        or "頻率" => Column.Frequency,
        "TAG"
        or "POS"
        or "NATURE"
        or "LABEL"
        or "TYPE"
        or "PART OF SPEECH"
        or "词性"
        or "标签"
        or "类型"
        or "类别"
        or "詞性"
        or "標籤" => Column.Tag,
        _ => Column.Unnamed,
    };
}
