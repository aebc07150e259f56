using System.Collections.Concurrent;

namespace Ictclas.Nlpir;

/// <summary>
/// The user's entries and tag set. Each change makes a new analyzer, so threads that are analyzing never wait for it.
/// </summary>
internal sealed class UserWords
{
    public const string UsualTag = "n";

    /// <summary>
    /// An analyzer remembers each removal, so it is made afresh once they outnumber its entries by this.
    /// </summary>
    private const int MostRemovals = 1024;

    private readonly Lock changing = new();
    private readonly SavedWords saved;
    private volatile ConcurrentDictionary<string, UserWord> entries = new();
    private volatile LexicalAnalyzer plain = new(new AnalyzerOptions { TagScheme = TagScheme.Ict });
    private volatile LexicalAnalyzer analyzer;
    private int removals;

    public UserWords(SavedWords saved)
    {
        (this.saved, analyzer) = (saved, plain);
        Revert();
    }

    public LexicalAnalyzer Analyzer => analyzer;

    /// <summary>The same without the entries.</summary>
    public LexicalAnalyzer Plain => plain;

    /// <summary>Reads <c>word</c> or <c>word tag</c>. The York of New York is no tag.</summary>
    public static UserWord Parse(string line)
    {
        string[] fields = line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        bool hasTab = line.Trim().Contains('\t', StringComparison.Ordinal);
        bool hasTag = fields is [.., [.., char before], [char first, ..]] &&
            (hasTab || char.IsAsciiLetterLower(first) || !char.IsAscii(before));
        return hasTag
            ? new UserWord(string.Join(' ', fields[..^1]), fields[^1])
            : new UserWord(string.Join(' ', fields), UsualTag);
    }

    public UserWord? Find(string word) =>
        entries.TryGetValue(KeyOf(word), out UserWord entry) && !entry.IsForbidden ? entry : null;

    public void Add(IReadOnlyCollection<UserWord> words)
    {
        lock (changing)
        {
            // This refuses a bad entry before anything has changed.
            analyzer = analyzer.WithWords(words);
            foreach (UserWord word in words)
            {
                entries[KeyOf(word.Text)] = word;
            }
        }
    }

    /// <summary>
    /// Adds entries, and saves them alone. In a folder that cannot be written, they last until the exit.
    /// </summary>
    public void Import(IReadOnlyCollection<UserWord> words)
    {
        lock (changing)
        {
            Add(words);
            try
            {
                saved.Write(saved.Read().Concat(words).GroupBy(word => KeyOf(word.Text), (_, same) => same.Last()));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Reply.Fail(error);
            }
        }
    }

    /// <summary>Takes a word, or a line as it was added. False if there is no such entry.</summary>
    public bool Remove(string text)
    {
        lock (changing)
        {
            if (!entries.TryRemove(KeyOf(text.Trim()), out UserWord entry) &&
                !entries.TryRemove(KeyOf(Parse(text).Text), out entry))
            {
                return false;
            }

            analyzer = analyzer.WithoutWords(entry.Text);
            if (++removals > entries.Count + MostRemovals)
            {
                Replace(entries.Values);
            }

            return true;
        }
    }

    public void Use(TagScheme scheme)
    {
        lock (changing)
        {
            plain = new LexicalAnalyzer(new AnalyzerOptions { TagScheme = scheme });
            Replace(entries.Values);
        }
    }

    public void Save()
    {
        lock (changing)
        {
            saved.Write(entries.Values);
        }
    }

    public void Clear() => Replace([]);

    public void Revert() => Replace(saved.Read());

    private static string KeyOf(string word)
    {
        char[] folded = word.ToCharArray();
        LexicalModel.Default.Fold(folded);
        return new string(folded);
    }

    private void Replace(ICollection<UserWord> words)
    {
        lock (changing)
        {
            var table = new ConcurrentDictionary<string, UserWord>();
            foreach (UserWord word in words)
            {
                table[KeyOf(word.Text)] = word;
            }

            (analyzer, entries, removals) = (plain.WithWords(words), table, 0);
        }
    }
}
