using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>
/// Takes an entry, and returns what is wrong with it or null. The frequency is NaN if the line has none.
/// </summary>
internal delegate string? EntrySink(ReadOnlySpan<char> word, string? tag, double frequency);

/// <summary>
/// Reads the word lists of jieba, NLPIR, HanLP, THUOCL and spreadsheets, by the rules in docs/dictionaries.md.
/// </summary>
internal sealed class DictionaryReader
{
    public const int MaxLine = 4096;
    private const int Sample = 64;

    private readonly LineReader lines;
    private readonly EntrySink sink;
    private readonly HashSet<string> tags = [.. TagSet.All.Select(tag => tag.Name)];
    private readonly List<(long Line, string Text)> undecided = [];
    private Layout layout = new(' ', []);
    private long line;

    // The fields of the current line, so far.
    private string? bestTag;
    private double bestFrequency;
    private double total;

    private DictionaryReader(LineReader lines, EntrySink sink) => (this.lines, this.sink) = (lines, sink);

    public static void Read(LineReader lines, EntrySink sink)
    {
        lines.MaxLine = MaxLine;
        new DictionaryReader(lines, sink).ReadAll();
    }

    private void ReadAll()
    {
        var first = new List<(long Line, string Text)>();
        while (first.Count < Sample && lines.TryRead(out ReadOnlySpan<char> text))
        {
            if (!text.IsWhiteSpace() && !(lines.Line == 1 && text is ['s', 'e', 'p', '=', _]))
            {
                first.Add((lines.Line, text.ToString()));
            }
        }

        layout = first.Count > 0 ? Layout.Of(lines.Name, first.ConvertAll(row => row.Text)) : layout;
        if (layout.Header.Length == 0 && (line = first.Find(row => Layout.IsHeader(row.Text)).Line) > 0)
        {
            throw Error("a header row must be the first line, and name the column of words");
        }

        foreach ((long number, string text) in first.Skip(layout.Header.Length > 0 ? 1 : 0))
        {
            Parse(number, text, canWait: true);
        }

        while (lines.TryRead(out ReadOnlySpan<char> text))
        {
            Parse(lines.Line, text, canWait: true);
        }

        foreach ((long number, string text) in undecided)
        {
            Parse(number, text, canWait: false);
        }
    }

    private void Parse(long number, ReadOnlySpan<char> text, bool canWait)
    {
        (line, bestTag, bestFrequency, total) = (number, null, -1, double.NaN);
        bool tabbed = text.Contains('\t') && (layout.Separator == ' ' || !text.Contains(layout.Separator));
        char separator = tabbed ? '\t' : layout.Separator;
        if (text is ['"', _, ..] && text.Count('"') == 1)
        {
            throw Error("a quotation mark is not closed");
        }

        ReadOnlySpan<char> word = text.IsWhiteSpace() ? []
            : separator == ' ' ? ParseSpaced(text.Trim(), canWait)
            : ParseRow(layout.Separator == ' ' ? text.Trim(' ') : text, separator);
        if (!word.IsEmpty && sink(word, bestTag, total) is string fault)
        {
            throw Error(fault);
        }
    }

    private ReadOnlySpan<char> ParseRow(ReadOnlySpan<char> row, char separator)
    {
        ReadOnlySpan<char> word = [];
        string? tag = null;
        double frequency = double.NaN;
        for (int index = 0; !row.IsEmpty; index++)
        {
            if (!Fields.TakeCell(ref row, separator, out ReadOnlySpan<char> cell))
            {
                throw Error("a quotation mark is not closed");
            }

            Column column =
                index < layout.Header.Length ? layout.Header[index] : index == 0 ? Column.Word : Column.Unnamed;
            if (column == Column.Word)
            {
                word = cell;
            }
            else if (column == Column.Frequency && !cell.IsEmpty && !Fields.IsNumber(cell, out _))
            {
                throw Error($"the frequency '{cell}' is not a number");
            }
            else if (column != Column.Unnamed || index >= layout.Header.Length)
            {
                foreach (Range field in cell.Split(' '))
                {
                    ReadField(cell[field], ref tag, ref frequency);
                }
            }
        }

        Add(tag, frequency);
        bool hasFields = bestTag is not null || !double.IsNaN(total);
        return word.IsEmpty && hasFields ? throw Error("the word is missing") : word;
    }

