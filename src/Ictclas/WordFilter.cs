using Ictclas.Tasks.Keywords;
using Ictclas.Text;

namespace Ictclas;

/// <summary>Which words count, for keywords and word frequencies. It is immutable.</summary>
public sealed class WordFilter
{
    private readonly BySpelling<WordSieve> sieves;

    /// <summary>Makes a filter.</summary>
    /// <param name="tags">The only tags to keep, in the analyzer's scheme. Null or empty for all.</param>
    /// <param name="stopWords">Words to drop, in any width, case or script. No keyword holds one.</param>
    public WordFilter(IEnumerable<string>? tags = null, IEnumerable<string>? stopWords = null)
    {
        var kept = new HashSet<string>(tags ?? [], StringComparer.Ordinal);
        string[] stopped = [.. stopWords ?? []];
        sieves = new BySpelling<WordSieve>(
            spelling => new WordSieve(kept, [.. stopped.Select(word => spelling.KeyOf(word.AsSpan().Trim()))]));
    }

    internal static WordFilter None { get; } = new();

    internal WordSieve For(Spelling spelling) => sieves.For(spelling);
}
