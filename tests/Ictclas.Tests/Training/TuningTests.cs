using Ictclas.Cascade.Corrections;
using Ictclas.Model.Storage;
using Ictclas.Training;

namespace Ictclas.Tests.Training;

public class TuningTests
{
    private const string Brand = "我/r 买/v 了/u 一/m 台/q [美的/nz]nt 空调/n\n她/r 是/v 最/d 美/a 的/u 人/n\n";

    private static (byte[] Bytes, TuningReport Report) Tune(string labels, byte[]? start = null, string name = "labels.txt")
    {
        using var folder = new Folder();
        using var stream = new MemoryStream();
        var options = new TuningOptions { Labels = [folder.Write(name, labels)], Model = start is null ? null : Open(start) };
        TuningReport report = Tuner.Tune(options, stream);
        return (stream.ToArray(), report);
    }

    private static LexicalModel Open(byte[] bytes) => new(new ModelFile("tuned", FlatArray<byte>.CopyOf(bytes), verify: true));

    private static LexicalAnalyzer Tuned(string labels) => TinyModel.Analyzer(Tune(labels).Bytes);

    private static string Words(LexicalAnalyzer analyzer, string text) => string.Join(' ', analyzer.Segment(text));

    [Test]
    public void AWordIsLearntWithItsContexts()
    {
        LexicalAnalyzer analyzer = Tuned(Brand);

        Assert.That(analyzer.Analyze("我买了一台美的空调").Entities, Is.EqualTo(new[] { new Entity("美的", EntityKind.Organization, 5) }));
        Assert.That(Words(analyzer, "他也买了一台美的空调"), Does.EndWith("台 美的 空调"));
        Assert.That(Words(analyzer, "完美的方案，最美的人"), Is.EqualTo("完美 的 方案 ， 最 美 的 人"));
    }

    [Test]
    public void AStandardOfCuttingCarriesToOtherWords()
    {
        string[] pronouns = ["我们", "你们", "他们", "她们", "咱们"];

        LexicalAnalyzer analyzer = Tuned(string.Concat(pronouns.Select(word => $"{word[0]} 们 今天 很 高兴\n明天 {word[0]} 们 回家\n")));

        Assert.That(Words(analyzer, "它们来了"), Is.EqualTo("它 们 来 了"));
    }

    [Test]
    public void AConventionForNamesCarriesToOtherNames()
    {
        string[] countries = ["法国", "德国", "英国", "美国", "泰国", "韩国"];
        string Record(string country) => $$"""{"text":"他是{{country}}人，今年毕业。","label":[[2,5,"LOC"]]}""" + "\n";

        LexicalAnalyzer analyzer = Tuned(string.Concat(countries.Select(Record)));

        Assert.That(analyzer.Analyze("她是日本人，去年退休。").Entities[0].Text, Is.EqualTo("日本人"));
    }

    [Test]
    public void AMarkIsJoinedOnlyToWhatTheLabelsJoinItTo()
    {
        // This model knows few words, so these labels teach it to join nearly everything.
        LexicalAnalyzer analyzer = TinyModel.Analyzer(Tune("赵德茂 去 了 柳树沟村\n雅虎!\n", TinyModel.Bytes).Bytes);

        Assert.That(analyzer.Segment("打磨镜片，又把烘干机、保温杯搬走"), Does.Contain("，").And.Contain("、"));
        Assert.That(analyzer.Segment("雅虎!"), Has.Length.EqualTo(1));
    }

    // A quarter of the uses of 他 are errors here, but all of those stand before 们.
    [Test]
    public void ABroadCueIsLeftOutWhereANarrowOneExplainsItsErrors()
    {
        string labels = string.Concat(Enumerable.Repeat("他 们 来 了\n他人 的 书\n他人 的 笔\n他人 的 话\n", 5));
        using LexicalModel model = Open(Tune(labels).Bytes);
        CueSet cues = model.Tables.Corrections!.Cues[(int)Topic.Cut]!.Value;
        int CodeOf(char unit) => model.Tables.Alphabet.SymbolOf(unit);

        Assert.That(cues.Has(PerfectHash.Key(CueKind.GapCharacters, CodeOf('他'), CodeOf('们'))));
        Assert.That(Enumerable.Range(0, 2).Select(sure => cues.Has(PerfectHash.Key(CueKind.CharacterBeforeJoin, CodeOf('他'), 1, sure))), Is.All.False);
    }

    [Test]
    public void ATagOfTheUsersOwnIsLearnt() =>
        Assert.That(Tuned("他/r 得/v 了/u 感冒/disease\n").Analyze("他得了感冒").Tokens[^1].Tag, Is.EqualTo("disease"));

    [Test]
    public void TheSameInputGivesTheSameBytes() => Assert.That(Tune(Brand).Bytes.SequenceEqual(Tune(Brand).Bytes));

    [Test]
    public void ATunedModelIsTunedAgainAndKeepsWhatItKnew()
    {
        LexicalAnalyzer analyzer = TinyModel.Analyzer(Tune("今 天 天气 很好\n", Tune(Brand).Bytes).Bytes);

        Assert.That(Words(analyzer, "今天天气很好"), Is.EqualTo("今 天 天气 很好"));
        Assert.That(Words(analyzer, "我买了一台美的空调"), Does.Contain(" 美的 "));
    }

