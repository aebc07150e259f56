using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Ictclas.Shared.Files;

/// <summary>The numbers by which Linux and Windows know a file. .NET does not tell them.</summary>
internal readonly record struct FileNumber(ulong Volume, ulong Index)
{
    /// <summary>Whether this system is one that can be asked.</summary>
    public static bool AreGiven => OperatingSystem.IsWindows() || Of("/") is not null;

    /// <summary>Null if nothing is there, or the system does not say.</summary>
    public static FileNumber? Of(string path) => OperatingSystem.IsWindows() ? Windows.Of(path) : Linux.Of(path);

    /// <summary>Null also for a pipe, a terminal or another device.</summary>
    public static FileNumber? OfPlainFile(SafeFileHandle handle) =>
        OperatingSystem.IsWindows() ? Windows.Of(handle) : Linux.OfPlainFile(handle);

    private static class Linux
    {
        private const int CurrentFolder = -100;
        private const int EmptyPath = 0x1000;
        private const uint WantsTypeAndInode = 0x101;
        private const int TypeBits = 0xF000;
        private const int PlainFile = 0x8000;

        public static FileNumber? Of(string path) => Ask(CurrentFolder, path, flags: 0)?.Number;

        public static FileNumber? OfPlainFile(SafeFileHandle handle)
        {
            Status? status = Ask((int)handle.DangerousGetHandle(), "", EmptyPath);
            return (status?.Mode & TypeBits) == PlainFile ? status?.Number : null;
        }

        private static Status? Ask(int folder, string path, int flags)
        {
            if (!OperatingSystem.IsLinux())
            {
                return null;
            }

            try
            {
                byte[] name = Encoding.UTF8.GetBytes(path + '\0');
                return Statx(folder, name, flags, WantsTypeAndInode, out Status status) == 0 ? status : null;
            }
            catch (Exception error) when (error is EntryPointNotFoundException or DllNotFoundException)
            {
                // The C libraries of some small systems lack the call.
                return null;
            }
        }

        [DllImport("libc", EntryPoint = "statx")]
        [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
        private static extern int Statx(int folder, byte[] path, int flags, uint mask, out Status status);

        /// <summary>Linux's <c>struct statx</c>, which is the same on every processor.</summary>
        [StructLayout(LayoutKind.Explicit, Size = 256)]
        private readonly struct Status
        {
            [FieldOffset(28)]
            public readonly ushort Mode;

            [FieldOffset(32)]
            private readonly ulong inode;

            [FieldOffset(136)]
            private readonly ulong device;

            public FileNumber Number => new(device, inode);
        }
    }

    private static class Windows
    {
        private const uint DiskFile = 1;
        private const uint MayBeFolder = 0x02000000;

        public static FileNumber? Of(string path)
        {
            // Opening a device or a named pipe could disturb it.
            if (path.StartsWith(@"\\.\", StringComparison.Ordinal))
            {
                return null;
            }

            const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;
            using SafeFileHandle handle = CreateFileW(Unlimited(path), 0, WithAnyone, 0, FileMode.Open, MayBeFolder, 0);
            return Of(handle);
        }

        public static FileNumber? Of(SafeFileHandle handle)
        {
            if (handle.IsInvalid || GetFileType(handle) != DiskFile)
            {
                return null;
            }

            // Some network drives give every file the index 0.
            bool told = GetFileInformationByHandle(handle, out Information information);
            return told && information.Number.Index != 0 ? information.Number : null;
        }

        // This spelling of a full path may be longer than 260 characters.
        private static string Unlimited(string path) => path switch
        {
            ['\\', '\\', '?', ..] => path,
            ['\\', '\\', .. string share] => @"\\?\UNC\" + share,
            _ => @"\\?\" + path,
        };

        [DllImport("kernel32", CharSet = CharSet.Unicode)]
        [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
        private static extern SafeFileHandle CreateFileW(
            string path, uint access, FileShare share, nint security, FileMode mode, uint flags, nint template);

        [DllImport("kernel32")]
        [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
        private static extern uint GetFileType(SafeFileHandle handle);

        [DllImport("kernel32")]
        [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
        private static extern bool GetFileInformationByHandle(SafeFileHandle handle, out Information information);

        /// <summary>Windows's <c>BY_HANDLE_FILE_INFORMATION</c>.</summary>
        [StructLayout(LayoutKind.Explicit, Size = 52)]
        private readonly struct Information
        {
            [FieldOffset(28)]
            private readonly uint volume;

            [FieldOffset(44)]
            private readonly uint indexHigh;

            [FieldOffset(48)]
            private readonly uint indexLow;

            public FileNumber Number => new(volume, ((ulong)indexHigh << 32) | indexLow);
        }
    }
}
