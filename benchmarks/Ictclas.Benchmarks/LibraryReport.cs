using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using JiebaNet.Segmenter;
using Lucene.Net.Analysis.Cn.Smart;

namespace Ictclas.Benchmarks;

/// <summary>Runs <see cref="Throughput"/>, and sets speed beside accuracy.</summary>
internal sealed class LibraryReport
{
    private readonly Summary summary = BenchmarkRunner.Run<Throughput>(Rounds.Config);
    private readonly double millions = Sighan.Characters / 1e6;

    public static string Run()
    {
        var report = new LibraryReport();
        List<Point> points = report.Points();
        File.WriteAllText(Scratch.PathOf("accuracy-speed.svg"), Plot.Of(points));
        IEnumerable<string> rows = points.Select(point => $"{point.Name} | {point.Accuracy:F1} | {point.Speed:F2}");
        return $"{report.Speeds()}\n{Markdown.Table("Words only | Word F | Million characters a second", rows)}";
    }

    private static double AccuracyOf(Func<string, IEnumerable<string>> cut) =>
        Sighan.Accuracy(Sighan.Lines.Select(line => cut(line).Select(word => word.Length)));

    private IEnumerable<BenchmarkReport> Reports(string method, Layers layers) =>
        summary.Reports.Where(report =>
            report.BenchmarkCase.Descriptor.WorkloadMethod.Name == method &&
            report.BenchmarkCase.Parameters.Items.All(item => layers.Equals(item.Value)));

    private double Speed(string method, Layers layers = Layers.All) =>
        millions / (Timing.Median(Reports(method, layers).Select(report => report.ResultStatistics!.Median)) / 1e9);

    private string Speeds()
    {
        string Row(string name, string method, bool tags)
        {
            (double speed, BenchmarkReport report) = (Speed(method), Reports(method, Layers.All).First());
            return $"{name} | {speed:F2} | " +
                $"{speed / Speed(tags ? nameof(Throughput.JiebaTag) : nameof(Throughput.JiebaCut)):F1}× | " +
                $"{speed / Speed(nameof(Throughput.SmartCn)):F1}× | "
                 +
                    $"{report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase):N0}";
        }

        return Markdown.Table(
            "One thread | Million characters a second | To jieba.NET | To SmartCn | Bytes allocated",
            Row("**Full analysis**, span API", nameof(Throughput.Tag), tags: true),
            Row("Full analysis, strings and entities", nameof(Throughput.TagToStrings), tags: true),
            Row("jieba.NET `PosSegmenter`", nameof(Throughput.JiebaTag), tags: true),
            Row("**Words only**, span API", nameof(Throughput.Cut), tags: false),
            Row("Words only, strings", nameof(Throughput.CutToStrings), tags: false),
            Row("**Words only**, `Fast`", nameof(Throughput.CutFast), tags: false),
            Row("jieba.NET `Cut`", nameof(Throughput.JiebaCut), tags: false),
            Row("SmartCn", nameof(Throughput.SmartCn), tags: false));
    }

    private List<Point> Points()
    {
        JiebaSegmenter jieba = Peers.JiebaCutter();
        using var smartCn = new HMMChineseTokenizer(TextReader.Null);
        double ofSmartCn = Sighan.Accuracy(Sighan.Lines.Select(line => Peers.Cut(smartCn, line)));
        List<Point> points =
        [
            .. from layers in Throughput.Settings
               select Ours(NameOf(layers), Speed(nameof(Throughput.Cut), layers), new() { Layers = layers }),
            Ours("--fast", Speed(nameof(Throughput.CutFast)), new() { Fast = true }),
            new("jieba.NET", Speed(nameof(Throughput.JiebaCut)), AccuracyOf(line => jieba.Cut(line))),
            new("SmartCn", Speed(nameof(Throughput.SmartCn)), ofSmartCn),
        ];
        return Peers.JiebaRs is null ? points : [.. points, JiebaRs(Peers.JiebaRs)];
    }

    // The layer that a setting adds to the one before it.
    private static string NameOf(Layers layers) =>
        layers == Layers.None ? "none" : "+ " + ((Layers)(((int)layers + 1) / 2)).ToString().ToLowerInvariant();

    private static Point Ours(string name, double speed, AnalyzerOptions options) =>
        new(name, speed, AccuracyOf(new LexicalAnalyzer(options with { Granularity = Granularity.Fine }).Segment),
            Ours: true);

    private Point JiebaRs(string program)
    {
        const int Turns = 9;
        string path = Sighan.Write(copies: 1);
        double seconds = Timing.Median(Enumerable.Range(0, Turns).Select(_ => Peers.TimeJiebaRs(path).Cut).ToList());
        string[] cuts = Shell.Output(program, "cut", path).TrimEnd().Split('\n');
        double accuracy = Sighan.Accuracy(cuts.Select(line => line.Split(' ').Select(word => word.Length)));
        return new Point("jieba-rs", millions / seconds, accuracy);
    }
}
