namespace Ictclas.Cli.Jobs;

/// <summary>Expands <c>*.txt</c>, which the shells of Windows leave to each program.</summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions Visible = new() { MatchType = MatchType.Simple };

    /// <summary>A name that exists stays as it is, and so does a pattern without a match.</summary>
    public static string[] Expand(string[] paths) => Array.Exists(paths, IsPattern) ? ExpandEach(paths) : paths;

    private static bool IsPattern(string path) => path.AsSpan().ContainsAny('*', '?') && !Path.Exists(path);

    private static string[] ExpandEach(string[] paths) =>
        [.. paths.SelectMany(path => MatchesOf(path).DefaultIfEmpty(path))];

    private static IEnumerable<string> MatchesOf(string pattern)
    {
        if (!IsPattern(pattern))
        {
            return [pattern];
        }

        string name = Path.GetFileName(pattern);
        return
            from folder in MatchesOf(Path.GetDirectoryName(pattern) ?? "")
            let place = folder.Length > 0 ? folder : "."
            where Directory.Exists(place)
            from entry in Directory.EnumerateFileSystemEntries(place, name, Visible).Order(StringComparer.Ordinal)
            select Path.Combine(folder, Path.GetFileName(entry));
    }
}
