namespace Ictclas.Tasks.Keywords;

/// <summary>A <see cref="WordFilter"/>, with its stop words as one model's keys.</summary>
internal sealed class WordSieve(HashSet<string> tags, HashSet<ulong> stopWords)
{
    public bool HasTags => tags.Count > 0;

    public bool Keeps(string tag) => tags.Count == 0 || tags.Contains(tag);

    public bool Stops(ulong key) => stopWords.Count > 0 && stopWords.Contains(key);
}
