using System.CommandLine;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

internal sealed class AnalyzeCommand : Subcommand
{
    private readonly Func<string[]> files;
    private readonly Func<string?> text, output, field, resultField;
    private readonly Func<int> format, threads;
    private readonly AnalyzerArguments arguments;

    public AnalyzeCommand()
        : base("analyze", "Cut text into words and tag them: one line of output for each line of input.")
    {
        files =
            Files("FILE", "Files, .gz files or folders. Standard input if there are none.", ArgumentArity.ZeroOrMore);
        text = Text("--text", "TEXT", "Analyze this text instead of files.");
        output = Text(
            "--output",
            "PATH",
            "Write here, and only if the run succeeds. A folder for folders; compressed if it ends in .gz.",
            "-o");
        format = Choice("--format", "Default: tagged, or jsonl with --field.", LineFormat.Names);
        field = Text("--field", "NAME", "Read JSON Lines, and analyze this field of each record.");
        resultField = Text("--result-field", "NAME", "With --field: the field to add. Default: analysis.");
        threads = AddThreads(this);
        arguments = new AnalyzerArguments(this);
    }

    public static Func<int> AddThreads(Subcommand command) =>
        command.Number("--threads", "Default: one for each processor.", Environment.ProcessorCount, 1024);

    protected override int Run()
    {
        string[] paths = files();
        if (text() is not null && paths.Length > 0)
        {
            throw new UsageException(
                paths[0].StartsWith('-') ? $"there is no option '{paths[0]}'" : "give --text or files, not both");
        }

        if (resultField() is not null && field() is null)
        {
            throw new UsageException("--result-field needs --field");
        }

        bool hasFolder = Directory.Exists(output()) || Array.Exists(paths, Directory.Exists);
        if (output() is string folder && paths.Length > 0 && hasFolder)
        {
            return RunMirrored(Mirror.Plan(paths, folder));
        }

        if (Array.Find(paths, Directory.Exists) is string unmirrored)
        {
            throw new InputException(
                unmirrored,
                0,
                "this is a folder; name an output folder with -o to analyze every file in it");
        }

        Inputs.Check(paths);
        RunJoined(text() is null && paths.Length == 0 ? ["-"] : paths);
        return Program.Done;
    }

    private LineFormat CreateFormat()
    {
        string usual = field() is null ? "tagged" : "jsonl";
        string name = format() is int chosen and >= 0 ? LineFormat.Names[chosen] : usual;
        LineFormat lines = LineFormat.Named(name, arguments.Load());
        return field() is string source ? new RecordFormat(lines, source, resultField() ?? "analysis") : lines;
    }

    private void RunJoined(string[] paths)
    {
        int count = threads();
        LineFormat lineFormat = CreateFormat();
        using Destination destination = Destination.Open(output(), [.. paths, .. arguments.Files]);
        if (text() is string given)
        {
            var bytes = new MemoryStream(Terminal.Utf8.GetBytes(given.EndsWith('\n') ? given : given + "\n"));
            using var lines = new LineReader(bytes, "--text", new Decoding(Terminal.Utf8));
            new LineJob(lines, lineFormat, destination, count).Run();
        }
        else
        {
            // A bar would get in the way of results on the same terminal, or of someone typing.
            bool printsHere = output() is null && !Console.IsOutputRedirected;
            bool isTyped = paths is ["-"] && !Console.IsInputRedirected;
            using var progress = new ProgressBar(!printsHere && !isTyped);
            var inputs = new Inputs(paths, arguments.Decoding(), progress);
            foreach (string path in paths)
            {
                using LineReader lines = inputs.Open(path);
                new LineJob(lines, lineFormat, destination, count).Run();
            }
        }

        destination.Commit();
    }

    // A bad file is reported and gets no output; the others are still done.
    private int RunMirrored(List<(string Input, string Output)> plan)
    {
        LineFormat lineFormat = CreateFormat();
        using var progress = new ProgressBar(wanted: true);
        var inputs = new Inputs(plan.ConvertAll(pair => pair.Input), arguments.Decoding(), progress);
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
                Terminal.Complain(error.Message);
                status = Program.BadInput;
            }
        }

        return status;
    }
}
