using Ictclas.Cli.Output;
using Ictclas.Text;

namespace Ictclas.Cli.Jobs;

/// <summary>Opens a command's files in turn, and shows how much of them has been read. The name - is standard input.</summary>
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
                    : new InputException(path, 0, InputFile.CauseOf(path, new FileNotFoundException()));
            }
        }
    }

    public LineReader Open(string path)
    {
        Stream file = path == "-" ? Console.OpenStandardInput() : InputFile.OpenRaw(path);
        var lines = new LineReader(InputFile.Decompress(path, file), path == "-" ? "standard input" : path, decoding);
        if (progress.IsShown)
        {
            long start = before;
            before += SizeOf(path);
            progress.Follow(() => (FormattableString.Invariant($"{Path.GetFileName(lines.Name)}, line {lines.Line:N0}"), total > 0 ? (double)(start + PositionOf(file)) / total : null));
        }

        return lines;
    }

    private static long SizeOf(string path) => File.Exists(path) ? new FileInfo(path).Length : 0;

    private static long PositionOf(Stream file)
    {
        try
        {
            return file.CanSeek ? file.Position : 0;
        }
        catch (ObjectDisposedException)
        {
            return 0;
        }
    }
}
