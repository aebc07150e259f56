using Ictclas.Training;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Tests.Training;

/// <summary>
/// Holds the shipped model to the figures that docs/accuracy.md states, so that neither can drift from the other.
/// </summary>
public class AccuracyTests
{
    private const string Dev = "pd1998/dev.txt";

    private static readonly AnalyzerOptions Fine = new() { Granularity = Granularity.Fine };

    private static IEnumerable<TestCaseData> Stated => File.ReadLines(Repository.PathOf("docs/accuracy.md"))
        .Select(line => line.Split('|', StringSplitOptions.TrimEntries))
        .Where(cells => cells is ["", ['`', .., '`'], ['`', .., '`'], _, ..])
        .GroupBy(cells => cells[1].Trim('`'), cells => (cells[2].Trim('`'), cells[3].Trim('*')))
        .Select(file => new TestCaseData(file.Key, file.ToArray()).SetArgDisplayNames(file.Key));

    [TestCaseSource(nameof(Stated))]
    public void TheShippedModelScoresWhatTheManualSays(string gold, (string Figure, string Value)[] stated)
    {
        var evaluator = new Evaluator(Repository.Corpus(gold), Repository.Corpus("pd1998/train.txt"));
        bool wholeNames = gold.Split('/')[0] is "ud" or "domains";

        IReadOnlyDictionary<string, Score> scores =
            evaluator.Evaluate(new LexicalAnalyzer(wholeNames ? new AnalyzerOptions() : Fine));

        double ValueOf(string figure) =>
            figure == "crossed" ? 1000.0 * scores[figure].Right / scores[figure].Gold
            : scores[figure].Found > 0 ? scores[figure].F
            : scores[figure].Recall;
        Assert.That(stated.Select(row => (row.Figure, $"{ValueOf(row.Figure):F2}")), Is.EqualTo(stated));
    }

    [Test]
    public void TheManualStatesFiguresForEveryKindOfText() => Assert.That(Stated.Count(), Is.EqualTo(9));

    [Test]
    public void TheSystemOfThe2004PaperKeepsItsAccuracy()
    {
        IReadOnlyDictionary<string, Score> scores = new Evaluator(Repository.Corpus(Dev)).Evaluate(
            new LexicalAnalyzer(Fine with { Layers = Layers.All & ~Layers.Chunk & ~Layers.Context }));

        (string, double)[] floors = [("seg", 95.2), ("pos", 90.5), ("per", 88), ("loc", 87), ("org", 75)];
        foreach ((string figure, double least) in floors)
        {
            Assert.That(scores[figure].F, Is.AtLeast(least), figure);
        }
    }

    [TestCase(Layers.Person, "per")]
    [TestCase(Layers.Transliteration, "translit")]
    [TestCase(Layers.Place, "loc")]
    [TestCase(Layers.Organization, "org")]
    [TestCase(Layers.Chunk, "oov")]
    [TestCase(Layers.Context, "pos")]
    public void EachLayerEarnsItsPlace(Layers layer, string figure)
    {
        var evaluator = new Evaluator(Repository.Corpus(Dev));
        double With(Layers layers) => evaluator.Evaluate(new LexicalAnalyzer(Fine with { Layers = layers }))[figure].F;

        Assert.That(With(layer | (layer - 1)), Is.GreaterThan(With(layer - 1)), "added to the layers below it");
        Assert.That(With(Layers.All), Is.GreaterThan(With(Layers.All & ~layer)), "in the full system");
    }

    [Test]
    public void TheRightCutSurvivesRoughSegmentation() =>
        Assert.That(new Evaluator(Repository.Corpus(Dev)).Survival(LexicalModel.Default, 8), Is.AtLeast(99.5));

    // As a dictionary the novel's list breaks even: it joins 吸血老妖, which the gold file cuts 88 times.
    [TestCase("novel-zx", 0.1, -0.05)]
    [TestCase("dermatology", 0.4, 0.4)]
    public void DiscoveredWordsChangeAccuracyOnTheirOwnTextByAtLeast(string name, double asVocabulary, double asDictionary)
    {
        (var evaluator, var plain) = (new Evaluator(Repository.Corpus($"domains/{name}.txt")), new LexicalAnalyzer());

        UserWord[] words =
            [.. plain.Discover(evaluator.Lines.Select(line => line.Text)).Select(word => word.ToUserWord())];
        double GainOf(LexicalAnalyzer taught) => evaluator.Evaluate(taught)["seg"].F - evaluator.Evaluate(plain)["seg"].F;
        Assert.That(GainOf(plain.WithVocabulary(new UserVocabulary(words))), Is.AtLeast(asVocabulary));
        Assert.That(GainOf(plain.WithWords(words)), Is.AtLeast(asDictionary));
    }

    [Test]
    public void TheCorpusAsDistributedReadsAsItsCleanCopyDoes()
    {
        List<GoldLine> distributed =
            new TrainingData(new TrainingOptions { Corpora = [Repository.Corpus("pd1998/as-distributed.txt")] }).Corpus;
        List<GoldLine> clean = new Evaluator(Repository.Corpus("pd1998/train.txt")).Lines;

        Assert.That(distributed, Has.Count.GreaterThan(300));
        Assert.That(
            distributed.Select(line => (line.Words.Count, line.Compounds.Count)),
            Is.EqualTo(clean.Take(distributed.Count).Select(line => (line.Words.Count, line.Compounds.Count))));
    }

    [Test]
    public void EveryWordOfAThuoclListWins([Values("IT", "caijing", "law", "medical")] string name)
    {
        string path = Repository.Corpus($"thuocl/THUOCL_{name}.txt");
        LexicalAnalyzer analyzer = new LexicalAnalyzer().WithDictionary(UserDictionary.Load(path));

        string[] words =
        [
            .. File.ReadLines(path)
                .Select(line => line.Split('\t', StringSplitOptions.TrimEntries))
                .Where(cells => cells is [[_, ..], not "0"])
                .Select(cells => cells[0]),
        ];

        Assert.That(words, Has.Length.GreaterThan(3000));
        Assert.That(words.Where(word => analyzer.Segment(word).Length != 1), Is.Empty);
    }
}
