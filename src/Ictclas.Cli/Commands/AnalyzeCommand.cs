using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Commands;

internal sealed class AnalyzeCommand : LineCommand
{
    private const string Summary = "Cut text into words and tag them: one line of output for each line of input.";

    private readonly Func<string?> resultField;
    private readonly Func<int> format;
    private readonly Func<bool> adapt, forQuery, characters;
    private readonly AnalyzerArguments arguments;
    private readonly FilterArguments filter;

    public AnalyzeCommand()
        : base("analyze", Summary, "analyze --text 王小明在北京上班")
    {
        format = Choice("--format", "Default: tagged, or jsonl with --field.", LineFormat.Names);
        forQuery = Flag("--for-query", "With terms: give those of a query, not of a document.");
        characters = Flag("--characters", "With terms: add each Chinese character, so that 猫 finds 猫粮.");
        resultField = Text("--result-field", "NAME", "The column or field to add. Default: analysis.");
        adapt = Flag("--adapt", "Read the files twice, and use their own recurring words as a vocabulary.");
        arguments = new AnalyzerArguments(this);
        filter = new FilterArguments(this, arguments);
    }

    protected override Decoding InputDecoding => arguments.Decoding();

    protected override string[] OtherFiles => [.. arguments.Files, .. filter.StopFiles];

    private string FormatName => format() is int chosen and >= 0 ? LineFormat.Names[chosen]
        : forQuery() || characters() ? "terms"
        : Input.HasField ? "jsonl"
        : "tagged";

    protected override int Run()
    {
        string[] paths = Input.Given();
        string? fault =
            adapt() && (paths.Length == 0 || paths.Contains("-")) ? "--adapt reads its input twice, so it needs files"
            : resultField() is not null && !Input.AreRecords ? "--result-field needs --field or --column"
            : (forQuery() || characters()) && FormatName != "terms" ? "--for-query and --characters need --format terms"
            : filter.IsGiven &&
                FormatName is "pku" or "conllu" ? $"{FormatName} has every word, so it takes no --tags or --stop-words"
            : null;
        return fault is null ? base.Run() : throw new UsageException(fault);
    }

    protected override Func<string?, LineFormat> Prepare(IReadOnlyList<string> paths)
    {
        AnalyzerOptions options = arguments.Load();
        WordFilter? kept = filter.IsGiven ? filter.Load(options) : null;
        options = adapt() ? Adaptation.To(paths, Input.TextsOf, options, InputDecoding) : options;
        LineFormat results = FormatName == "terms"
            ? Terms(new LexicalAnalyzer(options), kept)
            : LineFormat.Named(FormatName, options, kept);
        return output => Input.AddingTo(results, resultField() ?? "analysis", output);
    }

    protected override Texts TextsOf(LineReader lines) => Input.RecordsOf(lines);

    private TermsFormat Terms(LexicalAnalyzer analyzer, WordFilter? kept)
    {
        bool withCharacters = characters();
        return new TermsFormat(forQuery() ? text => analyzer.QueryTerms(text, kept) : text =>
            analyzer.IndexTerms(text, withCharacters, kept));
    }
}