    [Test]
    public void LinesThatCannotBeLearntAreListedWithTheirCause()
    {
        IReadOnlyList<string> unlearnt = Tune("今天 天气 很好\n约 为 3 . 14\n今天 天气 很 好\n").Report.Unlearnt;

        Assert.That(unlearnt, Has.Count.EqualTo(2));
        Assert.That(unlearnt[0], Does.Match(@"labels.txt:1: not learnt: .*很\|好.* it contradicts .*labels.txt:3$"));
        Assert.That(unlearnt[1], Does.Contain("labels.txt:2: ").And.Contain("within a number"));
    }

    [TestCase("tagged", "normal")]
    [TestCase("words", "normal")]
    [TestCase("words", "fine")]
    [TestCase("pku", "normal")]
    [TestCase("jsonl", "normal")]
    [TestCase("conllu", "normal")]
    public void OurOwnOutputTeachesNothingNew(string format, string granularity)
    {
        const string Text = "记者王小明在中国人民银行采访了腾讯和克林顿。";
        string output = Run.Ictclas("analyze", "--text", Text, "--format", format, "--granularity", granularity).Succeeded();

        (byte[] bytes, TuningReport report) = Tune(output);

        Assert.That(report.Unlearnt, Is.Empty);
        Assert.That(Open(bytes).Tables.Corrections!.Cues, Is.All.Null);
    }

    [Test]
    public void TheUsersDictionaryStillWins()
    {
        LexicalAnalyzer analyzer = Tuned(Brand);

        Assert.That(Words(analyzer.WithWords(new UserWord("美的") { IsForbidden = true }), "我买了一台美的空调"), Does.Contain("美 的"));
        Assert.That(Words(analyzer.WithWords(new UserWord("的空")), "我买了一台美的空调"), Does.Contain(" 的空 "));
    }

    [Test]
    public void ATunedModelKeepsThePromises([Values] Granularity granularity)
    {
        string labels = Brand + "[王/nr 小明说/v]nt [北京人/n]ns 很好/a\n今/t 天天/d 气/n [，他/r 来/v]nr\n";
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = Open(Tune(labels).Bytes), Granularity = granularity });
        string[] pieces = ["美的", "王小明", "说", "北京", "人", "今天", "天气", "，", " ", "他来", "很好", "3年", "a", "。"];
        var random = new Random(20);

        for (int trial = 0; trial < 300; trial++)
        {
            string text = string.Concat(random.GetItems(pieces, random.Next(1, 12)));
            Analysis analysis = analyzer.Analyze(text);

            Assert.That(analysis.Tokens.Select(token => token.Text), Is.EqualTo(analyzer.Segment(text)), text);
            Assert.That(string.Concat(analyzer.Segment(text)).Replace(" ", ""), Is.EqualTo(text.Replace(" ", "")));
            Assert.That(analyzer.Segment(text), Has.None.Match("[^a ] +[^a ]"), "only a Latin name may hold a space");
            Assert.That(analyzer.Explain(text).Names, Has.Count.EqualTo(analysis.Entities.Count));
        }
    }

    [Test]
    public void AModelOfGoldAloneCanBeTuned() =>
        Assert.That(Tune(Brand, TinyModel.Bytes).Report.Unlearnt, Is.Empty);

    [TestCase("0.1")]
    [TestCase("0.2")]
    public void AnOlderFormatIsRefusedInOneLine(string release)
    {
        using var folder = new Folder();
        string model = new ReleaseFolder(release).Unpack("tiny.model.gz", folder);
        folder.Write("labels.txt", Brand);

        Run.Ictclas(folder, "tune", "labels.txt", "--model", model, "-o", "m").FailedWith(1, "cannot be tuned");
        Assert.That(folder.Files, Does.Not.Contain("m"));
    }

    [TestCase("domains/novel-zx.txt", "\n", 95.5)]
    [TestCase("domains/dermatology.txt", "\n", 91.5)]
    [TestCase("ud/zh_cfl-ud-test.conllu", "\n\n", 95.0)]
    public void HalfATextTeachesTheOtherHalf(string name, string separator, double least)
    {
        using var folder = new Folder();
        string[] texts = File.ReadAllText(Repository.Corpus(name)).Split(separator, StringSplitOptions.RemoveEmptyEntries);

        (byte[] bytes, TuningReport report) = Tune(string.Join(separator, texts[..(texts.Length / 2)]));

        var evaluator = new Evaluator(folder.Write("rest", string.Join(separator, texts[(texts.Length / 2)..])));
        Assert.That(evaluator.Evaluate(TinyModel.Analyzer(bytes))["seg"].F, Is.AtLeast(least));
        Assert.That(report.After["seg"].F, Is.GreaterThan(report.Before["seg"].F));
    }

    [Test]
    public void ThirtyCorrectionsAreAllLearntAndNewsprintKeepsItsFigures()
    {
        string labels = string.Join('\n', File.ReadLines(Repository.Corpus("corrected/check.txt")).Where((_, i) => i % 20 == 0).Take(30));
        var dev = new Evaluator(Repository.Corpus("pd1998/dev.txt"));
        var fine = new AnalyzerOptions { Granularity = Granularity.Fine };

        (byte[] bytes, TuningReport report) = Tune(labels);

        IReadOnlyDictionary<string, Score> before = dev.Evaluate(new(fine)), after = dev.Evaluate(new(fine with { Model = Open(bytes) }));
        Assert.That((report.Lines, report.Unlearnt), Is.EqualTo((30, Array.Empty<string>())));
        Assert.That(new[] { "seg", "pos" }.Select(figure => before[figure].F - after[figure].F), Is.All.AtMost(0.1));
    }
}
