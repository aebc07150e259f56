using System.Text;
using Ictclas.Text;
using Ictclas.UserWords;
using Ictclas.UserWords.Lists;

namespace Ictclas;

/// <summary>
/// A field's word list, of any size and quality. An entry is only a candidate, taken where it fits: 和服 in 穿着和服,
/// but not in 产品和服务. It is immutable, so any number of analyzers can share it.
/// </summary>
public sealed class UserVocabulary
{
    private readonly BySpelling<VocabularyTable> tables;

    /// <summary>
    /// Makes a vocabulary of entries in memory. A tag counts only for a word that the model does not know.
    /// </summary>
    /// <exception cref="ArgumentException">An entry is empty, past a limit or forbidden.</exception>
    public UserVocabulary(params IEnumerable<UserWord> words)
        : this(WordList.Of(words, RulingOf))
    {
    }

    private UserVocabulary(WordList list)
    {
        tables = new BySpelling<VocabularyTable>(spelling => new VocabularyTable(list, spelling));
        Count = TableFor(LexicalModel.Default.Spelling).Count;
    }

    /// <summary>The number of different words, as the embedded model folds them.</summary>
    public int Count { get; }

    /// <summary>What its file may have meant otherwise than it was read, each as <c>file:line: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; private init; } = [];

    /// <summary>Reads any file that <see cref="UserDictionary.Load"/> does. Frequencies play no part.</summary>
    /// <param name="path">The file; compressed if its name ends in .gz.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static UserVocabulary Load(string path, Encoding? encoding = null)
    {
        using LineReader lines = LineReader.Open(path, new Decoding(encoding));
        return FromLines(lines);
    }

    /// <summary>Reads a vocabulary as <see cref="Load"/> does, from the lines that are left.</summary>
    /// <param name="lines">The file.</param>
    /// <param name="skipped">Hears of each bad line, which is then skipped. Null to throw at the first.</param>
    /// <exception cref="InputException">The file cannot be read, or has a bad line.</exception>
    public static UserVocabulary FromLines(LineReader lines, Action<InputException>? skipped = null)
    {
        ArgumentNullException.ThrowIfNull(lines);
        var list = new WordList();
        string[] warnings = DictionaryReader.Read(lines, (word, tag, _) => list.Add(word, tag, Ruling.Word), skipped);
        return new UserVocabulary(list) { Warnings = warnings };
    }

    internal VocabularyTable TableFor(Spelling spelling) => tables.For(spelling);

    private static Ruling RulingOf(UserWord word) => word.IsForbidden
        ? throw new ArgumentException($"'{word.Text}': only a dictionary can forbid a word.")
        : Ruling.Word;
}
