using System.Diagnostics.CodeAnalysis;
using System.Text;
using Ictclas.Text;
using Ictclas.UserWords;
using Ictclas.UserWords.Lists;

namespace Ictclas;

/// <summary>An entry of a <see cref="UserDictionary"/>.</summary>
/// <param name="Text">The word, of at most 128 characters. It matches across width, case and script.</param>
/// <param name="Tag">
/// Any tag; <c>nr</c>, <c>ns</c> and <c>nt</c> make an entity. Null leaves the tag to the model.
/// </param>
public readonly record struct UserWord(string Text, string? Tag = null)
{
    /// <summary>Whether the entry keeps its text from ever being one word, as frequency 0 does in a file.</summary>
    public bool IsForbidden { get; init; }
}

/// <summary>Words that overrule the model. It is immutable, so any number of analyzers can share it.</summary>
[SuppressMessage("Naming", "CA1711", Justification = "This is what the field calls it.")]
public sealed class UserDictionary
{
    private readonly BySpelling<WordTable> tables;

    /// <summary>Makes a dictionary of entries in memory. Of two for the same word, the later counts.</summary>
    /// <exception cref="ArgumentException">An entry is empty or past a limit.</exception>
    public UserDictionary(params IEnumerable<UserWord> words)
        : this(WordList.Of(words, RulingOf))
    {
    }

    private UserDictionary(WordList list)
    {
        tables = new BySpelling<WordTable>(spelling => new WordTable(list, spelling));
        WordTable usual = TableFor(LexicalModel.Default.Spelling);
        (Count, ForbiddenCount) = (usual.Count, usual.ForbiddenCount);
    }

    /// <summary>The number of different words, as the embedded model folds them.</summary>
    public int Count { get; }

    /// <summary>How many of them it forbids.</summary>
    public int ForbiddenCount { get; }

    /// <summary>What its file may have meant otherwise than it was read, each as <c>file:line: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>
    /// Reads a dictionary of jieba, NLPIR, HanLP or THUOCL, or the same columns saved from a spreadsheet.
    /// </summary>
    /// <param name="path">The file; compressed if its name ends in .gz.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static UserDictionary Load(string path, Encoding? encoding = null)
    {
        using LineReader lines = LineReader.Open(path, new Decoding(encoding));
        return FromLines(lines);
    }

    /// <summary>Reads a dictionary as <see cref="Load"/> does, from the lines that are left.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="skipped">Hears of each bad line, which is then skipped. Null to throw at the first.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static UserDictionary FromLines(LineReader lines, Action<InputException>? skipped = null)
    {
        ArgumentNullException.ThrowIfNull(lines);
        var list = new WordList();
        string? Add(ReadOnlySpan<char> word, UserTag? tag, double frequency) =>
            list.Add(word, tag, frequency == 0 ? Ruling.Forbidden : Ruling.Word);

        string[] warnings = DictionaryReader.Read(lines, Add, skipped);
        return new UserDictionary(list) { Warnings = warnings };
    }

    /// <summary>Reads a dictionary as <see cref="Load"/> does, and leaves the stream open.</summary>
    /// <param name="stream">The dictionary's bytes.</param>
    /// <param name="name">What errors call the stream.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">The stream cannot be read, or has a bad line.</exception>
    public static UserDictionary Read(Stream stream, string name, Encoding? encoding = null) =>
        FromLines(new LineReader(stream, name, new Decoding(encoding)));

    /// <summary>
    /// Lists the entries of a file, for a program that keeps its own. Of several tags, each has the likeliest.
    /// </summary>
    /// <param name="lines">The file.</param>
    /// <param name="skipped">Hears of each bad line, which is then skipped. Null to throw at the first.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static IReadOnlyList<UserWord> ReadEntries(LineReader lines, Action<InputException>? skipped = null)
    {
        ArgumentNullException.ThrowIfNull(lines);
        var entries = new List<UserWord>();
        string? Add(ReadOnlySpan<char> word, UserTag? tag, double frequency)
        {
            string? fault = WordList.FaultOf(word, entries.Count);
            if (fault is null)
            {
                entries.Add(new UserWord(word.ToString(), tag?.First) { IsForbidden = frequency == 0 });
            }

            return fault;
        }

        DictionaryReader.Read(lines, Add, skipped);
        return entries;
    }

    internal static Ruling RulingOf(UserWord word) => word.IsForbidden ? Ruling.Forbidden : Ruling.Word;

    internal WordTable TableFor(Spelling spelling) => tables.For(spelling);
}
