using Ictclas.Training;

namespace Ictclas.Benchmarks;

/// <summary>
/// Text of many genres that the model was not trained on: that of the evaluation files, less their labels.
/// </summary>
internal static class Unseen
{
    private static readonly string[] GoldFiles =
    [
        "uner/gsdsimp-dev.bio", "spans/evaluate/cmner.jsonl", "weibo/weiboNER_2nd_conll.train", "corrected/check.txt",
        "pd1998/dev.txt", "domains/novel-zx.txt", "domains/dermatology.txt",
    ];

    public static string PathOf(string name) => Path.Combine(Environment.GetEnvironmentVariable("ICTCLAS_DATA")!, name);

    /// <summary>Writes it so many times over, and returns the path.</summary>
    public static string Write(int copies)
    {
        string[] lines =
        [
            .. GoldFiles.SelectMany(name => new Evaluator(PathOf(name)).Lines).Select(line => line.Text),
            .. File.ReadLines(PathOf("retrieval/cmrc2018.tsv")).Select(row => row.Split('\t')[1]).Distinct(),
            .. File.ReadLines(PathOf("csl/keywords-dev.tsv")).Select(row => row.Split('\t')[^2]),
        ];
        string path = Scratch.PathOf("unseen.txt");
        File.WriteAllLines(path, Enumerable.Repeat(lines, copies).SelectMany(copy => copy));
        return path;
    }
}
