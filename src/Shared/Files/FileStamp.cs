using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ictclas.Shared.Files;

/// <summary>
/// How <see cref="FileIdentity"/> knows an open file where there are no <see cref="FileNumber"/>s, as on macOS. Two
/// files that hold something all but never agree in all of these.
/// </summary>
internal sealed record FileStamp(long Length, DateTime Written, DateTime Created, DateTime Accessed)
{
    public static string? FindStandardOutput(IEnumerable<string> inputs)
    {
        if (Of(() => StandardHandles.Output) is not { Length: > 0 } output)
        {
            return null;
        }

        return inputs.FirstOrDefault(input => Of(() => input == "-" ? StandardHandles.Input : Open(input)) == output);
    }

    // Opening a pipe could wait for its writer, and a pipe's length is 0.
    private static SafeFileHandle Open(string path) =>
        new FileInfo(FileIdentity.FollowLinks(path)).Length > 0
            ? File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete)
            : new SafeFileHandle();

    private static FileStamp? Of(Func<SafeFileHandle> open)
    {
        try
        {
            using SafeFileHandle handle = open();
            using FileStream? file = handle.IsInvalid ? null : new FileStream(handle, FileAccess.Read, bufferSize: 0);
            if (file is not { CanSeek: true })
            {
                return null;
            }

            // .NET asks for the file's number along with its times, and fails where there is none.
            if (OperatingSystem.IsWindows())
            {
                return GetFileTime(handle, out long made, out long read, out long changed)
                    ? new FileStamp(file.Length, new DateTime(changed), new DateTime(made), new DateTime(read))
                    : null;
            }

            (DateTime written, DateTime created) = (File.GetLastWriteTimeUtc(handle), File.GetCreationTimeUtc(handle));
            return new FileStamp(file.Length, written, created, File.GetLastAccessTimeUtc(handle));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern bool GetFileTime(
        SafeFileHandle handle, out long created, out long accessed, out long written);
}
