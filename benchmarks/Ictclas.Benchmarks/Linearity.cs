using System.Text;

namespace Ictclas.Benchmarks;

/// <summary>Times each public entry point on some input, and on ten times as much.</summary>
internal static class Linearity
{
    private const int Characters = 10_000;

    /// <summary>Below this many seconds for the larger input, a ratio is mostly noise.</summary>
    private const double LeastTimed = 0.005;

    private static readonly LexicalAnalyzer Analyzer = new();

    private static readonly Kind[] Kinds =
    [
        new("prose", length => string.Concat(Sighan.Lines.Concat(Sighan.Lines))[..length]),
        .. "的 哈 王 一 7 a \u0301 http:// www. 1, “ 《 a- 👍".Split(' ').Select(Repeating),
        Repeating("a "),
        new("`aaa….a.a.a`", length => new string('a', length / 2) + Repeat(".a", length / 2)),
    ];

    private static readonly (string Name, Action<string> Call)[] OnALine =
    [
        ("`Analyze`", text => Analyzer.Analyze(text)),
        ("`Analyze`, with spans", text => Analyzer.Analyze(text, new TokenSpan[text.Length])),
        ("`Analyze`, with ICT's tags", Using(new AnalyzerOptions { TagScheme = TagScheme.Ict })),
        ("`Analyze`, with a dictionary", Using(new AnalyzerOptions { UserDictionaries = [new(NestedWords())] })),
        ("`Analyze`, with a vocabulary", Using(new AnalyzerOptions { Vocabularies = [new(NestedWords())] })),
        ("`AnalyzeInto`", text => Analyzer.AnalyzeInto(text, new AnalysisBuffer { KeepsUniversalTags = true })),
        ("`Segment`", text => Analyzer.Segment(text)),
        ("`SegmentForSearch`", text => Analyzer.SegmentForSearch(text)),
        ("`SegmentForQuery`", text => Analyzer.SegmentForQuery(text)),
        ("`ExtractKeywords`", text => Analyzer.ExtractKeywords(text)),
        ("`CountWords`", text => Analyzer.CountWords([text])),
        ("`Discover`", text => Analyzer.Discover([text])),
        ("`AnalyzeLines`", text => Finish(Analyzer.AnalyzeLines(LinesOf(text)))),
        ("`AnalyzeLinesAsync`", text => Finish(AnalyzeAsync(text).ToBlockingEnumerable())),
        ("`LineReader`", text => Finish(ReaderOf(text).ReadLines())),
    ];

    private static readonly (string Name, Action<UserWord[]> Call)[] OnWords =
    [
        ("`new UserDictionary`", words => Analyzer.WithDictionary(new UserDictionary(words))),
        ("`new UserVocabulary`", words => Analyzer.WithVocabulary(new UserVocabulary(words))),
        ("`WithWords`, chained", words => Chain(words, (last, word) => last.WithWords(word))),
        ("`WithVocabulary`, chained", words => Chain(words, (last, word) => last.WithVocabulary(new(word)))),
    ];

    public static string Run() => Markdown.Table(
        "Entry point | Prose | Worst | Which is, a line of",
        OnALine.Select(entry => RowOf(entry.Name, entry.Call)).Concat(OnWords.Select(WordRow)).Select(Announce));

    // The whole table takes minutes, so each row is shown when it is ready.
    private static string Announce(string row)
    {
        Console.Error.WriteLine(row);
        return row;
    }

    private static string RowOf(string name, Action<string> call)
    {
        (string Name, double Ratio, double Seconds)[] results = Array.ConvertAll(Kinds, kind =>
        {
            (string small, string large) = (kind.Make(Characters), kind.Make(10 * Characters));
            double[] seconds = Timing.InTurn(1, 3, () => call(small), () => call(large));
            return (kind.Name, seconds[1] / seconds[0], seconds[1]);
        });
        (string worst, double ratio, _) = results.MaxBy(result => result.Seconds < LeastTimed ? 0 : result.Ratio);
        return $"{name} | {results[0].Ratio:F1}× | {ratio:F1}× | {worst}";
    }

    private static string WordRow((string Name, Action<UserWord[]> Call) entry)
    {
        UserWord[] words = [.. Enumerable.Range(0, Characters).Select(number => new UserWord($"词{number}"))];
        double[] seconds = Timing.InTurn(1, 3, () => entry.Call(words[..(words.Length / 10)]), () => entry.Call(words));
        return $"{entry.Name} | {seconds[1] / seconds[0]:F1}× | |";
    }

    // Each word added alone, and then as many characters analyzed.
    private static void Chain(UserWord[] words, Func<LexicalAnalyzer, UserWord, LexicalAnalyzer> add) =>
        words.Aggregate(Analyzer, add).Analyze(Kinds[0].Make(words.Length));

    private static Action<string> Using(AnalyzerOptions options)
    {
        var analyzer = new LexicalAnalyzer(options);
        return text => analyzer.Analyze(text);
    }

    private static IEnumerable<UserWord> NestedWords() =>
        Enumerable.Range(2, 20).Select(length => new UserWord(Repeat("哈", length)));

    private static IAsyncEnumerable<Analysis> AnalyzeAsync(string text) =>
        Analyzer.AnalyzeLinesAsync(LinesOf(text).ToAsyncEnumerable());

    private static IEnumerable<string> LinesOf(string text) => text.Chunk(50).Select(line => new string(line));

    private static LineReader ReaderOf(string text) =>
        new(new MemoryStream(Encoding.UTF8.GetBytes("今天天气很好" + text)), "text");

    private static void Finish<T>(IEnumerable<T> items) => GC.KeepAlive(items.Last());

    private static Kind Repeating(string unit) => new($"`{unit}`", length => Repeat(unit, length));

    private static string Repeat(string unit, int length) =>
        string.Concat(Enumerable.Repeat(unit, length / unit.Length));

    private sealed record Kind(string Name, Func<int, string> Make);
}
