using System.Text.Json;

namespace Ictclas.Tests.Text;

public class SentenceTests
{
    // A bar stands at each end.
    [TestCase("他叫道“快跑！”便冲了出去。|我们也跑了。")]
    [TestCase("他说：“我来了。你走吧。”|她没有回答。")]
    [TestCase("“你好！”他笑着说。|“再见。”|我们出发了。")]
    [TestCase("「走吧。」|「好。」")]
    [TestCase("他问:\"吃了吗?\"|我点点头。")]
    [TestCase("此药（小心！有毒）须密封。|（完。）|下一章")]
    [TestCase("他读了《谁动了我的奶酪？》这本书。")]
    [TestCase("“没有闭合的引号。|还有一句。")]
    [TestCase("她用Yahoo!搜索。|太好了!|OK!|我们走")]
    [TestCase("圆周率是3.14.|文件是报告.pdf，见a.com/b?c=1。")]
    [TestCase("1.先洗手.|2.再吃饭.")]
    [TestCase("什么？！|不会吧……真的！！")]
    [TestCase("Mr. Wang met J. Smith at 9 a.m. today.| He left.| \"Go!\" she said.")]
    [TestCase("第一行|\n第二行")]
    public void SentencesEndWhereAReaderWouldEndThem(string marked)
    {
        string text = marked.Replace("|", "");

        Assert.That(LexicalAnalyzer.SplitSentences(text).Select(range => text[range]), Is.EqualTo(marked.Split('|', StringSplitOptions.TrimEntries)));
    }

    [Test]
    public void SentencesLoseNothingButWhitespace()
    {
        string[] pieces = [.. "。！.“”\"（）《》 \na1他…".Select(unit => $"{unit}"), "Dr", "\u0301", "😀"];
        var random = new Random(22);
        for (int trial = 0; trial < 3000; trial++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(20)));
            string[] sentences = [.. LexicalAnalyzer.SplitSentences(text).Select(range => text[range])];

            Assert.That(string.Concat(sentences).Where(unit => !char.IsWhiteSpace(unit)), Is.EqualTo(text.Where(unit => !char.IsWhiteSpace(unit))), text);
            Assert.That(sentences, Has.None.Empty);
        }
    }

    [Test]
    public void NoSentenceOfAnAnalysisEndsWithinAWord() =>
        Assert.That(new LexicalAnalyzer().WithWords(new UserWord("早安！少女")).Analyze("我爱早安！少女。好").Sentences, Is.EqualTo(new[] { 0..8, 8..9 }));

    [Test]
    public void ConlluHasTheSameSentences() => Assert.That(
        Run.Ictclas("analyze", "--format", "conllu", "--text", "他叫道“快跑！”便走了.我也走.").Succeeded().Split('\n').Where(row => row.StartsWith("# text", StringComparison.Ordinal)),
        Is.EqualTo(new[] { "# text = 他叫道“快跑！”便走了.", "# text = 我也走." }));

    [Test]
    public void AnAnalysisSurvivesJson()
    {
        Analysis before = new LexicalAnalyzer().Analyze("王小明来了。他在北京。");

        Analysis after = JsonSerializer.Deserialize<Analysis>(JsonSerializer.Serialize(before))!;

        Assert.That((after.Text, after.Tokens, after.Entities, after.Sentences), Is.EqualTo((before.Text, before.Tokens, before.Entities, before.Sentences)));
    }
}
