using Ictclas.Cli.Explaining;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class ExplainCommand : Subcommand
{
    private readonly Func<string?> text, html;
    private readonly AnalyzerArguments arguments;

    public ExplainCommand()
        : base("explain", "Show what each layer proposed, at what cost, and what won.",
            "explain --text 记者赵德茂报道 --html why.html")
    {
        text = Text("--text", "TEXT", "The text, of at most 2,000 characters. Required.");
        html = Text("--html", "FILE", "Draw it as one self-contained page.");
        arguments = new AnalyzerArguments(this);
    }

    protected override int Run()
    {
        string given = text() ?? throw new UsageException("give the text to explain with --text");
        if (given.Length > Explanation.MaxTextLength)
        {
            string cause = $"the text is longer than the limit of {Explanation.MaxTextLength:N0} characters";
            throw new InputException("--text", 0, cause);
        }

        Explanation explanation = new LexicalAnalyzer(arguments.Load()).Explain(given);
        string report = html() is null ? TextReport.Of(explanation) : HtmlReport.Of(explanation);
        Destination.WriteAll(report, html(), arguments.Files);
        return Program.Done;
    }
}
