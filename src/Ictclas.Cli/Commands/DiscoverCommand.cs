using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class DiscoverCommand : Subcommand
{
    private const string Usage = "discover novel.txt -o words.txt";

    private readonly InputArguments input;
    private readonly Func<string?> output;
    private readonly Func<int> minimumCount;
    private readonly AnalyzerArguments arguments;

    public DiscoverCommand()
        : base("discover", "List the recurring words of your text that the model lacks, as a word list.", Usage)
    {
        input = new InputArguments(this);
        output = Text("--output", "DICTIONARY", "Write here, and only if the run succeeds.", "-o");
        minimumCount = Number("--min-count", "How often a word must occur. Default: 2.", 2, int.MaxValue);
        arguments = new AnalyzerArguments(this);
    }

    protected override int Run()
    {
        string[] paths = input.Paths();
        var analyzer = new LexicalAnalyzer(arguments.Load());
        using Destination destination = Destination.Open(output(), [.. paths, .. arguments.Files]);
        NewWord[] words;
        using (var progress = ProgressBar.ForReading(paths))
        {
            words = analyzer.Discover(input.ReadAll(paths, arguments.Decoding(), progress), minimumCount());
        }

        if (words.Length == 0)
        {
            Terminal.Complain($"no new word was found at least {minimumCount()} times");
        }

        string dictionary = string.Concat(words.Select(word => $"{word.Text} {word.Count} {word.Tag}\n"));
        destination.Write(Terminal.Utf8.GetBytes(dictionary));
        destination.Commit();
        return Program.Done;
    }
}
