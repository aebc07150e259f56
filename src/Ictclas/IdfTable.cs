using System.Text;
using Ictclas.Tasks.Keywords;
using Ictclas.Text;
using Ictclas.UserWords.Lists;

namespace Ictclas;

/// <summary>The inverse document frequency of each word. One that it lacks has the median. It is immutable.</summary>
public sealed class IdfTable
{
    private readonly BySpelling<IdfByKey> tables;

    /// <summary>Makes a table of entries in memory. Words match across width, case and script.</summary>
    /// <exception cref="ArgumentException">A figure is negative or not finite.</exception>
    public IdfTable(IEnumerable<KeyValuePair<string, double>> entries)
    {
        ArgumentNullException.ThrowIfNull(entries);
        KeyValuePair<string, double>[] all = [.. entries];
        foreach ((string word, double idf) in all)
        {
            if (!IsValid(idf))
            {
                throw new ArgumentException($"'{word}': the IDF is negative or not finite.", nameof(entries));
            }
        }

        tables = new BySpelling<IdfByKey>(spelling => new IdfByKey(all, spelling));
    }

    /// <summary>Reads jieba's layout: on each line a word, white space and a number.</summary>
    /// <param name="path">The file; compressed if its name ends in .gz.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static IdfTable Load(string path, Encoding? encoding = null)
    {
        using LineReader lines = LineReader.Open(path, new Decoding(encoding));
        return FromLines(lines);
    }

    /// <summary>Reads a table as <see cref="Load"/> does, from the lines that are left.</summary>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static IdfTable FromLines(LineReader lines)
    {
        ArgumentNullException.ThrowIfNull(lines);
        IEnumerable<string> rows = lines.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line));
        return new IdfTable(rows.Select(line => Parse(line, lines)));
    }

    internal IdfByKey For(Spelling spelling) => tables.For(spelling);

    private static bool IsValid(double idf) => double.IsFinite(idf) && idf >= 0;

    private static KeyValuePair<string, double> Parse(string line, LineReader lines)
    {
        ReadOnlySpan<char> word = line.AsSpan().Trim();
        ReadOnlySpan<char> field = Fields.TakeLast(ref word);
        if (field.IsEmpty)
        {
            throw lines.Error("the line is not a word, a space and its IDF");
        }

        return Fields.IsNumber(field, out double idf) && IsValid(idf)
            ? KeyValuePair.Create(word.ToString(), idf)
            : throw lines.Error($"the IDF '{field}' is not a number of 0 or more");
    }
}
