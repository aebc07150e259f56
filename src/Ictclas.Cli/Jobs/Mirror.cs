using Ictclas.Shared.Files;

namespace Ictclas.Cli.Jobs;

/// <summary>Pairs each input with its place under an output folder.</summary>
internal static class Mirror
{
    /// <summary>A lone folder's content goes straight under the output; otherwise each input keeps its name.</summary>
    public static List<(string Input, string Output)> Plan(IReadOnlyList<string> paths, string folder)
    {
        Inputs.Check([.. paths.Where(path => !Directory.Exists(path))]);
        if (File.Exists(folder))
        {
            throw new CommandException($"{folder}: this is a file, and a folder's output needs a folder");
        }

        string[] roots = [.. paths.Where(Directory.Exists)];
        if (Array.Find(roots, root => FileIdentity.IsWithin(folder, root)) is string outer)
        {
            throw new CommandException($"{folder}: this lies within the input {outer}; write to another folder");
        }

        ILookup<string, string> files = new FolderWalk(roots).Run();
        var plan = new List<(string Input, string Output)>();
        foreach (string path in paths)
        {
            string name = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
            if (!Directory.Exists(path))
            {
                plan.Add((path, Path.Combine(folder, name)));
                continue;
            }

            string target = paths.Count == 1 ? folder : Path.Combine(folder, name);
            plan.AddRange(files[path].Select(file => (file, Path.Combine(target, Path.GetRelativePath(path, file)))));
        }

        CheckOutputs(plan);
        return plan;
    }

    private static void CheckOutputs(List<(string Input, string Output)> plan)
    {
        HashSet<FileIdentity?> taken = [.. plan.Select(pair => FileIdentity.OfInput(pair.Input))];
        foreach ((string input, string output) in plan)
        {
            if (!taken.Add(FileIdentity.Of(output)))
            {
                throw new CommandException($"{output}: the output of {input} would replace an input or another output");
            }
        }
    }
}
