namespace Ictclas.Tests.Cascade;

public class AnalyzerTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    [TestCase(Granularity.Fine, "王|小明|在|中国|人民|银行|工作")]
    [TestCase(Granularity.Normal, "王小明|在|中国|人民|银行|工作")]
    [TestCase(Granularity.Coarse, "王小明|在|中国人民银行|工作")]
    public void GranularityChangesTheTokensButNotTheEntities(Granularity granularity, string words)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Granularity = granularity });

        Assert.That(analyzer.Cut(Texts.Sentence), Is.EqualTo(words));
        Assert.That(
            analyzer.Names(Texts.Sentence),
            Is.EqualTo(new[] { "王小明/Person", "中国人民银行/Organization", "中国/Place" }));
    }

    [TestCase(TagScheme.Pku, "王小明/nr 在/p 北京/ns 。/w")]
    [TestCase(TagScheme.PkuLevel1, "王小明/n 在/p 北京/n 。/w")]
    [TestCase(TagScheme.Universal, "王小明/PROPN 在/ADP 北京/PROPN 。/PUNCT")]
    public void EachSchemeNamesTheTags(TagScheme scheme, string tagged) =>
        Assert.That(
            new LexicalAnalyzer(new AnalyzerOptions { TagScheme = scheme }).Analyze("王小明在北京。").ToString(),
            Is.EqualTo(tagged));

    [TestCase(Layers.Person, "记者赵德茂报道", "赵德茂/Person")]
    [TestCase(Layers.Transliteration, "总统卡尔斯基诺夫说", "卡尔斯基诺夫/Person")]
    [TestCase(Layers.Place, "我们来到了柳树沟村", "柳树沟村/Place")]
    [TestCase(Layers.Organization, "他考上了山西农业大学", "山西农业大学/Organization")]
    public void ARoleLayerFindsANameThatTheDictionaryLacks(Layers layer, string text, string name)
    {
        Assert.That(new LexicalAnalyzer(new AnalyzerOptions { Layers = layer }).Names(text), Does.Contain(name));
        Assert.That(
            new LexicalAnalyzer(new AnalyzerOptions { Layers = Layers.None }).Names(text),
            Does.Not.Contain(name));
        Assert.That(Analyzer.Names(text), Does.Contain(name));
    }

    [Test]
    public void TodaysWordsAreWordsAndNotPeople()
    {
        const string Text = "她用支付宝付款，再发微信问区块链的事";

        Assert.That(Analyzer.Segment(Text), Is.SupersetOf(new[] { "支付宝", "微信", "区块链" }));
        Assert.That(Analyzer.Names(Text), Is.Empty);
    }

    [TestCase("共计{0}元", "1,234,567.89/m")]
    [TestCase("下降了{0}。", "０．２５％/m")]
    [TestCase("气温是{0}度", "-12.5/m")]
    [TestCase("约占{0}。", "五分之二/m")]
    [TestCase("上涨{0}。", "百分之三点八/m")]
    [TestCase("截止到{0}为止", "2031/12/9/t")]
    [TestCase("日志停在{0}。", "2031-12-09T08:15:30Z/t")]
    [TestCase("我们{0}出发", "07:45:10/t")]
    [TestCase("网关是{0}。", "10.0.0.254/m")]
    [TestCase("步骤如下：{0}打开电源", "1./m")]
    [TestCase("目录 {0} 简介", "12./m")]
    [TestCase("见({0})。", "https://example.org/a_(b)?c=1#d/xu")]
    [TestCase("写信给{0}，好吗", "li.lei+news@mail.example.cn/xe")]
    [TestCase("这是{0}接口", "USB-C/nx")]
    [TestCase("他在学{0}。", "F#/nx")]
    [TestCase("支持{0}视频", "4K/nx")]
    [TestCase("意思是{0}。", "Καλημέρα/nx")]
    [TestCase("她是{0}呀", "👩🏾‍🔬/xm")]
    [TestCase("🇩🇪{0}比赛", "🇫🇷/xm")]
    [TestCase("他們討論{0}問題", "環境/n")]
    public void AUnitOfTextIsOneToken(string frame, string token) =>
        Assert.That(
            Analyzer.Tagged(frame.Replace("{0}", token[..token.LastIndexOf('/')], StringComparison.Ordinal)),
            Does.Contain(token));

    [TestCase("中 国", "中|国")]
    [TestCase("2,4,6", "2|,|4|,|6")]
    [TestCase("It is 12. OK", "It|is|12|.|OK")]
    [TestCase(" \t\n", "")]
    public void WhitespaceAndListsAreBoundaries(string text, string words) =>
        Assert.That(Analyzer.Cut(text), Is.EqualTo(words));

    [Test]
    public void StreamsKeepTheirOrder([Values(1, 5)] int threads)
    {
        string[] texts = Texts.Arbitrary(7, 2000);

        Assert.That(
            Analyzer.AnalyzeLines(texts, threads).Select(result => result.ToString()),
            Is.EqualTo(texts.Select(text => Analyzer.Analyze(text).ToString())));
    }

    [Test]
    public void AnEndlessStreamCanBeCancelled([Values(1, 3)] int threads)
    {
        using var source = new CancellationTokenSource();
        IEnumerable<Analysis> results =
            Analyzer.AnalyzeLines(Enumerable.Repeat(Texts.Sentence, int.MaxValue), threads, source.Token);

        Assert.That(
            () => results.Count(_ => source.CancelAsync().IsFaulted),
            Throws.InstanceOf<OperationCanceledException>());
    }

    [Test]
    public void AShortBufferIsRefused() =>
        Assert.That(
            () => Analyzer.Segment(Texts.Sentence, new Range[2]),
            Throws.ArgumentException.With.Message.Contains("too short"));

    [Test]
    public void NBestOutOfRangeIsRefused([Values(0, 65)] int n) =>
        Assert.That(
            () => new LexicalAnalyzer(new AnalyzerOptions { NBest = n }),
            Throws.InstanceOf<ArgumentOutOfRangeException>());
}
