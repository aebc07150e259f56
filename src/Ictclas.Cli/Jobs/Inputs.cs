using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Opens a command's files in turn, and shows how much of them has been read. The name - is standard input.
/// </summary>
internal sealed class Inputs(IReadOnlyList<string> paths, Decoding decoding, ProgressBar progress)
{
    private readonly long total = progress.IsShown ? paths.Sum(SizeOf) : 0;
    private long before;

    /// <summary>Fails on a missing file before any work is done.</summary>
    public static void Check(IReadOnlyList<string> paths)
    {
        foreach (string path in paths)
        {
            if (path != "-" && !File.Exists(path))
            {
                throw path.StartsWith('-')
                    ? new UsageException($"there is no option '{path}'")
                    : new InputException(
                        path,
                        0,
                        Directory.Exists(path) ? "this is a folder, not a file" : "no such file");
            }
        }
    }

    public LineReader Open(string path)
    {
        LineReader lines = path == "-"
            ? new LineReader(Console.OpenStandardInput(), "standard input", decoding)
            : LineReader.Open(path, decoding);
        if (progress.IsShown)
        {
            long start = before;
            before += SizeOf(path);
            progress.Follow(() => (StageOf(lines), total > 0 ? (double)(start + lines.BytesRead) / total : null));
        }

        return lines;
    }

    public IEnumerable<string> LinesOf(string path)
    {
        using LineReader lines = Open(path);
        foreach (string line in lines.ReadLines())
        {
            yield return line;
        }
    }
    private static long SizeOf(string path) => File.Exists(path) ? new FileInfo(path).Length : 0;

    private static string StageOf(LineReader lines) =>
        FormattableString.Invariant($"{Path.GetFileName(lines.Name)}, line {lines.Line:N0}");
}
