using Ictclas.Tests.Cascade;
using Ictclas.Training;

namespace Ictclas.Tests.Training;

public class TrainerTests
{
    [TestCase("研究 生命 的 起源", 0)]
    [TestCase("研究生命 的 起 源", 0)]
    [TestCase("研究生 命 的 起源", 1)]
    public void OnlyAWordThatOverlapsAnotherIsCrossed(string gold, int crossed)
    {
        using var folder = new Folder();
        var evaluator = new Evaluator(folder.Write("gold.txt", gold));

        Assert.That(evaluator.Evaluate(TinyModel.Analyzer(TinyModel.Bytes))["crossed"].Right, Is.EqualTo(crossed));
    }

    [Test]
    public void TheCommandAndTheLibraryWriteTheSameBytes()
    {
        using var folder = new Folder();

        Run run = Run.Ictclas(folder, "train", TinyModel.Corpus, "-o", "tiny.model");

        Assert.That(run.Status, Is.Zero);
        Assert.That(run.Error, Does.Contain("100% Writing"));
        Assert.That(File.ReadAllBytes(folder["tiny.model"]).SequenceEqual(TinyModel.Bytes));
    }

    [Test]
    public void ASmallModelLearnsItsCorpusAndANewName()
    {
        LexicalAnalyzer analyzer = TinyModel.Analyzer(TinyModel.Bytes);

        Assert.That(new Evaluator(TinyModel.Corpus).Evaluate(analyzer)["seg_whole"].F, Is.GreaterThan(97));
        Assert.That(analyzer.Names("记者张志明在北京工作。"), Is.EqualTo(new[] { "张志明/Person", "北京/Place" }));
    }

    [Test]
    public void ACorpusOfOneLineWithNoNamesAndItsOwnTagsTrains(
        [Values(Layers.All, Layers.None, Layers.Context, Layers.Chunk | Layers.Place)] Layers layers)
    {
        using var folder = new Folder();
        var options = new TrainingOptions
        {
            Corpora = [folder.Write("c.txt", "小猫/animal 喝/v 牛奶/food 。/w")],
            Words = [folder.Write("w.txt", "果汁 food")],
            Layers = layers,
        };

        LexicalAnalyzer analyzer = TinyModel.Analyzer(TinyModel.Train(options));

        Assert.That(analyzer.Analyze("小猫喝果汁。").ToString(), Is.EqualTo("小猫/animal 喝/v 果汁/food 。/w"));
        Assert.That(analyzer.Model.Layers, Is.EqualTo(layers));
        Array.ForEach(Texts.Arbitrary(18, 200), text =>
            PromiseTests.AssertSlices(text, analyzer.Analyze(text).Tokens.Select(token => (token.Start, token.End))));
    }

    [TestCase("好/a\n好/a 坏", "'坏' is not word/tag")]
    [TestCase("好/a\n[中国/ns 银行/n", "not closed")]
    [TestCase("好/a\n中国/ns 银行/n]nt", "was not opened")]
    public void AMalformedTokenIsReportedWithItsFileAndLine(string corpus, string cause)
    {
        using var folder = new Folder();

        Assert.That(
            () => TinyModel.Train(new TrainingOptions { Corpora = [folder.Write("c.txt", corpus)] }),
            Throws.TypeOf<InputException>().With.Message.Contains("c.txt:2: ").And.Message.Contains(cause));
    }

    [Test]
    public void MutantsOfACorpusAreReadOrRaiseOurOwnException()
    {
        using var folder = new Folder();
        (var random, byte[] corpus, var analyzer, int read) =
            (new Random(19), File.ReadAllBytes(TinyModel.Corpus), new LexicalAnalyzer(), 0);
        for (int trial = 0; trial < 600; trial++)
        {
            try
            {
                string path = folder.Write("c.txt", Texts.Mutated(corpus, random));
                new Evaluator(path).Evaluate(analyzer);
                _ = read++ % 8 == 0 ? TinyModel.Train(new TrainingOptions { Corpora = [path] }) : null;
            }
            catch (InputException error)
            {
                Assert.That(error.FileName, Does.EndWith("c.txt"));
            }
        }

        Assert.That(read, Is.InRange(20, 580));
    }

    [Test]
    public void TheEvaluatorCountsExactSpans()
    {
        using var folder = new Folder();
        var evaluator = new Evaluator(
            folder.Write("gold.txt", "王/nr 小明/nr 在/v [中国/ns 人民银行/n]nt 上班/v 。/w"),
            folder.Write("train.txt", "在/p 中国/ns 上班/v 王/nr 。/w"));

        IReadOnlyDictionary<string, Score> scores =
            evaluator.Evaluate(new LexicalAnalyzer(new AnalyzerOptions { Granularity = Granularity.Fine }));

        Assert.That(scores["seg"], Is.EqualTo(new Score(Right: 6, Gold: 7, Found: 8)));
        Assert.That(
            (scores["pos"].Right, scores["oov"].Recall, scores["per"].F, scores["org"].F),
            Is.EqualTo((5, 50.0, 100.0, 100.0)));
    }
}
