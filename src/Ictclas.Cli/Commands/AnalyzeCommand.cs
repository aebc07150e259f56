using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class AnalyzeCommand : Subcommand
{
    private readonly Func<string[]> files;
    private readonly Func<string?> text, output, field, resultField;
    private readonly Func<int> format, threads;
    private readonly Func<bool> adapt;
    private readonly AnalyzerArguments arguments;

    public AnalyzeCommand()
        : base("analyze", "Cut text into words and tag them: one line of output for each line of input.")
    {
        files = InputFiles("FILE", "Files, .gz files or folders. Standard input if there are none.");
        text = Text("--text", "TEXT", "Analyze this text instead of files.");
        output = Text(
            "--output",
            "PATH",
            "Write here, and only if the run succeeds. A folder for folders; compressed if it ends in .gz.",
            "-o");
        format = Choice("--format", "Default: tagged, or jsonl with --field.", LineFormat.Names);
        field = Text("--field", "NAME", "Read JSON Lines, and analyze this field of each record.");
        resultField = Text("--result-field", "NAME", "With --field: the field to add. Default: analysis.");
        adapt = Flag("--adapt", "Read the files twice, and use their own recurring words as a vocabulary.");
        threads = AddThreads(this);
        arguments = new AnalyzerArguments(this);
    }

    public static Func<int> AddThreads(Subcommand command) =>
        command.Number("--threads", "Default: one for each processor.", Environment.ProcessorCount, 1024);

    protected override int Run()
    {
        string[] paths = files();
        if (adapt() && (paths.Length == 0 || paths.Contains("-")))
        {
            throw new UsageException("--adapt reads its input twice, so it needs files");
        }

        if (resultField() is not null && field() is null)
        {
            throw new UsageException("--result-field needs --field");
        }

        bool hasFolder = Directory.Exists(output()) || Array.Exists(paths, Directory.Exists);
        if (output() is string folder && text() is null && paths.Length > 0 && hasFolder)
        {
            return RunMirrored(Mirror.Plan(paths, folder));
        }

        if (text() is null && Array.Find(paths, Directory.Exists) is string unmirrored)
        {
            throw new InputException(
                unmirrored,
                0,
                "this is a folder; name an output folder with -o to analyze every file in it");
        }

        RunJoined(Inputs.Choose(paths, text()));
        return Program.Done;
    }

    private LineFormat CreateFormat(IReadOnlyList<string> paths)
    {
        string usual = field() is null ? "tagged" : "jsonl";
        string name = format() is int chosen and >= 0 ? LineFormat.Names[chosen] : usual;
        AnalyzerOptions options = arguments.Load();
        options = adapt() ? Adaptation.To(paths, field(), options, arguments.Decoding()) : options;
        LineFormat lines = LineFormat.Named(name, options);
        return field() is string source ? new RecordFormat(lines, source, resultField() ?? "analysis") : lines;
    }

    private void RunJoined(string[] paths)
    {
        int count = threads();
        LineFormat lineFormat = CreateFormat(paths);
        using Destination destination = Destination.Open(output(), [.. paths, .. arguments.Files]);
        using var progress = ProgressBar.Beside(output(), paths);
        foreach (LineReader lines in new Inputs(paths, arguments.Decoding(), progress).OpenEach(text()))
        {
            new LineJob(lines, lineFormat, destination, count).Run();
            lineFormat.EndFile(lines.Line);
        }

        destination.Commit();
    }

    // A bad file is reported and gets no output; the others are still done.
    private int RunMirrored(List<(string Input, string Output)> plan)
    {
        List<string> paths = plan.ConvertAll(pair => pair.Input);
        LineFormat lineFormat = CreateFormat(paths);
        using var progress = new ProgressBar(wanted: true);
        var inputs = new Inputs(paths, arguments.Decoding(), progress);
        int status = Program.Done;
        foreach ((string input, string target) in plan)
        {
            try
            {
                using LineReader lines = inputs.Open(input);
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
                using Destination destination = Destination.Open(target, arguments.Files);
                new LineJob(lines, lineFormat, destination, threads()).Run();
                destination.Commit();
            }
            catch (InputException error)
            {
                Terminal.Complain(Terminal.MessageOf(error));
                status = Program.BadInput;
            }
        }

        return status;
    }
}
