using Ictclas.Cascade.Schemes;
using Ictclas.Tasks.Keywords;
using Ictclas.Text;

namespace Ictclas;

/// <summary>Which words count, for keywords, word frequencies and search terms. It is immutable.</summary>
public sealed class WordFilter
{
    private readonly BySpelling<WordSieve> sieves;

    /// <summary>Makes a filter.</summary>
    /// <param name="tags">
    /// The only tags to keep, in the analyzer's scheme. Null or empty for all. A tag covers its subtypes in ICT's set,
    /// as <c>nr</c> covers <c>nrf</c>. </param>
    /// <param name="stopWords">Words to drop, in any width, case or script. No keyword holds one.</param>
    public WordFilter(IEnumerable<string>? tags = null, IEnumerable<string>? stopWords = null)
    {
        var kept = new HashSet<string>(tags ?? [], StringComparer.Ordinal);
        kept.UnionWith([.. IctTagSet.All.Where(subtype => kept.Any(tag => Covers(tag, subtype.Name, subtype.Kind)))
            .Select(subtype => subtype.Name)]);
        string[] stopped = [.. stopWords ?? []];
        sieves = new BySpelling<WordSieve>(spelling => new WordSieve(kept, stopped, spelling));
    }

    /// <summary>Our own stop words: Chinese and English grammar, and punctuation. No negation is among them.</summary>
    public static IReadOnlyList<string> BuiltinStopWords => field ??= [.. StopWords.Words, .. StopWords.Marks];

    internal static WordFilter None { get; } = new();

    /// <summary>Whether a word with a tag passes.</summary>
    /// <param name="word">The word, in any width, case or script.</param>
    /// <param name="tag">Its tag.</param>
    /// <param name="model">The model whose folding counts; null for the embedded one.</param>
    public bool Keeps(ReadOnlySpan<char> word, string tag, LexicalModel? model = null)
    {
        model ??= LexicalModel.Default;
        using LexicalModel.Use use = model.Hold();
        WordSieve sieve = For(model.Spelling);
        return sieve.Keeps(tag) && !sieve.Stops(word);
    }

    internal WordSieve For(Spelling spelling) => sieves.For(spelling);

    // Its kind covers it, and so does a subtype that it goes on from, as rz covers rzt.
    private static bool Covers(string tag, string subtype, string kind) =>
        tag == kind || (tag.Length > kind.Length && subtype.StartsWith(tag, StringComparison.Ordinal));
}
