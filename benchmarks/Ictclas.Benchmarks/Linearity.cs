namespace Ictclas.Benchmarks;

/// <summary>Times one line against a line ten times as long.</summary>
internal static class Linearity
{
    private static readonly (string Name, string Unit)[] Repeats =
    [
        ("A character", "的"),
        ("Laughter", "哈"),
        ("A surname", "王"),
        ("A numeral", "一"),
        ("A digit", "7"),
        ("A letter", "a"),
        ("A combining mark", "\u0301"),
        ("A URL prefix", "http://"),
        ("A host's start", "www."),
    ];

    public static string Run()
    {
        var analyzer = new LexicalAnalyzer();
        string Row(string name, string unit, int times)
        {
            Action Tagging(int count) => Timing.Tagging(analyzer, string.Concat(Enumerable.Repeat(unit, count)));

            double[] seconds = Timing.InTurn(3, 9, Tagging(times), Tagging(10 * times));
            return $"{name} | {1000 * seconds[0]:F1} | {1000 * seconds[1]:F1} | {seconds[1] / seconds[0]:F1}×";
        }

        return Markdown.Table(
            "One line of | Milliseconds | For ten times as much | Ratio",
            [
                Row("The whole text", string.Concat(Sighan.Lines), 1),
                .. Repeats.Select(repeat => Row(repeat.Name + ", 100,000 times", repeat.Unit, 100_000)),
            ]);
    }
}
