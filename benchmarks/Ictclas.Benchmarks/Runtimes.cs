using System.Globalization;

namespace Ictclas.Benchmarks;

/// <summary>Full analysis on .NET 8 beside .NET 10, by one program built for each.</summary>
internal static class Runtimes
{
    private const int Turns = 5;

    public static string Run()
    {
        string[] programs = [Publish("net8.0"), Publish("net10.0")];
        string text = Sighan.Write(1);
        double SecondsOf(string program) => double.Parse(Shell.Output(program, text), CultureInfo.InvariantCulture);

        double[][] turns = [.. Enumerable.Range(0, Turns).Select(_ => Array.ConvertAll(programs, SecondsOf))];
        double ratio = Timing.Median(turns.Select(turn => turn[1] / turn[0]));
        return Markdown.Table("Full analysis | Of the speed on .NET 10", $"On .NET 8 | {100 * ratio:F0}%");
    }

    private static string Publish(string framework)
    {
        string project =
            Path.Combine(Scratch.Repository, "tests", "Ictclas.Runtimes"), folder = Scratch.PathOf(framework);
        Shell.Output(
            "dotnet",
            "publish",
            project,
            "-f",
            framework,
            "--use-current-runtime",
            "--self-contained",
            "-o",
            folder);
        return Path.Combine(folder, "Ictclas.Runtimes");
    }
}
