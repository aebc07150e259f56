namespace Ictclas.Benchmarks;

/// <summary>Takes turns with native jieba-rs on two texts, and gives the median of each round's ratio.</summary>
internal static class BesideJiebaRs
{
    private const int Turns = 7;

    /// <summary>So many copies of each text make a turn long enough to time.</summary>
    private const int NewsCopies = 10;
    private const int MixedCopies = 2;

    public static string Run()
    {
        if (Peers.JiebaRs is null)
        {
            return $"Set {Peers.JiebaRsVariable} to measure beside jieba-rs.\n";
        }

        (Row[] news, Row[] mixed) = (Measure(Sighan.Write(NewsCopies)), Measure(Unseen.Write(MixedCopies)));
        return Markdown.Table(
            "One thread | News: million characters a second | To jieba-rs | Mixed: million a second | To jieba-rs",
            news.Zip(mixed, (first, second) => $"{first.Name} | {first.Figures} | {second.Figures}"));
    }

    private static Row[] Measure(string path)
    {
        string[] lines = File.ReadAllLines(path);
        Action Command(params string[] options) => () =>
            Shell.Output([Processes.Native.Value, "analyze", path, "--threads", "1", "-o", "/dev/null", .. options]);

        (string Name, bool Tags, Action Run)[] ours =
        [
            ("The native command, `tagged`", true, Command()),
            ("The native command, `tagged`, `--fast`", true, Command("--fast")),
            ("The native command, `words`", false, Command("--format", "words")),
            ("The native command, `words`, `--fast`", false, Command("--format", "words", "--fast")),
            ("The span API, with tags", true, Timing.Tagging(new LexicalAnalyzer(), lines)),
            ("The span API, words only", false, Timing.Cutting(new LexicalAnalyzer(), lines)),
        ];
        Array.ForEach(ours, row => row.Run());

        var turns = new List<((double Tag, double Cut) Peer, double[] Ours)>();
        while (turns.Count < Turns)
        {
            turns.Add((Peers.TimeJiebaRs(path), Array.ConvertAll(ours, row => Timing.Once(row.Run))));
        }

        double millions = lines.Sum(line => line.Length) / 1e6;
        return
        [
            .. from i in Enumerable.Range(0, ours.Length)
               let speed = millions / Timing.Median(turns.Select(turn => turn.Ours[i]))
               let ratio =
                   Timing.Median(turns.Select(turn => (ours[i].Tags ? turn.Peer.Tag : turn.Peer.Cut) / turn.Ours[i]))
               select new Row(ours[i].Name, $"{speed:F2} | {ratio:F2}×"),
        ];
    }

    private sealed record Row(string Name, string Figures);
}
