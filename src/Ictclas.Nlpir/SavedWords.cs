using System.Text;

namespace Ictclas.Nlpir;

/// <summary>
/// The file of saved entries: UTF-8, with a word, a tab and a tag on each line, or 0 for a forbidden word.
/// </summary>
internal sealed class SavedWords(string folder)
{
    private const string Forbidden = "\t0";

    private static readonly string[] NlpirFiles = ["FieldDict.pdat", "FieldDict.pos", "FieldDict.wordlist"];

    // By its full name, since the client may change its working folder.
    private readonly string path = Path.GetFullPath(Path.Combine(folder, "Data", "ictclas-user-words.txt"));

    public List<UserWord> Read()
    {
        if (!File.Exists(path) || WasCleaned())
        {
            return [];
        }

        using LineReader lines = LineReader.Open(path, new Decoding(Encoding.UTF8));
        return [.. lines.ReadLines().Where(line => line.Length > 0).Select(line => Parse(line, lines))];
    }

    public void Write(IEnumerable<UserWord> words)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        IEnumerable<string> lines = words
            .OrderBy(word => word.Text, StringComparer.Ordinal)
            .Select(word => $"{word.Text.Replace('\t', ' ')}\t{word.Tag}{(word.IsForbidden ? Forbidden : "")}");
        AtomicFile.Write(path, lines, Encoding.UTF8);
    }

    // nlpir-python forgets saved words by emptying NLPIR's own files, and calls nothing.
    private bool WasCleaned() => NlpirFiles
        .Select(name => new FileInfo(Path.Combine(Path.GetDirectoryName(path)!, name)))
        .All(file => file is { Exists: true, Length: 0 } && file.LastWriteTimeUtc > File.GetLastWriteTimeUtc(path));

    private static UserWord Parse(string line, LineReader lines) => line.Split('\t') switch
    {
        [[_, ..] word, [_, ..] tag] => new UserWord(word, tag),
        [[_, ..] word, [_, ..] tag, "0"] => new UserWord(word, tag) { IsForbidden = true },
        _ => throw new InputException(lines.Name, lines.Line, "the line is not a word, a tab and a tag"),
    };
}
