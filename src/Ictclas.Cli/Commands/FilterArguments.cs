namespace Ictclas.Cli.Commands;

/// <summary>The options that choose words, which keywords and count share.</summary>
internal sealed class FilterArguments(Subcommand command, AnalyzerArguments arguments)
{
    private readonly Func<string?> tags = command.Text("--tags", "LIST", "Keep only these tags, such as n,ns,vn.");

    public Func<string[]> StopFiles { get; } = command.Repeated("--stop-words", "Words to drop, one on each line.");

    public WordFilter Load() => new(
        tags()?.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries),
        StopFiles().SelectMany(path => arguments.ReadList(path, lines => lines.ReadLines().ToList())));
}
