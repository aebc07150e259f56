using Ictclas.Cli.Formats;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Commands;

/// <summary>The one way in, for every command that reads text.</summary>
internal sealed class InputArguments(Subcommand command)
{
    private readonly Func<string?> column =
        command.Text("--column", "NAME", "Read CSV or TSV, and take the texts of this column.");
    private readonly Func<string?> member =
        command.Text("--field", "NAME", "Read JSON Lines, and take the texts of this field.");
    private readonly Func<bool> unwrap =
        command.Flag("--unwrap", "Join the lines of each paragraph, if they were broken at a margin.");

    public Func<string[]> Given { get; } =
        command.InputFiles("FILE", "Files, .gz files or folders. Standard input if there are none.");

    public Func<string?> Text { get; } = command.Text("--text", "TEXT", "Take this text instead of files.");

    /// <summary>Whether the texts are cells or fields, to whose rows or records a result can be added.</summary>
    public bool AreRecords => HasColumn || HasField;

    public bool HasColumn => column() is not null;

    public bool HasField => member() is not null;

    /// <summary>The files, with those of each folder in its place.</summary>
    public string[] Paths()
    {
        Check();
        return Inputs.Choose(Given(), Text());
    }

    public void Check()
    {
        if (new[] { HasColumn, HasField, unwrap() }.Count(given => given) > 1)
        {
            throw new UsageException("give only one of --column, --field and --unwrap");
        }
    }

    public Texts TextsOf(LineReader lines) =>
        column() is string name ? new Cells(lines, name)
        : member() is string key ? new Fields(lines, key)
        : unwrap() ? new Paragraphs(lines)
        : new Texts(lines);

    /// <summary>Every text of every input.</summary>
    public IEnumerable<string> ReadAll(string[] paths, Decoding decoding, ProgressBar progress) =>
        new Inputs(paths, decoding, progress).OpenEach(Text()).SelectMany(lines => TextsOf(lines).ReadAll());

    /// <summary>What to give a format from <see cref="AddingTo"/>, which reads each whole record itself.</summary>
    public Texts RecordsOf(LineReader lines) => HasField ? new Texts(lines) : TextsOf(lines);

    /// <summary>
    /// A format that adds another's results to the rows or records, under a name; for plain text, that other.
    /// </summary>
    public LineFormat AddingTo(LineFormat results, string name, string? output) =>
        member() is string key ? new RecordFormat(results, key, name)
        : HasColumn ? new RowFormat(results, name, forExcel: Csv.IsNameOfOne(output))
        : results;
}
