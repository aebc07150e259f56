using BenchmarkDotNet.Attributes;
using JiebaNet.Segmenter;
using JiebaNet.Segmenter.PosSeg;
using Lucene.Net.Analysis.Cn.Smart;

namespace Ictclas.Benchmarks;

/// <summary>
/// One warm pass over the text, line by line, on one thread. Each benchmark has a process of its own.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Throughput
{
    private readonly string[] lines = Sighan.Lines;
    private readonly LexicalAnalyzer full = new();
    private readonly LexicalAnalyzer fast = new(new AnalyzerOptions { Fast = true });
    private readonly TokenSpan[] tokens = new TokenSpan[4096];
    private readonly Range[] words = new Range[4096];
    private readonly Lazy<JiebaSegmenter> cutter = new(Peers.JiebaCutter);
    private readonly Lazy<PosSegmenter> tagger = new(Peers.JiebaTagger);
    private readonly Lazy<HMMChineseTokenizer> smartCn = new(() => new HMMChineseTokenizer(TextReader.Null));
    private readonly Dictionary<Layers, LexicalAnalyzer> analyzers =
        Settings.ToDictionary(layers => layers, layers => new LexicalAnalyzer(new AnalyzerOptions { Layers = layers }));

    /// <summary>No layer, then each added in turn.</summary>
    public static IEnumerable<Layers> Settings => Enumerable.Range(0, 7).Select(count => (Layers)((1 << count) - 1));

    [Benchmark]
    public int JiebaTag() => lines.Sum(line => tagger.Value.Cut(line).Count());

    [Benchmark]
    public int Tag()
    {
        int count = 0;
        foreach (string line in lines)
        {
            count += full.Analyze(line, tokens);
        }

        return count;
    }

    [Benchmark]
    public int TagToStrings() => lines.Sum(line => full.Analyze(line).Tokens.Count);

    [Benchmark]
    public int SmartCn() => lines.Sum(line => Peers.Cut(smartCn.Value, line).Count());

    [Benchmark]
    public int JiebaCut() => lines.Sum(line => cutter.Value.Cut(line).Count());

    [Benchmark]
    public int CutToStrings() => lines.Sum(line => full.Segment(line).Length);

    [Benchmark]
    [ArgumentsSource(nameof(Settings))]
    public int Cut(Layers layers) => CutWith(analyzers[layers]);

    [Benchmark]
    public int CutFast() => CutWith(fast);

    private int CutWith(LexicalAnalyzer analyzer)
    {
        int count = 0;
        foreach (string line in lines)
        {
            count += analyzer.Segment(line, words);
        }

        return count;
    }
}
