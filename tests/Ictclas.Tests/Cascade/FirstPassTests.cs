using Ictclas.Cascade;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Training;

namespace Ictclas.Tests.Cascade;

public class FirstPassTests
{
    private const string News = "记者赵德茂在中国人民银行采访了克林顿，2024年3月的经济发展很快。他说：“好好学习！”";

    private static readonly LexicalAnalyzer Full = new();
    private static readonly LexicalAnalyzer Fast = new(new AnalyzerOptions { Fast = true });

    private static string Words(LexicalAnalyzer analyzer, string text) => string.Join(' ', analyzer.Segment(text));

    // One gap's odds, a weight at a time.
    private static int OddsByScalars(Sentence sentence, int gap)
    {
        Sections sections = LexicalModel.Default.File.Sections;
        var pairs = new HashTable<PairRow>(sections, GapModel.PairSection);
        int Code(int step) => sentence.CodeAt(gap + step);

        int odds = sections.Get<short>(GapModel.RepeatSection)[GapModel.RepeatsOf(Code(-2), Code(-1), Code(0), Code(1))];
        for (int lane = 0; lane < GapModel.PairLanes; lane++)
        {
            Probe probe = pairs.Locate(GapModel.PairKey(Code(1 - lane), Code(2 - lane)));
            PairRow row = pairs.Slots[probe.Slot];
            ulong character = sections.Get<uint>(GapModel.CharacterSection)[Code(1 - lane)];
            odds += (sbyte)(character >> (8 * lane)) + (sbyte)((row.OfGaps & row.MaskFor(probe)) >> (8 * lane));
        }

        return odds;
    }

