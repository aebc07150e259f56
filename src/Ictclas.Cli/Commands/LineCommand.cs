using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Commands;

/// <summary>
/// A command that answers each text in turn: into one output, or into a folder that mirrors its input.
/// </summary>
internal abstract class LineCommand : Subcommand
{
    private readonly Func<string?> output;
    private readonly Func<int> threads;

    protected LineCommand(string name, string description, string example)
        : base(name, description, example)
    {
        Input = new InputArguments(this);
        const string Where =
            "Write here, and only if the run succeeds. A folder for folders; compressed if it ends in .gz.";
        output = Text("--output", "PATH", Where, "-o");
        threads = Threads();
    }

    protected InputArguments Input { get; }

    protected abstract Decoding InputDecoding { get; }

    /// <summary>The other files that it reads, which no output may replace.</summary>
    protected virtual string[] OtherFiles => [];

    protected override int Run()
    {
        Input.Check();
        string[] given = Input.Given();
        bool hasFolder = Directory.Exists(output()) || Array.Exists(given, Directory.Exists);
        if (output() is string folder && Input.Text() is null && given.Length > 0 && hasFolder)
        {
            return RunMirrored(Mirror.Plan(given, folder));
        }

        RunJoined(Input.Paths());
        return Program.Done;
    }

    /// <summary>Does what is needed once for these inputs, and returns what makes the format for an output.</summary>
    protected abstract Func<string?, LineFormat> Prepare(IReadOnlyList<string> paths);

    protected abstract Texts TextsOf(LineReader lines);

    private void RunJoined(string[] paths)
    {
        int count = threads();
        LineFormat format = Prepare(paths)(output());
        using Destination destination = Destination.Open(output(), [.. paths, .. OtherFiles]);
        using var progress = ProgressBar.Beside(output(), paths);
        foreach (LineReader lines in new Inputs(paths, InputDecoding, progress).OpenEach(Input.Text()))
        {
            new LineJob(TextsOf(lines), format, destination, count).Run();
            format.EndFile(lines.Line);
        }

        destination.Commit();
    }

    // A bad file is reported and gets no output; the others are still done.
    private int RunMirrored(List<(string Input, string Output)> plan)
    {
        List<string> paths = plan.ConvertAll(pair => pair.Input);
        Func<string?, LineFormat> formatFor = Prepare(paths);
        using var progress = new ProgressBar(wanted: true);
        var inputs = new Inputs(paths, InputDecoding, progress);
        int status = Program.Done;
        foreach ((string input, string target) in plan)
        {
            try
            {
                using Texts texts = TextsOf(inputs.Open(input));
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(target))!);
                using Destination destination = Destination.Open(target, OtherFiles);
                new LineJob(texts, formatFor(target), destination, threads()).Run();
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
