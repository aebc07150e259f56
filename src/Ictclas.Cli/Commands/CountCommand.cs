using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class CountCommand : Subcommand
{
    private const string Usage = "count reviews.csv --column review --stop-words builtin --top 50";

    private static readonly string[] Formats = ["table", "csv"];

    private readonly InputArguments input;
    private readonly Func<string?> output, cloud;
    private readonly Func<int> top, format, threads;
    private readonly FilterArguments filter;
    private readonly AnalyzerArguments arguments;

    public CountCommand()
        : base("count", "Count the words of all the files together, the commonest first.", Usage)
    {
        input = new InputArguments(this);
        output = Text("--output", "FILE", "Write here, and only if the run succeeds.", "-o");
        top = Number("--top", "How many words. Default: all.", int.MaxValue, int.MaxValue);
        format = Choice("--format", "Default: table, or csv if the output's name ends in .csv.", Formats);
        cloud = Text("--cloud", "FILE", WordCloud.Help);
        threads = Threads();
        arguments = new AnalyzerArguments(this);
        filter = new FilterArguments(this, arguments);
    }

    protected override int Run()
    {
        string[] paths = input.Paths();
        AnalyzerOptions options = arguments.Load();
        WordFilter kept = filter.Load(options);
        string[] read = [.. paths, .. arguments.Files, .. filter.StopFiles];
        using Destination destination = Destination.Open(output(), read);
        using WordCloud? picture = WordCloud.Open(cloud(), read, output());
        WordCount[] words;
        using (var progress = ProgressBar.ForReading(paths))
        {
            IEnumerable<string> texts = input.ReadAll(paths, arguments.Decoding(), progress);
            words = [.. new LexicalAnalyzer(options).CountWords(texts, kept, threads(), CancellationToken.None).Take(
                top())];
        }

        if (words.Length == 0)
        {
            Terminal.Complain("no words were found");
        }

        picture?.Add(words.Select(word => (word.Text, word.Count)));
        picture?.Commit();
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
