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
        LexicalAnalyzer advised = plain;
        double advising = Timing.Once(() => advised = plain.WithVocabulary(UserVocabulary.Load(path)));
        string[] lines = Sighan.Lines;
        double[] seconds = Timing.InTurn(
            15,
            41,
            Timing.Tagging(plain, lines),
            Timing.Tagging(extended, lines),
            Timing.Tagging(advised, lines),
            () => Array.ForEach(lines, line => plain.ExtractKeywords(line, new KeywordOptions { Top = 5 })));
        string Slower(int action) => $"{100 * ((seconds[action] / seconds[0]) - 1):F0}%";

        return Markdown.Table(
            "Beside full analysis alone | Seconds to load | Longer by",
            $"With 500,000 entries as a dictionary | {ours:F2}; jieba.NET {theirs:F2} | {Slower(1)}",
            $"With them as a vocabulary | {advising:F2} | {Slower(2)}",
            $"Five keywords for each line | | {Slower(3)}");
    }
}
