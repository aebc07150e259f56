using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>Pairs each input with its place under an output folder.</summary>
internal static class Mirror
{
    /// <summary>
    /// A lone folder's content goes straight under the output; otherwise each input keeps its own name.
    /// </summary>
    public static List<(string Input, string Output)> Plan(IReadOnlyList<string> paths, string folder)
    {
        Inputs.Check([.. paths.Where(path => !Directory.Exists(path))]);
        if (File.Exists(folder))
        {
            throw new CommandException($"{folder}: this is a file, and a folder's output needs a folder");
        }

        var plan = new List<(string Input, string Output)>();
        foreach (string path in paths)
        {
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            string target = Path.Combine(folder, paths.Count == 1 && Directory.Exists(path) ? "" : name);
            if (Directory.Exists(path) && Paths.IsWithin(folder, path))
            {
                throw new CommandException($"{folder}: this lies within the input {path}; write to another folder");
            }

            plan.AddRange(Directory.Exists(path)
                ? FilesOf(path).Select(file => (file, Path.Combine(target, Path.GetRelativePath(path, file))))
                : [(path, target)]);
        }

        HashSet<string> inputs = [.. plan.Select(pair => Paths.Resolve(pair.Input))], outputs = [];
        foreach ((string input, string output) in plan)
        {
            if (inputs.Contains(Paths.Resolve(output)) || !outputs.Add(Paths.Resolve(output)))
            {
                throw new CommandException($"{output}: the output of {input} would replace an input or another output");
            }
        }

        return plan;
    }

    // Hidden files, such as .git and .DS_Store, are no part of a corpus. A link to a folder could lead in a circle.
    private static IEnumerable<string> FilesOf(string folder) => Directory.EnumerateFileSystemEntries(folder)
        .Where(entry => !Path.GetFileName(entry).StartsWith('.'))
        .Order(StringComparer.Ordinal)
        .SelectMany(entry => !Directory.Exists(entry) ? [entry] : Paths.IsWithin(folder, entry) ? [] : FilesOf(entry));
}
