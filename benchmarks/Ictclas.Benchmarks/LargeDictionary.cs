using JiebaNet.Segmenter;

namespace Ictclas.Benchmarks;

/// <summary>
/// A user dictionary of half a million terms, each two words of the text joined, so that near misses abound.
/// </summary>
internal static class LargeDictionary
{
    private const int Entries = 500_000;

    public static string Run()
    {
        string path = Scratch.PathOf("dictionary.txt");
        string[] words = [.. Sighan.Words.Where(word => word.All(char.IsLetter)).Distinct()];
        var random = new Random(1);
        IEnumerable<string> terms =
            Enumerable.Range(0, int.MaxValue).Select(_ => string.Concat(random.GetItems(words, 2)));
        File.WriteAllLines(path, terms.Distinct().Take(Entries).Select(term => term + " 10 nz"));

        // jieba.NET keeps its dictionary in a static field, so it can load one only once. Both are timed cold.
        (JiebaSegmenter jieba, var plain) = (Peers.JiebaCutter(), new LexicalAnalyzer());
        LexicalAnalyzer extended = plain;
        double ours = Timing.Once(() => extended = plain.WithDictionary(UserDictionary.Load(path))),
            theirs = Timing.Once(() => jieba.LoadUserDict(path));
        double[] seconds =
            Timing.InTurn(15, 31, Timing.Tagging(plain, Sighan.Lines), Timing.Tagging(extended, Sighan.Lines));
        return Markdown.Table(
            "A dictionary of 500,000 entries | Measured | Ratio",
            $"Loading | {ours:F2} s; jieba.NET {theirs:F2} s | {theirs / ours:F1}× as fast",
            $"Full analysis | {1000 * seconds[1]:F0} ms; without it {1000 * seconds[0]:F0} ms | " +
                $"{100 * ((seconds[1] / seconds[0]) - 1):F0}% slower"
        );
    }
}
