using System.Text;

namespace Ictclas.Tests.Cascade;

public class SchemeTests
{
    private static string Tagged(
        TagScheme scheme,
        string text,
        Granularity granularity = Granularity.Normal,
        params UserWord[] words) =>
        new LexicalAnalyzer(new AnalyzerOptions { TagScheme = scheme, Granularity = granularity })
            .WithWords(words)
            .Analyze(text)
            .ToString();

    [TestCase("他是我的老师。", "他/rr 是/vshi 我/rr 的/ude1 老师/n 。/wj")]
    [TestCase("把《红旗》看了三遍", "把/pba 《/wkz 红旗/n 》/wky 看/v 了/ule 三/m 遍/qv")]
    [TestCase("这里有一些书和笔吗？", "这里/rzs 有/vyou 一些/mq 书/n 和/cc 笔/n 吗/y ？/ww")]
    [TestCase("克林顿、桥本龙太郎、江泽民", "克林顿/nrf 、/wn 桥本龙太郎/nrj 、/wn 江泽民/nr")]
    [TestCase("记者采访了卡尔斯基诺夫", "记者/n 采访/v 了/ule 卡尔斯基诺夫/nrf")]
    [TestCase("法国、哥本哈根、哈尔滨、洛阳", "法国/nsf 、/wn 哥本哈根/nsf 、/wn 哈尔滨/ns 、/wn 洛阳/ns")]
    [TestCase("全心全意地研究\"Linux\"", "全心全意/dl 地/ude2 研究/v \"/wyz Linux/x \"/wyy")]
    public void IctTagsFollowTheWordAndItsNeighbours(string text, string expected) =>
        Assert.That(Tagged(TagScheme.Ict, text), Is.EqualTo(expected));

    [Test]
    public void TheHalvesOfANameHaveTheirOwnTags() =>
        Assert.That(Tagged(TagScheme.Ict, "王小明上班", Granularity.Fine), Is.EqualTo("王/nr1 小明/nr2 上班/vi"));

    [TestCase("那些文章是他写的", "那些/DET 文章/NOUN 是/AUX 他/PRON 写/VERB 的/PART")]
    [TestCase("如果下雨，我们可以休息", "如果/SCONJ 下雨/VERB ，/PUNCT 我们/PRON 可以/AUX 休息/VERB")]
    [TestCase("我要一杯水", "我/PRON 要/VERB 一/NUM 杯/NOUN 水/NOUN")]
    [TestCase("桌子上的杯子被拿走了", "桌子/NOUN 上/ADP 的/PART 杯子/NOUN 被/AUX 拿走/VERB 了/AUX")]
    public void UniversalTagsFollowTheGrammar(string text, string expected) =>
        Assert.That(Tagged(TagScheme.Universal, text), Is.EqualTo(expected));

    [TestCase("nrf", "PROPN", "nrf", "n")]
    [TestCase("vi", "VERB", "vi", "v")]
    [TestCase("Ng", "NOUN", "ng", "n")]
    [TestCase("gem", "NOUN", "gem", "gem")]
    [TestCase("ADJ", "ADJ", "ADJ", "ADJ")]
    public void AUsersTagIsMappedToo(string tag, params string[] names) => Assert.That(
        new[] { TagScheme.Universal, TagScheme.Ict, TagScheme.IctLevel1 }
            .Select(scheme => Tagged(scheme, "雾隐石", words: new UserWord("雾隐石", tag))),
        Is.EqualTo(names.Select(name => "雾隐石/" + name)));

    [Test]
    public void EveryIctTagIsListedAndEveryOverloadAgrees()
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { TagScheme = TagScheme.Ict });
        string[] listed =
            [.. PartOfSpeech.All.Concat(PartOfSpeech.IctSubtypes).Select(tag => tag.NameIn(TagScheme.Ict))];
        foreach (string text in Texts.Arbitrary(40, 500))
        {
            var spans = new TokenSpan[text.Length];
            string[] tags = [.. analyzer.Analyze(text).Tokens.Select(token => token.Tag)];
            Assert.That(tags.Except(listed), Is.Empty);
            Assert.That(spans[..analyzer.Analyze(text, spans)].Select(span => span.Tag), Is.EqualTo(tags));
        }
    }

    [Test]
    public void UniversalTagsAgreeWithATreebank([Values("gsdsimp", "gsd")] string treebank)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { TagScheme = TagScheme.Universal });
        var agreements = new List<bool>();
        foreach (string block in File.ReadAllText(Repository.Corpus($"ud/zh_{treebank}-ud-dev.conllu")).Split("\n\n"))
        {
            var text = new StringBuilder();
            var gold = new Dictionary<(int, int), string>();
            foreach (string[] row in block.Split('\n').Select(line => line.Split('\t')).Where(row => row.Length == 10))
            {
                gold[(text.Length, text.Append(row[1]).Length)] = row[3];
            }

            IEnumerable<Token> alike =
                analyzer.Analyze(text.ToString()).Tokens.Where(token => gold.ContainsKey((token.Start, token.End)));
            agreements.AddRange(alike.Select(token => gold[(token.Start, token.End)] == token.Tag));
        }

        TestContext.Out.WriteLine($"{100.0 * agreements.Count(agrees => agrees) / agreements.Count:F1}");
        Assert.That(100.0 * agreements.Count(agrees => agrees) / agreements.Count, Is.AtLeast(88.5));
    }
}
