namespace Ictclas.Tests.Tasks;

/// <summary>Keywords and search terms must keep what a text means.</summary>
public class MeaningTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    private static string[] KeywordsOf(string text) => [.. Analyzer.ExtractKeywords(text).Select(keyword => keyword.Text)];

    [TestCase("加强反垄断执法，反垄断执法很重要", "反垄断", "垄断执法")]
    [TestCase("非结构化数据很多", "非结构化", "结构化数据")]
    [TestCase("东西一般，不值得购买", "不值得", "值得")]
    [TestCase("服务不是很周到", "不是很周到", "周到")]
    [TestCase("苹果发布了iPhone 15 Pro手机", "iPhone 15 Pro", "Pro手机")]
    [TestCase("她喜欢《围城》和《我们的田野》", "我们的田野", "田野")]
    [TestCase("糖尿病可以预防", "糖尿病", "糖尿病可以")]
    [TestCase("安装 the package from the source", "package", "the")]
    [TestCase("狗为什么叫", "狗", "为什么")]
    public void AKeywordKeepsWhatGivesItItsMeaning(string text, string held, string wrong) =>
        Assert.That(KeywordsOf(text), Has.Some.Contains(held).And.None.EqualTo(wrong));

    [Test]
    public void TermsAreFoldedAndHaveNoPunctuation() =>
        Assert.That(Analyzer.IndexTerms("ＩＰhone15，手機！"), Is.EqualTo(new[] { "iphone15", "iphone", "15", "手机" }));

    [Test]
    public void ACharacterFindsItsWordOnlyIfAsked()
    {
        Assert.That(Analyzer.IndexTerms("熊猫", characters: true), Is.EqualTo(new[] { "熊猫", "熊", "猫" }));
        Assert.That(Analyzer.IndexTerms("熊猫"), Does.Not.Contain("猫"));
    }

    [Test]
    public void AQueryKeepsItsSymbols([Values("C++", "C#", "5%")] string query)
    {
        Assert.That(Analyzer.SegmentForQuery(query).Single().Text, Is.EqualTo(query));
        Assert.That(Analyzer.IndexTerms($"学会{query}以后"), Is.SupersetOf(Analyzer.QueryTerms(query)));
    }

    [Test]
    public void LongCallsStopWhenTheyAreCancelled()
    {
        var cancelled = new CancellationToken(canceled: true);

        Assert.Throws<OperationCanceledException>(() => Analyzer.Analyze("你好", cancelled));
        Assert.Throws<OperationCanceledException>(() => Analyzer.ExtractKeywordsFromLines(["你好"], null, cancelled));
        Assert.Throws<OperationCanceledException>(() => Analyzer.CountWords(["你好"], null, threads: 1, cancelled));
    }
}
