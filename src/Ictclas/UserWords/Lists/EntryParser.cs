using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>Splits a row into its word, its tags and its frequency.</summary>
internal sealed class EntryParser
{
    private readonly Layout layout;
    private readonly EntryFields fields = new();

    public EntryParser(Layout layout, List<string> sample)
    {
        this.layout = layout;
        foreach (string tag in Layout.CapitalTags(sample))
        {
            fields.Use(tag);
        }
    }

    public string? Fault => fields.Fault;

    public UserTag? Tag => fields.Tag;

    public double Frequency => fields.Frequency;

    /// <summary>Whether a later line may yet show that the row ends in one of the user's tags.</summary>
    public bool IsUndecided { get; private set; }

    /// <summary>Returns the word, which is empty for a row of empty cells.</summary>
    public ReadOnlySpan<char> Parse(ReadOnlySpan<char> row, bool canWait)
    {
        fields.Clear();
        IsUndecided = false;
        bool tabbed = row.Contains('\t') && (layout.Separator == ' ' || !row.Contains(layout.Separator));
        char separator = tabbed ? '\t' : layout.Separator;
        if (separator != ' ')
        {
            return ParseCells(layout.Separator == ' ' ? row.Trim(' ') : row, separator);
        }

        row = row.Trim();
        int close = row is ['"', _, ..] ? row.LastIndexOf('"') : -1;
        if (close == 0 || (close > 0 && row[(close + 1)..] is [] or [' ', ..]))
        {
            return ParseCells(close > 0 ? $"{row[..(close + 1)]}\t{row[(close + 1)..]}" : row, '\t');
        }

        return layout.HasNotes && row.IndexOfAny(' ', '\u3000') is int space and > 0 && Characters.IsHan(row[space - 1])
            ? row[..space]
            : ParseSpaced(row, canWait);
    }

    private ReadOnlySpan<char> ParseCells(ReadOnlySpan<char> row, char separator)
    {
        ReadOnlySpan<char> word = [];
        string? tag = null;
        double frequency = double.NaN;
        for (int index = 0; !row.IsEmpty; index++)
        {
            bool isClosed = Fields.TakeCell(ref row, separator, out ReadOnlySpan<char> cell);
            fields.Fail(isClosed ? null : "a quotation mark is not closed");
            Column column = layout.ColumnOf(index, cell);
            if (column == Column.Word)
            {
                word = cell;
                fields.Fail(word.Contains('\n') ? "the word runs over a line break within its quotation marks" : null);
            }
            else if (column == Column.Frequency && !cell.IsEmpty && !Fields.IsNumber(cell, out _))
            {
                fields.Fail($"the frequency '{cell}' is not a number");
            }
            else if (column != Column.Ignored)
            {
                for (ReadOnlySpan<char> rest = cell; !rest.IsEmpty;)
                {
                    ReadField(Fields.TakeFirst(ref rest), ref tag, ref frequency);
                }
            }
        }

        fields.Add(tag, frequency);
        fields.Fail(word.IsEmpty && (fields.TagCount > 0 || !double.IsNaN(Frequency)) ? "the word is missing" : null);
        return word;
    }

    private void ReadField(ReadOnlySpan<char> field, ref string? tag, ref double frequency)
    {
        if (tag is not null && (!double.IsNaN(frequency) || (Fields.IsKnownTag(tag) && Fields.IsKnownTag(field))))
        {
            fields.Add(tag, frequency);
            (tag, frequency) = (null, double.NaN);
        }

        if (Fields.IsNumber(field, out double value))
        {
            bool expected = double.IsNaN(frequency) && (fields.TagCount == 0 || tag is not null);
            fields.Fail(expected ? null : $"'{field}' is a second frequency");
            frequency = value;
        }
        else
        {
            fields.Fail(tag is null ? null : $"'{tag}' and '{field}' are two tags; give each a frequency, or keep one");
            tag = fields.Use(field);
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
            IsUndecided = canWait && !last.IsEmpty;
            return IsPaddedName(word, last) ? string.Concat(word, last) : text;
        }

        fields.Add(fields.Use(last), counted ? frequency : double.NaN);
        return Checked(counted ? shorter : TakeMoreTags(word, last));
    }

    // word v n
    private ReadOnlySpan<char> TakeMoreTags(ReadOnlySpan<char> word, ReadOnlySpan<char> last)
    {
        ReadOnlySpan<char> rest = word, tag = Fields.TakeLast(ref rest);
        if (!Fields.IsKnownTag(last) || !Fields.IsKnownTag(tag) || !rest.ContainsAnyInRange('\u3400', '\u9FFF'))
        {
            return word;
        }

        fields.Add(fields.Use(tag), double.NaN, first: true);
        return TakeMoreTags(rest, tag);
    }

    // word frequency, or HanLP's word (tag frequency)….
    private ReadOnlySpan<char> ParseFrequencies(ReadOnlySpan<char> word, double frequency)
    {
        ReadOnlySpan<char> rest = word, tag = Fields.TakeLast(ref rest);
        if (tag.IsEmpty || Fields.IsNumber(tag, out _) || !IsTag(tag, rest, counted: false))
        {
            fields.Add(null, frequency);
            return IsPaddedName(rest, tag) ? string.Concat(rest, tag) : Checked(word);
        }

        do
        {
            fields.Add(fields.Use(tag), frequency, first: true);
            word = rest;
        }
        while (Fields.IsNumber(Fields.TakeLast(ref rest), out frequency) &&
            !(tag = Fields.TakeLast(ref rest)).IsEmpty &&
            IsTag(tag, rest, counted: false));

        return Checked(word);
    }

    // Rosters write 王 芳 with a space, to line it up with names of three characters.
    private static bool IsPaddedName(ReadOnlySpan<char> first, ReadOnlySpan<char> second) =>
        first.Length == 1 && second.Length == 1 && Characters.IsHan(first[0]) && Characters.IsHan(second[0]);

    private bool IsTag(ReadOnlySpan<char> field, ReadOnlySpan<char> word, bool counted)
    {
        if (fields.IsTag(field))
        {
            return true;
        }

        if (Characters.IsHan(word[^1]))
        {
            bool isCapitalised = char.IsAsciiLetterUpper(field[0]) && field.ContainsAnyInRange('a', 'z');
            bool goesOn = IsPaddedName(word, field) || (Characters.IsHan(field[0]) && HasSpacedChinese(word));
            return counted || !(isCapitalised || goesOn);
        }

        // After Latin text, only a lower-case field that does not simply go on with a lower-case phrase.
        bool lowerCasePhrase = !word.ContainsAnyInRange('A', 'Z') && !word.ContainsAnyInRange('0', '9');
        return char.IsAsciiLetterLower(field[0]) && (counted || field.Length <= 2 || !lowerCasePhrase);
    }

    private static bool HasSpacedChinese(ReadOnlySpan<char> word) =>
        Fields.TakeLast(ref word) is [char next, ..] && Characters.IsHan(next) && Characters.IsHan(word[^1]);

    // A Chinese word that still ends in a number or a tag has a field too many.
    private ReadOnlySpan<char> Checked(ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> rest = word, last = Fields.TakeLast(ref rest);
        if ((Fields.IsNumber(last, out _) || TagSet.IndexOf(last) >= 0) && Characters.IsHan(rest[^1]))
        {
            fields.Fail($"'{last}' is a field too many; if it belongs to the word, put a tab after the word");
        }

        return word;
    }
}
