using Ictclas.Lucene;
using Ictclas.Tests.Cascade;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.CharFilters;
using Lucene.Net.Analysis.TokenAttributes;
using Lucene.Net.Index;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Util;

namespace Ictclas.Tests.Integrations;

public class LuceneTests
{
    [TestCase("true", 6)]
    [TestCase("false", 4)]
    public void TheFactoryPassesFastOn(string fast, int terms)
    {
        var factory = new IctclasTokenizerFactory(new Dictionary<string, string> { ["fast"] = fast, ["granularity"] = "coarse" });
        using Tokenizer tokenizer = factory.Create(new StringReader("他在中国人民银行上班"));
        int count = 0;

        for (tokenizer.Reset(); tokenizer.IncrementToken();)
        {
            count++;
        }

        Assert.That(count, Is.EqualTo(terms));
    }
    private static readonly string[] Documents = [Texts.Sentence, "中华人民共和国成立了", "海外华人回到臺灣，下载了ＡＰＰ", "银行为人民服务"];

    private static List<(string Text, string? Tag, int Start, int End, int Increment)> Drain(
        TokenStream stream,
        out int finalOffset)
    {
        using (stream)
        {
            var tokens = new List<(string, string?, int, int, int)>();
            IOffsetAttribute offsets = stream.GetAttribute<IOffsetAttribute>();
            stream.Reset();
            while (stream.IncrementToken())
            {
                tokens.Add(
                    (
                        stream.GetAttribute<ICharTermAttribute>().ToString(),
                        stream.GetAttribute<ITagAttribute>().Tag,
                        offsets.StartOffset,
                        offsets.EndOffset,
                        stream.GetAttribute<IPositionIncrementAttribute>().PositionIncrement));
            }

            stream.End();
            finalOffset = offsets.EndOffset;
            return tokens;
        }
    }

    private static int[] Search(Analyzer analyzer, IEnumerable<string> documents, Query query)
    {
        using var index = new SearchIndex(analyzer, documents);
        return index.Find(query);
    }

    [TestCase("银行", 0, 3)]
    [TestCase("中国人民银行", 0)]
    [TestCase("共和国", 1)]
    [TestCase("华人", 2)]
    [TestCase("台湾", 2)]
    [TestCase("app", 2)]
    public void ATermFindsTheWordsAndPartsThatItShould(string term, params int[] hits)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = true };

        Assert.That(Search(analyzer, Documents, new TermQuery(new Term("body", term))), Is.EqualTo(hits));
    }

    [TestCase("人民银行", 0)]
    [TestCase("在中国人民银行工作", 0)]
    [TestCase("人民共和国", 1)]
    [TestCase("中华人民共和国成立", 1)]
    [TestCase("华人", 2)]
    [TestCase("银行人民")]
    public void APhraseMatchesAcrossWholesAndParts(string phrase, params int[] hits)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = true };

        Assert.That(
            Search(analyzer, Documents, new QueryBuilder(analyzer).CreatePhraseQuery("body", phrase)),
            Is.EqualTo(hits));
    }

    [Test]
    public void ArbitraryTextAndAGiantTermCanBeIndexed([Values] bool indexMode)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = indexMode };

        Assert.That(
            Search(
                analyzer,
                [new string('é', 50_000) + "熊猫", .. Texts.Arbitrary(20, 400)],
                new TermQuery(new Term("body", "熊猫"))),
            Is.EqualTo(new[] { 0 }));
    }

    [Test]
    public void TheHighlighterMarksTheRightCharactersNextToEmoji([Values] bool indexMode)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = indexMode };
        var highlighter = new Highlighter(new QueryScorer(new TermQuery(new Term("body", "银行"))));

        Assert.That(
            highlighter.GetBestFragment(analyzer, "body", "👨‍👩‍👧去中国人民银行🏦和😀銀行😀"),
            Is.EqualTo("👨‍👩‍👧去中国人民<B>银行</B>🏦和😀<B>銀行</B>😀"));
    }

    [Test]
    public void OffsetsPointIntoTheTextBehindACharFilter()
    {
        const string Html = "<p>我爱<b class=\"x\">北京</b>的&lt;秋天&gt;</p>";

        var tokens = Drain(new IctclasTokenizer(new HTMLStripCharFilter(new StringReader(Html))), out int end);

        Assert.That(tokens.Select(token => token.Text), Is.EqualTo("我 爱 北京 的 < 秋天 >".Split(' ')));
        Assert.That(
            tokens.Select(token => Html[token.Start..token.End]),
            Is.SupersetOf(new[] { "我", "&lt;", "秋天" }).And.One.StartsWith("北京"));
        Assert.That(end, Is.EqualTo(Html.Length));
    }

    [Test]
    public void RefillsOfTheBufferChangeNothing([Values("。", "\n", "。”😀！")] string ending)
    {
        string text = Texts.Repeat(Texts.Sentence + ending, PassageReader.Capacity / 4);

        var tokens = Drain(new IctclasTokenizer(new StringReader(text)), out int end);

        Assert.That(
            tokens
                .Select(token => new Token(token.Text, token.Tag!, token.Start))
                .SequenceEqual(new LexicalAnalyzer().Analyze(text).Tokens));
        Assert.That(end, Is.EqualTo(text.Length));
    }

    [Test]
    public void AFieldWithoutAnyPauseLosesNoCharacter()
    {
        string text = "好" + Texts.Repeat("𠮷", PassageReader.Capacity);

        var tokens = Drain(new IctclasTokenizer(new StringReader(text)), out _);

        PromiseTests.AssertSlices(text, tokens.Select(token => (token.Start, token.End)));
    }

    [Test]
    public void AnAnalyzerIsReusedWithItsDictionaryAndStopTags()
    {
        using var analyzer =
            new IctclasAnalyzer(new LexicalAnalyzer().WithWords(new UserWord("雾隐石", "gem"))) { StopTags = ["u", "w"] };
        using (TokenStream abandoned = analyzer.GetTokenStream("body", Texts.Sentence))
        {
            abandoned.Reset();
            abandoned.IncrementToken();
        }

        Assert.That(
            Drain(analyzer.GetTokenStream("body", "他的雾隐石。"), out _),
            Is.EqualTo(new[] { ("他", "r", 0, 1, 1), ("雾隐石", "gem", 2, 5, 2) }));
    }
}
