using Ictclas.Shared.Files;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Lists the files under a command's folders, entering each folder once however many links lead to it.
/// </summary>
/// <param name="roots">The folders that the user named.</param>
internal sealed class FolderWalk(IEnumerable<string> roots)
{
    private static readonly string[] WindowsOwn =
        ["Thumbs.db", "ehthumbs.db", "desktop.ini", "$RECYCLE.BIN", "System Volume Information"];

    private readonly string[] roots = [.. roots];
    private readonly HashSet<FileIdentity> entered = [];
    private readonly Queue<(string Root, string Link)> links = [];
    private readonly List<(string Root, string File)> files = [];

    /// <summary>Each root's files, in order of name.</summary>
    public ILookup<string, string> Run()
    {
        // Real folders come first, so that a file is found under its own path rather than under a link to it.
        foreach (string root in roots.Distinct())
        {
            Enter(root, root);
        }

        while (links.TryDequeue(out (string Root, string Link) next))
        {
            bool leadsBackUp = FileIdentity.IsWithin(Path.GetDirectoryName(next.Link)!, next.Link);
            if (!leadsBackUp && !entered.Contains(FileIdentity.Of(next.Link)))
            {
                Enter(next.Root, next.Link);
            }
        }

        return files.OrderBy(item => item.File, StringComparer.Ordinal).ToLookup(item => item.Root, item => item.File);
    }

    // No part of a corpus: .git and the like, Office's lock files, and what Windows leaves in a folder.
    private static bool IsHidden(string entry) =>
        Path.GetFileName(entry) is ['.', ..] or ['~', '$', ..] ||
        WindowsOwn.Contains(Path.GetFileName(entry), StringComparer.OrdinalIgnoreCase);

    private void Enter(string root, string folder)
    {
        entered.Add(FileIdentity.Of(folder));
        IEnumerable<string> entries = Directory.EnumerateFileSystemEntries(folder).Where(entry => !IsHidden(entry));
        foreach (string entry in entries.Order(StringComparer.Ordinal))
        {
            if (!Directory.Exists(entry))
            {
                files.Add((root, entry));
            }
            else if (new DirectoryInfo(entry).LinkTarget is not null)
            {
                links.Enqueue((root, entry));
            }
            else if (!entered.Contains(FileIdentity.Of(entry)))
            {
                Enter(root, entry);
            }
        }
    }
}
