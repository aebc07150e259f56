namespace Ictclas.Benchmarks;

/// <summary>Takes turns with jieba-rs on two texts, and gives the median of each round's ratio.</summary>
internal static class BesideJiebaRs
{
    private const int Turns = 7;

    /// <summary>So many copies of the small text make a turn about as long as one on the large.</summary>
    private const int Copies = 20;

    private static readonly (string Name, bool Tags)[] Rows =
    [
        ("Full analysis, span API, to its `tag`", true),
        ("The native command writing `tagged`, to its `tag`", true),
        ("Words only, span API, to its `cut`", false),
        ("The native command writing `words`, to its `cut`", false),
        ("Words only, `--layers none`, span API, to its `cut`", false),
    ];

    public static string Run()
    {
        string[] peer = Peers.InstallJiebaRs();
        (string[] sighan, string[] today) = (Measure(Sighan.Write(Copies), peer), Measure(Today.Write(), peer));
        return Markdown.Table(
            "One thread | SIGHAN: million characters a second | Ratio | Today's text: million a second | Ratio",
            Rows.Select((row, i) => $"{row.Name} | {sighan[i]} | {today[i]}"));
    }

    private static string[] Measure(string path, string[] peer)
    {
        string[] lines = File.ReadAllLines(path);
        string output = Scratch.PathOf("output.txt");
        Action Command(string format) =>
            () => Shell.Output(
                Processes.Native.Value,
                "analyze",
                path,
                "--threads",
                "1",
                "--format",
                format,
                "-o",
                output);

        Action[] ours =
        [
            Timing.Tagging(new LexicalAnalyzer(), lines),
            Command("tagged"),
            Timing.Cutting(new LexicalAnalyzer(), lines),
            Command("words"),
            Timing.Cutting(new LexicalAnalyzer(new AnalyzerOptions { Layers = Layers.None }), lines),
        ];
        Array.ForEach(ours, warm => warm());
        (double[] Peer, double[] Ours)[] turns =
            [
                .. Enumerable.Range(0, Turns)
                .Select(_ => (Peers.TimeJiebaRs(peer, path), Array.ConvertAll(ours, Timing.Once))),
            ];
        double millions = lines.Sum(line => line.Length) / 1e6;
        return
        [
            .. from i in Enumerable.Range(0, Rows.Length)
               let speed = millions / Timing.Median(turns.Select(turn => turn.Ours[i]))
               let ratio = Timing.Median(turns.Select(turn => turn.Peer[Rows[i].Tags ? 0 : 1] / turn.Ours[i]))
               select $"{speed:F2} | {ratio:F2}×",
        ];
    }
}
