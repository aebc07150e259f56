namespace Ictclas.Benchmarks;

/// <summary>The text that everything is measured on: the Peking University test set of the 2005 bakeoff.</summary>
internal static class Sighan
{
    private static readonly Lazy<string[][]> Gold = new(() =>
        [
            .. File.ReadLines(GoldPath)
                .Select(line => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length > 0),
        ]);

    public static string GoldPath =>
        Path.Combine(Environment.GetEnvironmentVariable("ICTCLAS_DATA") ?? "", "sighan2005", "pku_test_gold.txt");

    public static string[] Words => [.. Gold.Value.SelectMany(words => words)];

    public static string[] Lines => Array.ConvertAll(Gold.Value, words => string.Concat(words));

    public static int Characters => Words.Sum(word => word.Length);

    /// <summary>Writes the raw text so many times over, and returns the path.</summary>
    public static string Write(int copies)
    {
        string path = Scratch.PathOf($"sighan-{copies}.txt"), text = string.Join('\n', Lines) + "\n";
        using StreamWriter file = File.CreateText(path);
        for (int i = 0; i < copies; i++)
        {
            file.Write(text);
        }

        return path;
    }

    /// <summary>Word F, in percent, given the length of each word of each line.</summary>
    public static double Accuracy(IEnumerable<IEnumerable<int>> cuts)
    {
        static HashSet<(int, int)> Spans(IEnumerable<int> lengths)
        {
            int end = 0;
            return [.. lengths.Select(length => (end, end += length))];
        }

        var lines = Gold
            .Value.Zip(cuts, (gold, found) => (Gold: Spans(gold.Select(word => word.Length)), Found: Spans(found)))
            .ToList();
        return 200.0
            * lines.Sum(line => line.Gold.Count(line.Found.Contains))
            / lines.Sum(line => line.Gold.Count + line.Found.Count);
    }
}
