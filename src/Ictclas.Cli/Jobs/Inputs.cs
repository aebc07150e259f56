using System.Text;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Opens a command's files in turn, and shows how much of them has been read. The name - is standard input.
/// </summary>
internal sealed class Inputs(IReadOnlyList<string> paths, Decoding decoding, ProgressBar progress)
{
    private static readonly string[] Workbooks = [".xlsx", ".xlsm", ".xlsb", ".xls", ".et", ".ods", ".csv"];

    private readonly long total = progress.IsShown ? paths.Sum(SizeOf) : 0;
    private long before;

    /// <summary>Fails on a missing file before any work is done.</summary>
    public static void Check(IReadOnlyList<string> paths)
    {
        foreach (string path in paths)
        {
            if (path != "-" && !File.Exists(path))
            {
                throw new InputException(
                    path,
                    0,
                    Directory.Exists(path) ? "this is a folder, not a file" : Missing(path));
            }
        }
    }

    /// <summary>The files of a command that takes files, folders, standard input or a text. A text has none.</summary>
    public static string[] Choose(string[] paths, string? text)
    {
        if (text is not null && paths.Length > 0)
        {
            throw new UsageException("give --text or files, not both");
        }

        if (Array.Find(paths, path => LooksLikeText(path) && !Path.Exists(path)) is string words)
        {
            throw new InputException(words, 0, "no such file; if this is the text itself, put --text before it");
        }

        ILookup<string, string> found = new FolderWalk(paths.Where(Directory.Exists)).Run();
        string[] files = [.. paths.SelectMany(path => Directory.Exists(path) ? found[path] : [path])];
        Check(files);
        if (paths.Length > 0 && files.Length == 0)
        {
            Terminal.Complain($"{paths[0]}: this folder has no files");
        }

        return text is null && paths.Length == 0 ? ["-"] : files;
    }

    /// <summary>Each file in turn, which is closed when the next is asked for; or the text, if there is one.</summary>
    public IEnumerable<LineReader> OpenEach(string? text = null)
    {
        if (text is not null)
        {
            var bytes = new MemoryStream(Terminal.Utf8.GetBytes(text.EndsWith('\n') ? text : text + "\n"));
            using var lines = new LineReader(bytes, "--text", new Decoding(Terminal.Utf8));
            yield return lines;
        }

        foreach (string path in paths)
        {
            using LineReader lines = Open(path);
            yield return lines;
        }
    }

    public LineReader Open(string path)
    {
        if (Workbooks.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase) && IsPackage(path))
        {
            throw new InputException(
                path, 0, "this is a workbook; save it as CSV, and name the text's column with --column");
        }

        if (path == "-" && !Console.IsInputRedirected)
        {
            Terminal.Complain(
                $"waiting for text; {(OperatingSystem.IsWindows() ? "Ctrl-Z and Enter" : "Ctrl-D")} ends it");
        }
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

    private static bool LooksLikeText(string path) =>
        !path.AsSpan().ContainsAny("/\\\uFFFD") &&
            !Ascii.IsValid(Path.HasExtension(path) ? Path.GetExtension(path) : path);

    // A zip archive, or the compound file of older Office programs. Some programs give a plain table such a name.
    private static bool IsPackage(string path)
    {
        Span<byte> start = stackalloc byte[4];
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        return file.CanSeek && file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false) > 0 &&
            start is [(byte)'P', (byte)'K', 3, 4] or [0xD0, 0xCF, 0x11, 0xE0];
    }
    // The runtime reads arguments as UTF-8, and leaves U+FFFD for the bytes that are not.
    private static string Missing(string path) => path.Contains('\uFFFD', StringComparison.Ordinal)
        ? "the file's name is not UTF-8, so it cannot be opened; rename it, or give the file on standard input"
        : "no such file";

    private static long SizeOf(string path) => File.Exists(path) ? new FileInfo(path).Length : 0;

    private static string StageOf(LineReader lines) =>
        FormattableString.Invariant($"{Path.GetFileName(lines.Name)}, line {lines.Line:N0}");
}
