namespace Ictclas.Tests.Cascade;

/// <summary>Sentences of our own for each thing that the last pass does.</summary>
public class LastPassTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    [TestCase("公司的创始人Laura Bennett表示，产品明年上市", "Laura Bennett/Person", "Laura/nx")]
    [TestCase("工党赢得了这次选举", "工党/Organization", "工党/n")]
    [TestCase("英军撤出了这座城市", "英军/Organization", "英军/j")]
    [TestCase("利物浦主场二比零击败了对手", "利物浦/Organization", "利物浦/ns")]
    public void AnEntityKeepsTheTagsOfItsWords(string text, string name, string word)
    {
        Assert.That(Analyzer.Names(text), Does.Contain(name));
        Assert.That(Analyzer.Tagged(text), Does.Contain(word));
    }

    [TestCase("我们参观了钱学森和蒋英纪念馆", "钱学森和蒋英纪念馆")]
    [TestCase("国王亨利八世下了命令", "亨利八世/Person")]
    [TestCase("导演是让-皮埃尔·热内", "让-皮埃尔·热内/Person")]
    public void FindsTheName(string text, string name) => Assert.That(Analyzer.Names(text), Has.Some.StartsWith(name));

    [TestCase("股东{0}拟减持股份。", "宁波远舟企业管理合伙企业（有限合伙）")]
    [TestCase("由{0}出资。", "天津海棠资产管理合伙企业（普通合伙）")]
    [TestCase("{0}持股百分之五。", "苏州青禾创业投资中心（有限合伙）")]
    public void AFirmsLegalFormIsPartOfItsName(string sentence, string name) =>
        Assert.That(Analyzer.Names(sentence.Replace("{0}", name)), Does.Contain(name + "/Organization"));

    [Test]
    public void AnyOtherAsideIsNot() =>
        Assert.That(Analyzer.Names("中国石油天然气股份有限公司（上市公司）也来了。"), Does.Contain("中国石油天然气股份有限公司/Organization"));

    [TestCase("这家店的汉堡很好吃")]
    [TestCase("太棒了耶耶耶")]
    public void FindsNoName(string text) => Assert.That(Analyzer.Names(text), Is.Empty);

    [TestCase("他全场拿到了28分", "28/m")]
    [TestCase("比赛在8点28分开始", "28分/t")]
    public void MinutesAreATimeOnlyAfterAnHour(string text, string word) =>
        Assert.That(Analyzer.Tagged(text), Does.Contain(word));

    [Test]
    public void WordsAloneAreCutAsTheyAreWithTags([Values] Granularity granularity)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Granularity = granularity });
        string[] texts = ["创始人Laura Bennett表示", "我们参观了钱学森和蒋英纪念馆", "王店的桃子熟了，李桥镇到了"];

        Assert.That(
            texts.Select(text => analyzer.Segment(text)),
            Is.EqualTo(texts.Select(text => analyzer.Analyze(text).Tokens.Select(token => token.Text))));
    }

    [Test]
    public void ExplainSaysWhyANameWasAddedOrDropped()
    {
        Explanation explanation = Analyzer.Explain("创始人Laura Bennett表示，太棒了耶耶耶");

        Assert.That(explanation.Names.Select(name => (name.Entity.Text, name.IsFromLastPass)), Is.EqualTo(new[] { ("Laura Bennett", true) }));
        Assert.That(explanation.Names[0].Reasons, Is.Not.Empty);
        Assert.That(explanation.DroppedNames.Single().Reasons.Single(), Does.Contain("three times"));
    }

    [Test]
    public void ThePkuFormatBracketsAPersonOfSeveralWords() => Assert.That(
        Run.Ictclas("analyze", "--format", "pku", "--text", "创始人Laura Bennett表示").Succeeded(),
        Does.Contain("[Laura/nx Bennett/nx]nr"));
}
