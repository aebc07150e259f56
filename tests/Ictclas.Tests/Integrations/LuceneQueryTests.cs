using System.Text.RegularExpressions;
using Ictclas.Lucene;
using Ictclas.Training;
using Ictclas.Training.Corpora.Labels;
using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Cn.Smart;
using Lucene.Net.Analysis.Synonym;
using Lucene.Net.Analysis.Util;
using Lucene.Net.QueryParsers.Classic;
using Lucene.Net.Search;
using Lucene.Net.Search.Highlight;
using Lucene.Net.Search.VectorHighlight;
using Lucene.Net.Util;

namespace Ictclas.Tests.Integrations;

/// <summary>An index in index mode, and its own analyzer for queries.</summary>
public class LuceneQueryTests
{
    private const LuceneVersion Version = LuceneVersion.LUCENE_48;

    private static readonly string[] Documents =
    [
        "他在北京大学读书",
        "北京市政府发布了通知",
        "2024年3月5日，iPhone15和RTX4090都降价了",
        "John's blog 在 https://www.example.com/a 上",
        "王小明说中华人民共和国成立了，我们在中\u200B国庆祝",
    ];

    private static Query Parse(IctclasAnalyzer analyzer, string query)
    {
        using IctclasAnalyzer queries = analyzer.ForQueries();
        return new QueryParser(Version, SearchIndex.Field, queries).Parse(query);
    }

    [TestCase("北京大学", 0)]
    [TestCase("北京", 0, 1)]
    [TestCase("\"在北京大学读书\"", 0)]
    [TestCase("\"中华人民共和国成立\"", 4)]
    [TestCase("\"人民共和国成立\"", 4)]
    [TestCase("\"王小明\"", 4)]
    [TestCase("中国", 4)]
    [TestCase("2024", 2)]
    [TestCase("iphone", 2)]
    [TestCase("4090", 2)]
    [TestCase("\"rtx 4090\"", 2)]
    [TestCase("\"3月5日\"", 2)]
    [TestCase("example", 3)]
    [TestCase("\"example.com\"", 3)]
    [TestCase("john", 3)]
    public void AParsedQueryFindsItsOwnDocuments(string query, params int[] hits)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = true };
        using var index = new SearchIndex(analyzer, Documents);
        Assert.That(index.Find(Parse(analyzer, query)), Is.EqualTo(hits));
    }

    [TestCase("北京大学", 0, "他在<b>北京大学</b>读书")]
    [TestCase("大学", 0, "他在北京<b>大学</b>读书")]
    [TestCase("\"发布了通知\"", 1, "北京市政府<b>发布了通知</b>")]
    [TestCase("\"北京大学读书\"", 0, "他在<b>北京大学读书</b>")]
    public void BothHighlightersMarkWhatWasFound(string text, int document, string marked)
    {
        using var analyzer = new IctclasAnalyzer { IndexMode = true };
        using var index = new SearchIndex(analyzer, Documents);
        Query query = Parse(analyzer, text);
        var fast = new FastVectorHighlighter();
        string byVectors =
            fast.GetBestFragment(fast.GetFieldQuery(query), index.Reader, document, SearchIndex.Field, 100);
        Assert.That(byVectors?.Replace("</b><b>", "", StringComparison.Ordinal), Is.EqualTo(marked));

        // This one marks the whole of overlapping terms.
        string plain =
            new Highlighter(new QueryScorer(query)).GetBestFragment(analyzer, SearchIndex.Field, Documents[document]);
        Assert.That(plain, Does.Contain("<B>"));
        Assert.That(Regex.Replace(plain, "</?B>", ""), Is.EqualTo(Documents[document]));
    }

    [Test]
    public void TheSynonymParserTakesTheAnalyzerForQueries()
    {
        using var indexing = new IctclasAnalyzer { IndexMode = true };
        using IctclasAnalyzer analyzer = indexing.ForQueries();
        var parser = new SolrSynonymParser(dedup: true, expand: true, analyzer);
        parser.Parse(new StringReader("北京大学, 北大\n中国人民银行, 央行\n"));
        Assert.That(parser.Build().MaxHorizontalContext, Is.EqualTo(3));
    }

    [Test]
    public void ATokenizerRefusesToRunWithoutReset()
    {
        using var tokenizer = new IctclasTokenizer(new StringReader("你好"));
        Assert.That(tokenizer.IncrementToken, Throws.InvalidOperationException);
        tokenizer.Reset();
        Assert.That(tokenizer.IncrementToken(), Is.True);
        tokenizer.Dispose();
        tokenizer.SetReader(new StringReader("再见"));
        Assert.That(tokenizer.IncrementToken, Throws.InvalidOperationException);
    }

    [Test]
    public void TheFactoryReadsItsSettingsAndLists()
    {
        using var folder = new Folder();
        folder.Write("user.txt", "雾隐石 gem");
        folder.Write("field.txt", "星海之港 ns");
        var settings = new Dictionary<string, string>
        {
            ["granularity"] = "coarse",
            ["userDictionary"] = "user.txt",
            ["vocabulary"] = "field.txt",
        };
        var factory = new IctclasTokenizerFactory(settings);
        factory.Inform(new FilesystemResourceLoader(new DirectoryInfo(folder.Root)));
        using Analyzer analyzer =
            Analyzer.NewAnonymous((_, reader) => new TokenStreamComponents(factory.Create(reader)));
        Assert.That(
            new QueryBuilder(analyzer).CreatePhraseQuery("f", "中国人民银行在星海之港买雾隐石").ToString(),
            Is.EqualTo("f:\"中国人民银行 在 星海之港 买 雾隐石\""));
        Assert.That(
            () => new IctclasTokenizerFactory(new Dictionary<string, string> { ["mod"] = "index" }),
            Throws.ArgumentException.With.Message.Contains("mod"));
    }

    [TestCase("pd1998/dev.txt")]
    [TestCase("uner/gsdsimp-dev.bio")]
    public void APhraseQueryFindsANameAsOftenAsWithSmartCn(string corpus)
    {
        List<GoldLine> lines = new Evaluator(Repository.Corpus(corpus)).Lines;
        (string Name, int Line)[] names =
        [
            .. lines
                .SelectMany((line, number) => line.WholeNames().Select(name => name.Word).Concat(line.Compounds)
                    .Where(span => span.Tag is "nr" or "ns" or "nt" && span.Length > 1)
                    .Select(span => (line.TextOf(span), number)))
                .DistinctBy(name => name.Item1),
        ];
        int Found(Analyzer indexing, Analyzer querying)
        {
            using var index = new SearchIndex(indexing, lines.Select(line => line.Text));
            var builder = new QueryBuilder(querying);
            return names.Count(
                name => index.Find(builder.CreatePhraseQuery(SearchIndex.Field, name.Name) ?? new BooleanQuery())
                    .Contains(name.Line));
        }

        using var ours = new IctclasAnalyzer { IndexMode = true };
        using IctclasAnalyzer queries = ours.ForQueries();
        using var theirs = new SmartChineseAnalyzer(Version);
        (int found, int rival) = (Found(ours, queries), Found(theirs, theirs));
        TestContext.Out.WriteLine($"Of {names.Length} names: {found}, and {rival} with SmartCn. ");
        Assert.That(found, Is.AtLeast(rival));
    }
}
