using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class DiscoverCommand : Subcommand
{
    private readonly Func<string[]> files;
    private readonly Func<string?> output;
    private readonly Func<int> minimumCount;
    private readonly AnalyzerArguments arguments;

    public DiscoverCommand()
        : base("discover", "List the recurring words of your text that the model lacks, as a word list.")
    {
        files = InputFiles("FILE", "Raw text. Standard input if there is none.");
        output = Text("--output", "DICTIONARY", "Write here, and only if the run succeeds.", "-o");
        minimumCount = Number("--min-count", "How often a word must occur. Default: 2.", 2, int.MaxValue);
        arguments = new AnalyzerArguments(this);
    }

    protected override int Run()
    {
        string[] paths = Inputs.Choose(files(), text: null);
        var analyzer = new LexicalAnalyzer(arguments.Load());
        using Destination destination = Destination.Open(output(), [.. paths, .. arguments.Files]);
        NewWord[] words;
        using (var progress = new ProgressBar(paths is not ["-"] || Console.IsInputRedirected))
        {
            var inputs = new Inputs(paths, arguments.Decoding(), progress);
            words = analyzer.Discover(inputs.AllLines(), minimumCount());
        }

        string dictionary = string.Concat(words.Select(word => $"{word.Text} {word.Count} {word.Tag}\n"));
        destination.Write(Terminal.Utf8.GetBytes(dictionary));
        destination.Commit();
        return Program.Done;
    }
}
