using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Commands;

internal sealed class KeywordsCommand : Subcommand
{
    private const string Usage = "keywords reviews.csv --column review --top 5 -o tagged.csv";

    /// <summary>In a cloud, a text's best keyword counts this much. Whole numbers add up alike in any order.</summary>
    private const int CloudScale = 1000;

    private readonly InputArguments input;
    private readonly Func<string?> output, idf, resultField, cloud;
    private readonly Func<bool> eachLine;
    private readonly Func<int> top, format, threads;
    private readonly FilterArguments filter;
    private readonly AnalyzerArguments arguments;
    private volatile bool hasFound;

    public KeywordsCommand()
        : base("keywords", "Rank the words, names and phrases that tell what each file is about.", Usage)
    {
        input = new InputArguments(this);
        output = Text("--output", "FILE", "Write here, and only if the run succeeds.", "-o");
        eachLine = Flag("--lines", "Take each line as a text of its own, as each cell or field is.");
        resultField = Text("--result-field", "NAME", "The column or field to add. Default: keywords.");
        top = Number("--top", "How many for each text. Default: 20.", new KeywordOptions().Top, int.MaxValue);
        idf = Text("--idf", "FILE", "Inverse document frequencies in jieba's layout, instead of the model's.");
        format = Choice("--format", "Default: table, or words with --column or --field.", "table", "words", "jsonl");
        cloud = Text("--cloud", "FILE", WordCloud.Help);
        threads = Threads();
        arguments = new AnalyzerArguments(this);
        filter = new FilterArguments(this, arguments);
    }

    protected override int Run()
    {
        string[] paths = input.Paths();
        AnalyzerOptions settings = arguments.Load();
        var analyzer = new LexicalAnalyzer(settings);
        var options = new KeywordOptions
        {
            Top = top(),
            Filter = filter.Load(settings),
            Idf = idf() is string table ? arguments.ReadList(table, IdfTable.FromLines) : null,
        };
        string[] read = [.. paths, .. arguments.Files, .. filter.StopFiles, .. new[] { idf() }.OfType<string>()];
        using Destination destination = Destination.Open(output(), read);
        using WordCloud? picture = WordCloud.Open(cloud(), read, output());
        KeywordLayout layout =
            format() >= 0 ? (KeywordLayout)format() : input.AreRecords ? KeywordLayout.Words : KeywordLayout.Table;
        var writer = new KeywordFormat(
            analyzer, options, layout, namesTexts: !input.AreRecords && (eachLine() || paths.Length > 1))
        {
            Found = keywords => Note(keywords, picture),
        };

        Write(paths, writer, lines => analyzer.ExtractKeywordsFromLines(lines, options), destination);
        if (!hasFound)
        {
            Terminal.Complain("no keywords were found");
        }

        picture?.Commit();
        destination.Commit();
        return Program.Done;
    }

    private void Write(
        string[] paths,
        KeywordFormat writer,
        Func<IEnumerable<string>, Keyword[]> ofFile,
        Destination destination)
    {
        LineFormat ofEach = input.AddingTo(writer, resultField() ?? "keywords", output());
        using var progress = ProgressBar.Beside(output(), paths);
        foreach (LineReader lines in new Inputs(paths, arguments.Decoding(), progress).OpenEach(input.Text()))
        {
            if (eachLine() || input.AreRecords)
            {
                new LineJob(input.RecordsOf(lines), ofEach, destination, threads()).Run();
                ofEach.EndFile(lines.Line);
                continue;
            }

            var buffer = new Utf8Buffer();
            writer.Write(ofFile(input.TextsOf(lines).ReadAll()), new Origin(lines.Name, 0), buffer);
            destination.Write(buffer.Span);
        }
    }

    private void Note(Keyword[] keywords, WordCloud? picture)
    {
        if (keywords.Length > 0)
        {
            hasFound = true;
            picture?.Add(keywords.Select(keyword => (keyword.Text, (long)Math.Ceiling(keyword.Weight * CloudScale))));
        }
    }
}
