using Microsoft.Win32.SafeHandles;

namespace Ictclas.Shared.Files;

/// <summary>
/// The one answer to "is this the same file?". Two identities are equal when they stand for one file or folder,
/// whatever links, case or short names lead to it.
/// </summary>
/// <param name="Number">The system's number for the file, or for the nearest folder above it that exists.</param>
/// <param name="Rest">The names below that, which is the whole path if the system gives no numbers.</param>
internal sealed record FileIdentity(FileNumber? Number, string Rest)
{
    private const int MaxLinks = 40;

    /// <summary>The file need not exist.</summary>
    public static FileIdentity Of(string path)
    {
        string rest = "";
        for (string? place = FollowLinks(path); place is not null; place = Path.GetDirectoryName(place))
        {
            if (FileNumber.Of(place) is FileNumber number)
            {
                return new FileIdentity(number, FoldCase(rest));
            }

            rest = Path.Join(Path.GetFileName(place), rest);
        }

        return new FileIdentity(null, FoldCase(FollowLinks(path)));
    }

    /// <summary>An input of a command, where - is standard input. Null for a pipe or a terminal.</summary>
    public static FileIdentity? OfInput(string path) => path == "-" ? OfOpen(StandardHandles.Input) : Of(path);

    /// <summary>The input that standard output is redirected to, which would then be read for ever; or null.</summary>
    public static string? FindStandardOutput(IEnumerable<string> inputs)
    {
        if (!FileNumber.AreGiven)
        {
            return FileStamp.FindStandardOutput(inputs);
        }

        string? found = OfOpen(StandardHandles.Output) is FileIdentity output
            ? inputs.FirstOrDefault(input => OfInput(input) == output)
            : null;

        // Some network drives give no numbers, and Wine gives none that match for a file that its host opened.
        return found ?? (OperatingSystem.IsWindows() ? FileStamp.FindStandardOutput(inputs) : null);
    }

    /// <summary>Whether a path is a folder or lies within it.</summary>
    public static bool IsWithin(string path, string folder)
    {
        FileIdentity outer = Of(folder);
        for (string? place = FollowLinks(path); place is not null; place = Path.GetDirectoryName(place))
        {
            if (Of(place) == outer)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The full path, with every symbolic link in it followed. It need not exist.</summary>
    public static string FollowLinks(string path) => FollowLinks(path, followed: 0);

    private static string FollowLinks(string path, int followed)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not string parent || followed > MaxLinks)
        {
            return path;
        }

        parent = FollowLinks(parent, followed);
        path = Path.Combine(parent, Path.GetFileName(path));
        string? target = new FileInfo(path).LinkTarget;
        // For a volume that is mounted on a folder, Windows gives the volume's name, which is no path.
        bool isMount = OperatingSystem.IsWindows() && target?.Contains("Volume{", StringComparison.Ordinal) == true;
        return target is null || isMount ? path : FollowLinks(Path.Combine(parent, target), followed + 1);
    }

    private static FileIdentity? OfOpen(SafeFileHandle handle) =>
        FileNumber.OfPlainFile(handle) is FileNumber number ? new FileIdentity(number, "") : null;

    // Windows and macOS take A.txt and a.txt for one name.
    private static string FoldCase(string names) => OperatingSystem.IsLinux() ? names : names.ToUpperInvariant();
}
