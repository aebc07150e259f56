using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class CountCommand : Subcommand
{
    private static readonly string[] Formats = ["table", "csv"];

    private readonly Func<string[]> files;
    private readonly Func<string?> text, output;
    private readonly Func<int> top, format;
    private readonly FilterArguments filter;
    private readonly AnalyzerArguments arguments;

    public CountCommand()
        : base("count", "Count the words of all the files together, the commonest first.")
    {
        files = InputFiles("FILE", "Texts. Standard input if there are none.");
        text = Text("--text", "TEXT", "Take this text instead of files.");
        output = Text("--output", "FILE", "Write here, and only if the run succeeds.", "-o");
        top = Number("--top", "How many words. Default: all.", int.MaxValue, int.MaxValue);
        format = Choice("--format", "Default: table, or csv if the output's name ends in .csv.", Formats);
        arguments = new AnalyzerArguments(this);
        filter = new FilterArguments(this, arguments);
    }

    protected override int Run()
    {
        string[] paths = Inputs.Choose(files(), text());
        var analyzer = new LexicalAnalyzer(arguments.Load());
        WordFilter kept = filter.Load();
        using Destination destination =
            Destination.Open(output(), [.. paths, .. arguments.Files, .. filter.StopFiles()]);
        WordCount[] words;
        using (var progress = new ProgressBar(paths is not ["-"] || Console.IsInputRedirected))
        {
            IEnumerable<LineReader> readers = new Inputs(paths, arguments.Decoding(), progress).OpenEach(text());
            words = [.. analyzer.CountWords(readers.SelectMany(lines => lines.ReadLines()), kept).Take(top())];
        }

        bool toSpreadsheet = output()?.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) == true;
        bool asCsv = format() < 0 ? toSpreadsheet : Formats[format()] == "csv";
        string report = words.Length == 0 ? "" : asCsv ? CsvOf(words, toSpreadsheet) : TableOf(words);
        destination.Write(Terminal.Utf8.GetBytes(report));
        destination.Commit();
        return Program.Done;
    }

    // Without a byte order mark, Excel reads the file in the system's code page.
    private static string CsvOf(WordCount[] words, bool withMark) =>
        (withMark ? "\uFEFF" : "") +
        Csv.Row("word", "tag", "count") +
        string.Concat(words.Select(word => Csv.Row(word.Text, word.Tag, $"{word.Count}")));

    private static string TableOf(WordCount[] words)
    {
        var table = new Table("word", "tag", "count");
        foreach (WordCount word in words)
        {
            table.Add(Terminal.Disarm(word.Text), word.Tag, $"{word.Count}");
        }

        return table.ToString();
    }
}
