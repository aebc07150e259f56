using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

internal enum Column
{
    Unnamed,
    Word,

    /// <summary>Row numbers, readings or notes.</summary>
    Ignored,
    Frequency,
    Tag,
}

/// <summary>How a dictionary file is laid out, as its first lines show.</summary>
/// <param name="Separator">What stands between cells, besides the tab; a space if it is no spreadsheet.</param>
/// <param name="Header">What each column holds; empty if there is no header row.</param>
internal sealed record Layout(char Separator, Column[] Header)
{
    private const string Separators = ",;，";

    /// <summary>
    /// A column of Chinese is taken for notes, rather than tags, if its cells are this long on average.
    /// </summary>
    private const int ShortestNote = 6;

    /// <summary>Or if it has this many cells, and most of them differ.</summary>
    private const int ManyCells = 32;

    private static readonly (Column Column, string Names)[] Names =
    [
        (Column.Word, "word words term text entry name keyword token 词 词语 词条 单词 词汇 名称 术语 关键词 詞 詞語 詞條 詞彙"),
        (Column.Frequency, "frequency freq count weight df 词频 频率 频次 频数 次数 权重 詞頻 頻率"),
        (Column.Tag, "tag pos nature label type part_of_speech 词性 标签 类型 类别 詞性 標籤"),
        (Column.Ignored, "id index pinyin note notes comment definition meaning description english"),
        (Column.Ignored, "序号 编号 拼音 读音 释义 解释 含义 说明 描述 备注 英文 来源 出处 序號 編號 釋義 解釋 說明 備註"),
    ];

    /// <summary>Whether each word is followed by its definition or the like, with no header to say so.</summary>
    public bool HasNotes { get; private init; }

    /// <summary>What a row's cell holds. Beyond a header, it is unnamed: a frequency or a tag, by its look.</summary>
    public Column ColumnOf(int index, ReadOnlySpan<char> cell) =>
        index < Header.Length ? (Header[index] == Column.Unnamed ? Column.Ignored : Header[index])
        : index == 0 ? Column.Word
        : HasNotes && !Fields.AreFields(cell) ? Column.Ignored
        : Column.Unnamed;

    /// <summary>The layout that the first line names, or null if it is no header.</summary>
    public static Layout? OfHeader(string name, List<string> lines)
    {
        foreach (char separator in lines.Count > 0 ? "\t" + Separators + " " : "")
        {
            Column[] header = [.. Fields.Cells(lines[0], separator).Select(ColumnNamed)];
            bool namesFields = Array.Exists(header, column => column > Column.Word);
            bool named = namesFields || (IsCsv(name) && (header.Length > 1 ? separator != ' ' : separator == ','));
            if (named && header.Count(column => column == Column.Word) == 1)
            {
                return new Layout(separator, header);
            }

            // Whatever the columns are called, a first line without the number that the others open with names them.
            if (header.Length > 1 && separator != ' ' && IsNumberedBelow(lines, separator))
            {
                header[0] = header[0] == Column.Frequency ? header[0] : Column.Ignored;
                header[1] = header.Contains(Column.Word) ? header[1] : Column.Word;
                return new Layout(separator, header);
            }
        }

        return null;
    }

    /// <summary>
    /// Tags such as TOOL, which after a Latin word could be its end, if most lines have one and it recurs.
    /// </summary>
    public static IEnumerable<string> CapitalTags(List<string> lines)
    {
        List<string> ends =
            lines.ConvertAll(LastFieldOf).FindAll(field => field.Length > 1 && field.All(char.IsAsciiLetterUpper));
        bool recur = ends.Count * 2 > lines.Count && ends.Distinct().Count() * 2 <= ends.Count;
        return recur ? ends.Distinct() : [];
    }

    public static Layout OfRows(string name, List<string> lines) =>
        ByCells(IsCsv(name), lines) with { HasNotes = AreNoted(lines) };

    private static bool IsCsv(string name) =>
        name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ||
        name.EndsWith(".csv.gz", StringComparison.OrdinalIgnoreCase);

    private static string LastFieldOf(string line)
    {
        ReadOnlySpan<char> text = line.AsSpan().Trim();
        return Fields.TakeLast(ref text).ToString();
    }

    private static bool IsNumberedBelow(List<string> lines, char separator)
    {
        bool IsNumbered(string line) =>
            Fields.Cells(line, separator) is [string number, string word, ..] && Fields.IsNumber(number, out _) &&
            !Fields.AreFields(word);

        return !Fields.IsNumber(Fields.Cells(lines[0], separator)[0], out _) &&
            lines.Count(IsNumbered) * 2 >= lines.Count;
    }

    private static bool AreNoted(List<string> lines)
    {
        List<string> notes =
        [
            .. from line in lines
               let cells = line.Trim().Split(['\t', ',', ' ', '\u3000'], 2, StringSplitOptions.TrimEntries)
               where cells is [[.., char last], [char first, _, ..]] && Characters.IsHan(last) &&
                   Characters.IsHan(first)
               select cells[1].TrimEnd("0123456789 \t,".ToCharArray()),
        ];
        bool differ = notes.Count * 2 > lines.Count && notes.Distinct().Count() * 4 > notes.Count * 3;
        return differ && notes.Count > 1 &&
            (notes.Count >= ManyCells || notes.Average(note => note.Length) >= ShortestNote);
    }

    private static Layout ByCells(bool csv, List<string> lines)
    {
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
        List<Column> columns = Fields.Cells(line, separator).FindAll(cell => cell.Length > 0).ConvertAll(ColumnNamed);
        return columns.Count(column => column != Column.Ignored) > 1 && !columns.Contains(Column.Unnamed) &&
            columns.Distinct().Count() == columns.Count;
    });

    private static bool IsRow(string line, char separator, bool anyTag) =>
        line.IndexOf(separator, StringComparison.Ordinal) > 0 && !line.Contains('\t', StringComparison.Ordinal) &&
        Fields.Cells(line, separator).Skip(1).All(cell => IsField(cell, anyTag));

    private static bool IsField(string cell, bool anyTag) =>
        cell.Length == 0 || Fields.IsNumber(cell, out _) || Fields.IsAsciiTag(cell) ||
        (anyTag && !cell.Contains(' ', StringComparison.Ordinal));

    private static Column ColumnNamed(string cell)
    {
        string name = cell.Replace(' ', '_').ToLowerInvariant();
        return Array.Find(Names, column => column.Names.Split(' ').Contains(name)).Column;
    }
}
