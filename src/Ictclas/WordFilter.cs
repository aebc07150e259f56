using Ictclas.Model;

namespace Ictclas;

/// <summary>Which words count, for keywords and word frequencies. It is immutable.</summary>
public sealed class WordFilter
{
    private readonly HashSet<string> tags;
    private readonly HashSet<ulong> stopWords;

    /// <summary>Makes a filter.</summary>
    /// <param name="tags">The only tags to keep, in the analyzer's scheme. Null or empty for all.</param>
    /// <param name="stopWords">Words to drop, in any width, case or script. No keyword holds one.</param>
    public WordFilter(IEnumerable<string>? tags = null, IEnumerable<string>? stopWords = null)
    {
        this.tags = new HashSet<string>(tags ?? [], StringComparer.Ordinal);
        this.stopWords = [.. (stopWords ?? []).Select(word => WordKey.Of(word.AsSpan().Trim()))];
    }

    internal static WordFilter None { get; } = new();

    internal bool HasTags => tags.Count > 0;

    internal bool Keeps(string tag) => tags.Count == 0 || tags.Contains(tag);

    internal bool Stops(ulong key) => stopWords.Count > 0 && stopWords.Contains(key);
}
