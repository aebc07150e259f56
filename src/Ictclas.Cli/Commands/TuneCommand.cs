using System.CommandLine;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class TuneCommand : Subcommand
{
    public const string Layouts =
        "word/tag, words with spaces, CoNLL-U, BIO labels in columns, or JSON from doccano, Label Studio or analyze.";

    private readonly Func<string[]> labels;
    private readonly Func<string?> output, model;
    private readonly Func<Decoding> decoding;

    public TuneCommand()
        : base("tune", "Teach a model from your own corrections or labels, and write a new one.",
            "tune labels.txt -o own.model")
    {
        labels = Files("LABELS", Layouts, ArgumentArity.OneOrMore);
        output = Text("--output", "MODEL", "The model to write. Required.", "-o");
        model = Text("--model", "FILE", "Start from this model instead of the embedded one.");
        decoding = Decoding();
    }

    protected override int Run()
    {
        string path = output() ?? throw new UsageException("name the model to write with -o");
        Inputs.Check(labels());
        using LexicalModel start = model() is string given ? LexicalModel.Open(given) : LexicalModel.Default;
        var options = new TuningOptions { Labels = labels(), Model = start, Decoding = decoding() };
        string[] read = [.. labels(), .. new[] { model() }.OfType<string>()];

        TuningReport report = ModelJob.Run(path, read, (stream, progress) => Tuner.Tune(options, stream, progress));

        Terminal.Warn([.. report.Warnings, .. report.Unlearnt]);
        Terminal.Say($"Learnt {report.Lines - report.Unlearnt.Count:N0} of {report.Lines:N0} labelled lines.");
        if (report.KeptBack > 0)
        {
            Terminal.Say($"F on {report.KeptBack:N0} lines that a trial kept back:\n{TableOf(report).TrimEnd()}");
        }

        return Program.Done;
    }

    private static string TableOf(TuningReport report)
    {
        var table = new Table("figure", "before", "after", "gold");
        foreach ((string figure, Score before) in report.Before)
        {
            table.Add(figure, $"{before.F:F2}", $"{report.After[figure].F:F2}", $"{before.Gold}");
        }

        return table.ToString();
    }
}
