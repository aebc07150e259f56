using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Ictclas.Shared.Files;

/// <summary>The system's handles of standard input and output. Disposing one does not close the stream.</summary>
internal static class StandardHandles
{
    private const int WindowsInput = -10;
    private const int WindowsOutput = -11;

    public static SafeFileHandle Input => Borrow(OperatingSystem.IsWindows() ? GetStdHandle(WindowsInput) : 0);

    public static SafeFileHandle Output => Borrow(OperatingSystem.IsWindows() ? GetStdHandle(WindowsOutput) : 1);

    private static SafeFileHandle Borrow(nint handle) => new(handle, ownsHandle: false);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern nint GetStdHandle(int number);
}
