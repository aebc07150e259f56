using System.Text;

namespace Ictclas.Tests.Support;

/// <summary>Seeded input for property tests and fuzzing.</summary>
internal static class Texts
{
    public const string Sentence = "王小明在中国人民银行工作";

    private static readonly string[] Pieces =
    [
        .. "王 小明 欧阳 李 在 的 中国 人民 银行 大学 公司 市 村 克林顿 斯 · 研究 生命 臺灣 经济 记者 一 二十 万 分之 百分之 第 点 年 月 日 〇".Split(
            ' '),
        .. "1 23 2025 . , : - / % ＋ １ ． a Z é Wi-Fi C# ++ http:// www. example.com @ ' 。 ， ！ ？ ” （ ） …… — こん 한 글 Привет".Split(
            ' '),
        " ",
        "\t",
        "\n",
        "\r\n",
        "\u3000",
        "\u00A0",
        "\u2028",
        "\0",
        "\uFEFF",
        "\u0301",
        "\u200D",
        "\uFE0F",
        "\u20E3",
        "\u0600",
        "\u1100",
        "\u1161",
        "\u0915\u094D",
        "👨",
        "👩‍👧",
        "🏽",
        "🇨",
        "🇳",
        "❤",
        "𠮷",
        "\U000E0100",
        "\uD83D",
        "\uDC68",
    ];

    /// <summary>Any UTF-16: pieces that the scanners and layers care about, and units at random.</summary>
    public static string Arbitrary(Random random) =>
        string.Concat(
            Enumerable
                .Range(0, random.Next(8) == 0 ? random.Next(500) : random.Next(30))
                .Select(_ =>
                    random.Next(12) switch
    {
        0 => ((char)random.Next(char.MaxValue + 1)).ToString(),
        1 => ((char)random.Next(0x4E00, 0x9FFF)).ToString(),
        _ => Pieces[random.Next(Pieces.Length)],
    }));

    public static string[] Arbitrary(int seed, int count)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => Arbitrary(random))];
    }

    /// <summary>The bytes after a few flips, cuts and insertions.</summary>
    public static byte[] Mutated(byte[] bytes, Random random)
    {
        List<byte> mutant = [.. bytes];
        for (int edits = random.Next(1, 5); edits > 0 && mutant.Count > 0; edits--)
        {
            int at = random.Next(mutant.Count),
                cut = random.Next(3) == 0 ? 0 : random.Next(Math.Min(mutant.Count - at, 6) + 1);
            mutant.RemoveRange(at, random.Next(20) == 0 ? mutant.Count - at : cut);
            mutant.InsertRange(at, random.Next(4) switch
            {
                0 => [(byte)random.Next(256)],
                1 => [(byte)"\t \n\r,;\"[]/0-"[random.Next(12)]],
                2 => Encoding.UTF8.GetBytes(Pieces[random.Next(Pieces.Length)]),
                _ => [],
            });
        }

        return [.. mutant];
    }

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));

    public static string Cut(this LexicalAnalyzer analyzer, string text) => string.Join('|', analyzer.Segment(text));

    public static string[] Tagged(this LexicalAnalyzer analyzer, string text) =>
        [.. analyzer.Analyze(text).Tokens.Select(token => token.ToString())];

    public static string[] Names(this LexicalAnalyzer analyzer, string text) =>
        [.. analyzer.Analyze(text).Entities.Select(entity => $"{entity.Text}/{entity.Kind}")];
}
