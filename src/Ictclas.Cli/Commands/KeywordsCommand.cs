using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class KeywordsCommand : Subcommand
{
    private readonly Func<string[]> files;
    private readonly Func<string?> text, output, idf;
    private readonly Func<bool> eachLine;
    private readonly Func<int> top, format, threads;
    private readonly FilterArguments filter;
    private readonly AnalyzerArguments arguments;

    public KeywordsCommand()
        : base("keywords", "Rank the words, names and phrases that tell what each file is about.")
    {
        files = InputFiles("FILE", "Texts. Standard input if there are none.");
        text = Text("--text", "TEXT", "Take this text instead of files.");
        output = Text("--output", "FILE", "Write here, and only if the run succeeds.", "-o");
        eachLine = Flag("--lines", "Take each line as a text of its own.");
        top = Number("--top", "How many for each text. Default: 20.", new KeywordOptions().Top, int.MaxValue);
        idf = Text("--idf", "FILE", "Inverse document frequencies in jieba's layout, instead of the model's.");
        format = Choice("--format", "Default: table.", "table", "words", "jsonl");
        threads = AnalyzeCommand.AddThreads(this);
        arguments = new AnalyzerArguments(this);
        filter = new FilterArguments(this, arguments);
    }

    protected override int Run()
    {
        string[] paths = Inputs.Choose(files(), text());
        var analyzer = new LexicalAnalyzer(arguments.Load());
        var options = new KeywordOptions
        {
            Top = top(),
            Filter = filter.Load(),
            Idf = idf() is string table ? arguments.ReadList(table, IdfTable.FromLines) : null,
        };
        var layout = (KeywordLayout)Math.Max(format(), 0);
        var writer = new KeywordFormat(analyzer, options, layout, namesTexts: eachLine() || paths.Length > 1);
        string[] read = [.. paths, .. arguments.Files, .. filter.StopFiles(), .. new[] { idf() }.OfType<string>()];
        using Destination destination = Destination.Open(output(), read);
        using var progress = ProgressBar.Beside(output(), paths);
        foreach (LineReader lines in new Inputs(paths, arguments.Decoding(), progress).OpenEach(text()))
        {
            if (eachLine())
            {
                new LineJob(lines, writer, destination, threads()).Run();
                continue;
            }

            var buffer = new Utf8Buffer();
            writer.Write(
                analyzer.ExtractKeywordsFromLines(lines.ReadLines(), options),
                new Origin(lines.Name, 0),
                buffer);
            destination.Write(buffer.Span);
        }

        destination.Commit();
        return Program.Done;
    }
}
