using System.Text;

namespace Ictclas.Benchmarks;

/// <summary>Ten megabytes of today's text, of many genres, which no cache can hold the words of.</summary>
internal static class Today
{
    private const int Bytes = 10_000_000;

    /// <summary>Writes the raw text of the silver corpus, less its labels, and returns the path.</summary>
    public static string Write()
    {
        string folder = Path.Combine(Environment.GetEnvironmentVariable("ICTCLAS_DATA")!, "silver");
        IEnumerable<string> lines =
            Directory.GetFiles(folder, "*.txt")
                .Order(StringComparer.Ordinal)
                .SelectMany(File.ReadLines)
                .Select(Unlabelled);
        string path = Scratch.PathOf("today.txt");
        long written = 0;
        File.WriteAllLines(path, lines.TakeWhile(line => (written += Encoding.UTF8.GetByteCount(line) + 1) <= Bytes));
        return path;
    }

    private static string Unlabelled(string line) => string.Concat(
        from token in line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        let word = token[..token.LastIndexOf('/')]
        select word is ['[', _, ..] ? word[1..] : word);
}
