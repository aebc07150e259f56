using System.Diagnostics;

namespace Ictclas.Benchmarks;

/// <summary>Times what BenchmarkDotNet cannot: whole processes, and pairs that must see the same machine.</summary>
internal static class Timing
{
    /// <summary>
    /// The median seconds of each action. They take turns, so that drift in the machine's speed hits all alike.
    /// </summary>
    public static double[] InTurn(int warmups, int rounds, params Action[] actions)
    {
        double[][] seconds =
        [
            .. Enumerable
                .Range(0, warmups + rounds)
                .Select(_ => Array.ConvertAll(actions, Once))
                .ToArray()
                .Skip(warmups),
        ];
        return [.. actions.Select((_, action) => Median(seconds.Select(round => round[action])))];
    }

    public static double Median(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    public static double Once(Action action)
    {
        GC.Collect();
        long start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>One pass of full analysis over the text, through the span API.</summary>
    public static Action Tagging(LexicalAnalyzer analyzer, params string[] lines)
    {
        var tokens = new TokenSpan[lines.Max(line => line.Length)];
        return () => Array.ForEach(lines, line => analyzer.Analyze(line, tokens));
    }

    /// <summary>The same for words only.</summary>
    public static Action Cutting(LexicalAnalyzer analyzer, string[] lines)
    {
        var words = new Range[lines.Max(line => line.Length)];
        return () => Array.ForEach(lines, line => analyzer.Segment(line, words));
    }
}
