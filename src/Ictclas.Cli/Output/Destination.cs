using System.IO.Compression;
using System.Runtime.InteropServices;
using Ictclas.Shared.Files;

namespace Ictclas.Cli.Output;

/// <summary>Whoever was reading the output has stopped, as <c>head</c> does. That is no fault.</summary>
internal sealed class ClosedPipeException : Exception;

/// <summary>
/// Standard output, or a file that is written aside and takes its target's place only on <see cref="Commit"/>.
/// </summary>
internal sealed class Destination : IDisposable
{
    private const int BrokenPipe = 32;

    // Windows's ERROR_BROKEN_PIPE, ERROR_NO_DATA and ERROR_PIPE_NOT_CONNECTED.
    private const int PipeEnded = unchecked((int)0x8007006D);
    private const int PipeClosing = unchecked((int)0x800700E8);
    private const int PipeUnread = unchecked((int)0x800700E9);

    private readonly string name;
    private readonly List<PosixSignalRegistration> signals = [];
    private Stream file = Stream.Null;
    private Stream stream = Stream.Null;
    private string? target;
    private string? temporary;
    private bool empty = true;

    private Destination(string name) => this.name = name;

    // Given no bytes, GZipStream writes none, and gzip refuses such a file.
    private static ReadOnlySpan<byte> EmptyArchive =>
        [0x1F, 0x8B, 8, 0, 0, 0, 0, 0, 0, 3, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0];

    /// <param name="path">Null or - for standard output. A name that ends in .gz is compressed.</param>
    /// <param name="inputs">The files that it must not replace.</param>
    public static Destination Open(string? path, IEnumerable<string> inputs)
    {
        if (path is null or "-" or "/dev/stdout")
        {
            if (FileIdentity.FindStandardOutput(inputs) is string input)
            {
                string source = input == "-" ? "standard input" : input;
                throw new CommandException($"{source}: this input is standard output too; write to another file");
            }

            var standard = new Destination("standard output");
            standard.stream = standard.file = OpenStandardOutput();
            return standard;
        }

        var destination = new Destination(path);
        try
        {
            destination.OpenFile(path, inputs);
            return destination;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            destination.Dispose();
            throw destination.Failure(error);
        }
    }

    /// <summary>Writes a whole text to standard output or a file.</summary>
    public static void WriteAll(string text, string? path = null, IEnumerable<string>? inputs = null)
    {
        using Destination destination = Open(path, inputs ?? []);
        destination.Write(Terminal.Utf8.GetBytes(text));
        destination.Commit();
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
            empty &= bytes.IsEmpty;
        }
        catch (Exception error)
            when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            bool isClosed = error.HResult is BrokenPipe or PipeEnded or PipeClosing or PipeUnread;
            throw isClosed ? new ClosedPipeException() : Failure(error);
        }
    }

    public void Commit()
    {
        try
        {
            if (stream != file)
            {
                stream.Dispose();
                file.Write(empty ? EmptyArchive : []);
            }

            if (temporary is not null)
            {
                ((FileStream)file).Flush(flushToDisk: true);
                file.Dispose();
                Replace(temporary, target!);
                temporary = null;
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure(error);
        }
    }

    public void Dispose()
    {
        file.Dispose();
        Abandon();
        signals.ForEach(signal => signal.Dispose());
    }

    // The console's own stream hides a closed pipe, and a FileStream does not move a shared file offset.
    private static Stream OpenStandardOutput()
    {
        if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
        {
            Terminal.UseUtf8();
            return Console.OpenStandardOutput();
        }

        var pipe = new FileStream(StandardHandles.Output, FileAccess.Write, bufferSize: 0);
        return pipe.CanSeek ? Console.OpenStandardOutput() : pipe;
    }

    // On Windows only File.Replace keeps the old file's permissions, and it needs the old file to be there.
    private static void Replace(string draft, string path)
    {
        if (OperatingSystem.IsWindows() && File.Exists(path))
        {
            File.Replace(draft, path, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(draft, path, overwrite: true);
        }
    }

    private void OpenFile(string path, IEnumerable<string> inputs)
    {
        target = FileIdentity.FollowLinks(path);
        if (inputs.Select(FileIdentity.OfInput).Contains(FileIdentity.Of(path)))
        {
            throw new CommandException($"{path}: this is an input too; write to another file");
        }

        if (Directory.Exists(path))
        {
            throw new CommandException($"{path}: this is a folder, not a file");
        }

        // Opening the old file proves that it may be written. A device or pipe is written directly, not replaced.
        bool isWindowsDevice = OperatingSystem.IsWindows() && target.StartsWith(@"\\.\", StringComparison.Ordinal);
        file = File.Exists(path) || isWindowsDevice
            ? new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)
            : Stream.Null;
        if (file.CanSeek && !(file != Stream.Null && Path.GetDirectoryName(target) == "/dev"))
        {
            file.Dispose();
            OpenAside();
        }

        bool compressed = path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase);
        stream = compressed ? new GZipStream(file, CompressionLevel.Optimal, leaveOpen: true) : file;
    }

    private void OpenAside()
    {
        foreach (PosixSignal signal in new[] { PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP })
        {
            signals.Add(PosixSignalRegistration.Create(signal, _ => Abandon()));
        }

        temporary = Path.Combine(Path.GetDirectoryName(target)!, $".ictclas-{Guid.NewGuid():N}.tmp");
        file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(temporary, File.GetUnixFileMode(target));
        }
    }

    private void Abandon()
    {
        if (temporary is string path && File.Exists(path))
        {
            File.Delete(path);
        }
    }

    private CommandException Failure(Exception error) => new(
        $"{name}: cannot write: " + error switch
        {
            DirectoryNotFoundException or FileNotFoundException => "no such folder",
            UnauthorizedAccessException => "permission denied",
            ArgumentOutOfRangeException => "the file is too large",
            _ => error.Message.Split(" : '")[0],
        },
        error);
}