    private void ReadField(ReadOnlySpan<char> field, ref string? tag, ref double frequency)
    {
        if (field.IsEmpty)
        {
            return;
        }

        if (tag is not null && !double.IsNaN(frequency))
        {
            Add(tag, frequency);
            (tag, frequency) = (null, double.NaN);
        }

        if (Fields.IsNumber(field, out double value))
        {
            bool expected = double.IsNaN(frequency) && (bestTag is null || tag is not null);
            frequency = expected ? value : throw Error($"'{field}' is a second frequency");
        }
        else
        {
            tag = tag is null
                ? Tag(field)
                : throw Error($"'{tag}' and '{field}' are two tags; give each tag a frequency, or keep one");
        }
    }

    // From the right, since the word itself may hold spaces.
    private ReadOnlySpan<char> ParseSpaced(ReadOnlySpan<char> text, bool canWait)
    {
        ReadOnlySpan<char> word = text, last = Fields.TakeLast(ref word);
        if (Fields.IsNumber(last, out double frequency))
        {
            return ParseFrequencies(word, frequency);
        }

        ReadOnlySpan<char> shorter = word;
        bool counted = Fields.IsNumber(Fields.TakeLast(ref shorter), out frequency);
        if (last.IsEmpty || !IsTag(last, counted ? shorter : word, counted))
        {
            // A later line may yet show that this is one of the user's tags.
            if (canWait && !last.IsEmpty)
            {
                undecided.Add((line, text.ToString()));
                return [];
            }

            return text;
        }

        Add(Tag(last), counted ? frequency : double.NaN);
        return Checked(counted ? shorter : word);
    }

    // word frequency, or HanLP's word (tag frequency)….
    private ReadOnlySpan<char> ParseFrequencies(ReadOnlySpan<char> word, double frequency)
    {
        ReadOnlySpan<char> rest = word, tag = Fields.TakeLast(ref rest);
        if (tag.IsEmpty || Fields.IsNumber(tag, out _) || !IsTag(tag, rest, counted: false))
        {
            Add(null, frequency);
            return Checked(word);
        }

        do
        {
            Add(Tag(tag), frequency, winsTies: true);
            word = rest;
        } while (
            Fields.IsNumber(Fields.TakeLast(ref rest), out frequency) &&
            !(tag = Fields.TakeLast(ref rest)).IsEmpty &&
            IsTag(tag, rest, counted: false));

        return Checked(word);
    }

    private bool IsTag(ReadOnlySpan<char> field, ReadOnlySpan<char> word, bool counted)
    {
        if (tags.GetAlternateLookup<ReadOnlySpan<char>>().Contains(field))
        {
            return true;
        }

        if (Characters.IsHan(word[^1]))
        {
            return counted || !(char.IsAsciiLetterUpper(field[0]) && field.ContainsAnyInRange('a', 'z'));
        }

        // After Latin text, only a lower-case field that does not simply go on with a lower-case phrase.
        bool lowerCasePhrase = !word.ContainsAnyInRange('A', 'Z') && !word.ContainsAnyInRange('0', '9');
        return char.IsAsciiLetterLower(field[0]) && (counted || field.Length <= 2 || !lowerCasePhrase);
    }

    // A Chinese word that still ends in a number or a tag has a field too many.
    private ReadOnlySpan<char> Checked(ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> rest = word, last = Fields.TakeLast(ref rest);
        bool isField = Fields.IsNumber(last, out _) || TagSet.IndexOf(last) >= 0;
        return isField && Characters.IsHan(rest[^1])
            ? throw Error($"'{last}' is a field too many; if it belongs to the word, put a tab after the word")
            : word;
    }

    private string Tag(ReadOnlySpan<char> field)
    {
        if (!tags.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(field, out string? tag))
        {
            bool couldBeTag = field.ContainsAnyInRange('\u3400', '\u9FFF') || field.ContainsAnyInRange('A', 'Z');
            tag = char.IsAsciiDigit(field[0]) && !couldBeTag
                ? throw Error($"the frequency '{field}' is not a number")
                : field.ToString();
            tags.Add(tag);
        }

        return tag;
    }

    private void Add(string? tag, double frequency, bool winsTies = false)
    {
        if (frequency < 0)
        {
            throw Error("the frequency is negative");
        }

        total = double.IsNaN(total) ? frequency : total + (double.IsNaN(frequency) ? 0 : frequency);
        if (
            tag is not null &&
            (bestTag is null || frequency > bestFrequency || (winsTies && frequency == bestFrequency)))
        {
            (bestTag, bestFrequency) = (tag, frequency);
        }
    }

    private InputException Error(string cause) => new(lines.Name, line, cause);
}