    [Test]
    public void ASignStaysWithItsNumber([Values] bool fast)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Fast = fast });
        Assert.That(string.Join('|', analyzer.Segment("-5 -7 气温-9度")), Is.EqualTo("-5|-7|气温|-9|度"));
    }

    [Test]
    public void TheVectorSumIsTheScalarOne() => Full.Pipeline.Run(News, new TextWorkspace(), Detail.Words, work =>
    {
        IEnumerable<int> byScalars = Enumerable.Range(1, work.Sentence.Length - 1).Select(gap => OddsByScalars(work.Sentence, gap));
        Assert.That(work.FirstPass.Odds[1..work.Sentence.Length].ToArray(), Is.EqualTo(byScalars));
    });

    [Test]
    public void MostGapsAreSettledAndNoWordBreaksOne()
    {
        ExplainedSentence sentence = Full.Explain(News).Sentences[0];
        Candidate[] words = [.. sentence.Candidates.Where(candidate => !candidate.IsCompound)];

        Assert.That(sentence.SureCuts.Count + sentence.SureJoins.Count, Is.GreaterThan(sentence.Atoms.Count / 2));
        Assert.That(words.Where(word => sentence.SureCuts.Any(cut => word.Start < cut && cut < word.End)), Is.Empty);
        Assert.That(words.SelectMany(word => new[] { word.Start, word.End }).Intersect(sentence.SureJoins), Is.Empty);
    }

    [Test]
    public void WithoutContextNothingIsSettled()
    {
        var plain = new LexicalAnalyzer(new AnalyzerOptions { Layers = Layers.All & ~Layers.Context });

        Assert.That(plain.Explain(News).Sentences.SelectMany(sentence => sentence.SureCuts), Is.Empty);
    }

    [Test]
    public void AUsersWordReopensTheGapsThatItTouches([Values] bool fast)
    {
        LexicalAnalyzer analyzer = fast ? Fast : Full;

        Assert.That(Words(analyzer.WithWords(new UserWord("济发")), "经济发展很快"), Is.EqualTo("经 济发 展 很快").Or.EqualTo("经 济发 展 很 快"));
        Assert.That(Words(analyzer.WithWords(new UserWord("我们") { IsForbidden = true }), "我们来了"), Does.StartWith("我 们"));
        Assert.That(Words(analyzer.WithVocabulary(new(new UserWord("云中剑"))), "他拿着云中剑"), Does.EndWith(" 云中剑"));
        Assert.That(Words(analyzer.WithVocabulary(new(new UserWord("和服"))), "产品和服务"), Is.EqualTo("产品 和 服务"));
    }

    [Test]
    public void FastGivesTagsAndNamesOfOneWord()
    {
        var fine = new LexicalAnalyzer(new AnalyzerOptions { Fast = true, Granularity = Granularity.Fine });
        Analysis analysis = Fast.Analyze("记者李建茂于2024年来到北京[微笑]");

        Assert.That(analysis.ToString(), Is.EqualTo("记者/n 李建茂/nr 于/p 2024年/t 来到/v 北京/ns [/w 微笑/v ]/w"));
        Assert.That(analysis.Entities.Select(entity => entity.Text), Is.EqualTo(new[] { "李建茂", "北京" }));
        Assert.That(Words(fine, "记者李建茂报道"), Is.EqualTo("记者 李 建茂 报道"));
    }

    [Test]
    public void AskingForLessChangesNothing([Values] bool fast, [Values] Granularity granularity)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Fast = fast, Granularity = granularity });
        string[] pieces = [.. Full.Segment(News), "保利发展", "汉堡", "亨茨维尔", "阿斯顿维拉", "公司", "高峰", " ", "Sam", "👍"];
        var random = new Random(21);

        for (int trial = 0; trial < 1000; trial++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 14)));
            IReadOnlyList<Token> whole = analyzer.Analyze(text).Tokens;
            var spans = new TokenSpan[text.Length];

            Assert.That(spans[..analyzer.Analyze(text, spans)], Is.EqualTo(whole.Select(token => new TokenSpan(token.Start, token.End, token.Tag))), text);
            Assert.That(analyzer.Segment(text), Is.EqualTo(whole.Select(token => token.Text)), text);
            Assert.That(string.Concat(analyzer.Segment(text)), Is.EqualTo(text.Replace(" ", "")));
        }
    }

    [Test]
    public void FastCanBeExplained() =>
        Assert.That(Run.Ictclas("explain", "--fast", "--text", "记者李建茂报道").Succeeded(), Does.Contain("first pass: 记者 李建茂 报道"));

    [Test]
    public void AModelWithoutAFirstPassRunsWithoutLayersInstead()
    {
        using var folder = new Folder();
        using LexicalModel old = LexicalModel.Open(ReleaseFolder.Second.Unpack("tiny.model.gz", folder));
        var options = new AnalyzerOptions { Model = old };

        Assert.That(Words(new(options with { Fast = true }), News), Is.EqualTo(Words(new(options with { Layers = Layers.None }), News)));
    }

    [Test]
    public void TuningTeachesFastToo()
    {
        using var folder = new Folder();
        folder.Write("labels.txt", "我 们 今 天 经济发展\n");
        Assert.That(Run.Ictclas(folder, "tune", "labels.txt", "-o", "m").Status, Is.Zero);

        Run run = Run.Ictclas(folder, "analyze", "--fast", "--model", "m", "--format", "words", "--text", "我们今天经济发展");

        Assert.That(run.Succeeded(), Is.EqualTo(folder.Read("labels.txt")));
    }

    [TestCase("sighan2005/pku_test_gold.txt", Granularity.Fine, 95.2)]
    [TestCase("domains/novel-zx.txt", Granularity.Normal, 90.5)]
    [TestCase("domains/dermatology.txt", Granularity.Normal, 86.0)]
    public void FastKeepsItsFigures(string name, Granularity granularity, double least)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Fast = true, Granularity = granularity });

        Assert.That(new Evaluator(Repository.Corpus(name)).Evaluate(analyzer)["seg"].F, Is.AtLeast(least));
    }
}
