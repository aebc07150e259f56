using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ictclas.Cli.Output;

/// <summary>Looks at the files behind standard input and output.</summary>
internal static class StandardFiles
{
    private const int Input = 0;
    private const int Output = 1;

    /// <summary>Windows numbers the standard handles downward from this.</summary>
    private const int WindowsInput = -10;

    /// <summary>The input that standard output is redirected to, which would then be read for ever; or null.</summary>
    public static string? FindOutputAmong(IEnumerable<string> inputs)
    {
        if (StampOf(() => HandleOf(Output)) is not Stamp output)
        {
            return null;
        }

        // The shell has already emptied the file of "> a.txt", and an empty file's times prove little.
        string target = Paths.Resolve("/dev/stdout");
        return inputs.FirstOrDefault(input => output.Length > 0
            ? StampOf(() => input == "-" ? HandleOf(Input) : OpenRegular(input)) == output
            : input != "-" && Path.GetDirectoryName(target) != "/dev" && Paths.Same(Paths.Resolve(input), target));
    }

    // Opening a pipe could wait for its writer, and a pipe's length is 0.
    private static SafeFileHandle OpenRegular(string path) =>
        new FileInfo(Paths.Resolve(path)).Length > 0
            ? File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete)
            : new SafeFileHandle();

    private static SafeFileHandle HandleOf(int stream) =>
        new(OperatingSystem.IsWindows() ? GetStdHandle(WindowsInput - stream) : stream, ownsHandle: false);

    private static Stamp? StampOf(Func<SafeFileHandle> open)
    {
        try
        {
            using SafeFileHandle handle = open();
            using FileStream? file = handle.IsInvalid ? null : new FileStream(handle, FileAccess.Read, bufferSize: 0);
            return file?.CanSeek == true
                ? new Stamp(
                    file.Length,
                    File.GetLastWriteTimeUtc(handle),
                    File.GetCreationTimeUtc(handle),
                    File.GetLastAccessTimeUtc(handle))
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int number);

    /// <summary>.NET does not tell a file's identity, but two files all but never agree in all of these.</summary>
    private sealed record Stamp(long Length, DateTime Written, DateTime Created, DateTime Accessed);
}
