namespace Ictclas.Tests.Cascade;

/// <summary>Forms of text that newsprint does not have.</summary>
public class FormTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    [TestCase("⼤⽶和⽜⾁", "大米和牛肉")]
    [TestCase("\uF9DD\u7387\u4E0A\u5347", "利率上升")]
    [TestCase("妳瞭解這個計畫嗎", "你了解这个计划吗")]
    public void AnotherFormReadsAsThePlainOne(string form, string plain) => Assert.That(
        Analyzer.Analyze(form).Tokens.Select(token => (token.End, token.Tag)),
        Is.EqualTo(Analyzer.Analyze(plain).Tokens.Select(token => (token.End, token.Tag))));

    [TestCase("去北\u200B京开会", "北\u200B京/ns")]
    [TestCase("用soft\u00ADware写", "soft\u00ADware/nx")]
    [TestCase("共计叁万陆仟元", "叁万陆仟/m")]
    [TestCase("风速15m/s", "15m/s/nx")]
    [TestCase("占地30km²", "30km²/nx")]
    [TestCase("拨打400-820-8820咨询", "400-820-8820/m")]
    [TestCase("一辆京A12345的车", "京A12345/nx")]
    [TestCase("发布2.0.1-beta2版", "2.0.1-beta2/nx")]
    public void ItIsOneToken(string text, string token) => Assert.That(Analyzer.Tagged(text), Does.Contain(token));

    [TestCase("他读了《谁动了我的奶酪？》这本书。", 1)]
    [TestCase("【注意！】明天放假。", 1)]
    [TestCase("《春天》很好。《秋天》也好。", 2)]
    public void ATitleEndsNoSentence(string text, int sentences)
    {
        var buffer = new AnalysisBuffer();
        Analyzer.AnalyzeInto(text, buffer);
        Assert.That(buffer.Sentences.Length, Is.EqualTo(sentences));
    }

    [TestCase("著作", "看着作业", "这部著作")]
    [TestCase("乾隆", "干隆重的事", "乾隆皇帝")]
    public void AnEntryDoesNotMatchWhatItsCharacterOnlyFoldsTo(string entry, string other, string own)
    {
        LexicalAnalyzer analyzer = Analyzer.WithWords(new UserWord(entry, "own"));
        Assert.That(analyzer.Tagged(other), Has.None.EndsWith("/own"));
        Assert.That(analyzer.Tagged(own), Does.Contain(entry + "/own"));
    }

    [Test]
    public void EveryAlphabetIsLowerCased()
    {
        char[] text = [.. "ŠŌÉДΩ"];
        LexicalModel.Default.Fold(text);
        Assert.That(new string(text), Is.EqualTo("šōéдω"));
    }
}
