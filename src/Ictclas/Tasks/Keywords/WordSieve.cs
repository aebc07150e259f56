using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>A <see cref="WordFilter"/>, with its stop words as one model's keys.</summary>
internal sealed class WordSieve(HashSet<string> tags, IEnumerable<string> stopWords, Spelling spelling)
{
    private readonly HashSet<ulong> stopped = [.. stopWords.Select(word => spelling.KeyOf(word.AsSpan().Trim()))];

    public bool HasTags => tags.Count > 0;

    public bool Keeps(string tag) => tags.Count == 0 || tags.Contains(tag);

    public bool Stops(ulong key) => stopped.Count > 0 && stopped.Contains(key);

    /// <summary>A mark that is a stop word stops a run of itself too, as … stops …….</summary>
    public bool Stops(ReadOnlySpan<char> word)
    {
        bool isRunOfMarks = word.Length > 1 && !char.IsLetterOrDigit(word[0]) && !word.ContainsAnyExcept(word[0]);
        return stopped.Count > 0 && (Stops(spelling.KeyOf(word)) || (isRunOfMarks && Stops(spelling.KeyOf(word[..1]))));
    }
}
