using Ictclas.Tasks.Keywords;

namespace Ictclas.Tests.Tasks;

public class KeywordTests
{
    internal const string Abstract =
        "本文提出了一种基于卷积神经网络的图像分类方法。卷积神经网络能够自动提取特征，因此图像分类的准确率较高。" +
        "在中国科学院的实验表明，卷积神经网络优于传统方法。";

    private static readonly LexicalAnalyzer Analyzer = new();

    private static string[] Top(string text, KeywordOptions? options = null) =>
        [.. Analyzer.ExtractKeywords(text, options).Select(keyword => keyword.Text)];

    [Test]
    public void PhrasesAndNamesLeadWithoutTheirPieces()
    {
        Keyword[] keywords = Analyzer.ExtractKeywords(Abstract);
        Assert.That(keywords[0], Is.EqualTo(new Keyword("卷积神经网络", "n", 1, 3)));
        Assert.That(keywords.Select(keyword => keyword.Weight), Is.Ordered.Descending);
        Assert.That(Top(Abstract)[..4], Is.SupersetOf(new[] { "图像分类", "中国科学院" }));
        Assert.That(Top(Abstract).Intersect(["神经", "神经网络", "卷积", "图像", "的"]), Is.Empty);
    }

    [Test]
    public void NoKeywordHoldsAStopWord() => Assert.That(
        Top(Abstract, new KeywordOptions { Filter = new WordFilter(stopWords: ["卷積", "中国科学院"]) }),
        Is.Not.Empty.And.None.Contains("卷积").And.None.EqualTo("中国科学院"));

    [TestCase("nt")]
    [TestCase("v")]
    [TestCase("a")]
    public void ATagFilterKeepsOnlyItsTags(string tag) => Assert.That(
        Analyzer.ExtractKeywords(Abstract + "结果很漂亮。", new KeywordOptions { Filter = new WordFilter([tag]) })
            .Select(word => word.Tag),
        Is.Not.Empty.And.All.EqualTo(tag));

    [TestCase(1, 12, "香蕉")]
    [TestCase(12, 1, "葡萄")]
    public void TheUsersIdfDecidesBetweenEquals(double grape, double banana, string first)
    {
        var idf = new IdfTable(new Dictionary<string, double> { ["葡萄"] = grape, ["香蕉"] = banana });
        Assert.That(Top("葡萄和香蕉。", new KeywordOptions { Idf = idf })[0], Is.EqualTo(first));
    }

    [Test]
    public void NothingGivesNothing([Values("", " ", "。！", "的了")] string text) => Assert.That(Top(text), Is.Empty);

    [Test]
    public void KeywordsOfArbitraryTextAreInIt()
    {
        foreach (string text in Texts.Arbitrary(31, 500))
        {
            Assert.That(Top(text).All(keyword => text.Contains(keyword, StringComparison.Ordinal)));
        }
    }

    [Test]
    public void ACommonPhraseOutlivesTheNoiseInASmallTable()
    {
        var extractor = new KeywordExtractor(Analyzer, new KeywordOptions(), capacity: 200);
        for (int line = 0; line < 500; line++)
        {
            extractor.Read($"word{line} 用了卷积神经网络。");
        }

        Assert.That(extractor.Finish()[0], Is.EqualTo(new Keyword("卷积神经网络", "n", 1, 500)));
    }

    [Test]
    public void WordsAreCountedAcrossScriptsWithoutPunctuation() => Assert.That(
        Analyzer.CountWords(["银行，銀行。", "我的银行"], new WordFilter(stopWords: ["的"])),
        Is.EqualTo(new WordCount[] { new("银行", "n", 3), new("我", "r", 1) }));

    [Test]
    public void FiveKeywordsMatchTheAuthorsOwn()
    {
        const int Offered = 5;
        int right = 0, total = 0;
        IEnumerable<string> abstracts = File.ReadLines(Repository.Corpus("csl/keywords-dev.tsv"));
        foreach (string[] row in abstracts.Select(line => line.Split('\t')))
        {
            HashSet<string> present = new(
                row[^1].Split('_').Where(keyword => row[^2].Contains(keyword, StringComparison.OrdinalIgnoreCase)),
                StringComparer.OrdinalIgnoreCase);
            right += Top(row[^2], new KeywordOptions { Top = Offered }).Count(present.Contains);
            total += Offered + present.Count;
        }

        Assert.That(200.0 * right / total, Is.AtLeast(27.5));
    }
}
