namespace Ictclas.Cli.Output;

/// <summary>Tells when two paths are one file.</summary>
internal static class Paths
{
    private const int MaxLinks = 40;

    private static StringComparison Comparison =>
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    public static bool Same(string a, string b) => a.Equals(b, Comparison);

    /// <summary>Whether a path is a folder or lies within it, once links are followed.</summary>
    public static bool IsWithin(string path, string folder) =>
        (Resolve(path) + Path.DirectorySeparatorChar).StartsWith(
            Resolve(folder).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar,
            Comparison);

    /// <summary>The full path, with every symbolic link in it followed. It need not exist.</summary>
    public static string Resolve(string path, int links = 0)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not string parent || links > MaxLinks)
        {
            return path;
        }

        parent = Resolve(parent, links);
        path = Path.Combine(parent, Path.GetFileName(path));
        return new FileInfo(path).LinkTarget is string target ? Resolve(Path.Combine(parent, target), links + 1) : path;
    }
}
