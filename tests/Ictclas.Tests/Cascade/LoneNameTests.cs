using Ictclas.Training;

namespace Ictclas.Tests.Cascade;

public class LoneNameTests
{
    private const string Text = "腾讯宣布，俄美两国将举行会谈";

    [Test]
    public void ALoneNameKeepsItsTagAtEveryGranularity([Values] Granularity granularity)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Granularity = granularity });

        Assert.That(analyzer.Tagged(Text), Is.SupersetOf(new[] { "腾讯/nz", "俄/j", "美/j" }));
        Assert.That(analyzer.Names(Text), Is.EqualTo(new[] { "腾讯/Organization", "俄/Place", "美/Place" }));
    }

    [TestCase(Layers.Organization, "俄/Place 美/Place")]
    [TestCase(Layers.Place, "腾讯/Organization")]
    [TestCase(Layers.Context, "")]
    public void ALayerThatIsOffFindsNone(Layers off, string names) => Assert.That(
        string.Join(' ', new LexicalAnalyzer(new AnalyzerOptions { Layers = Layers.All & ~off }).Names(Text)),
        Is.EqualTo(names));

    [Test]
    public void ATagFromTheUsersDictionaryHasTheLastWord()
    {
        var analyzer = new LexicalAnalyzer();

        Assert.That(analyzer.WithWords(new UserWord("腾讯", "nz")).Names(Text), Does.Not.Contain("腾讯/Organization"));
        Assert.That(analyzer.WithWords(new UserWord("腾讯")).Names(Text), Does.Contain("腾讯/Organization"));
    }

    [Test]
    public void ThePkuFormatBracketsIt()
    {
        using var folder = new Folder();

        Run run = Run.Ictclas(folder, "analyze", "--text", Text, "--format", "pku");

        Assert.That(run.Output, Does.StartWith("[腾讯/nz]nt 宣布/v ，/w [俄/j]ns [美/j]ns "));
    }

    [Test]
    public void ItIsScoredOnlyAgainstAFileOfEntities([Values] TagScheme scheme)
    {
        using var folder = new Folder();
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { TagScheme = scheme });
        string labels = folder.Write("bio.txt", "腾\tB-ORG\n讯\tI-ORG\n宣\tO\n布\tO\n了\tO\n");
        string corpus = folder.Write("tagged.txt", "[腾讯/nz]nt 宣布/v 了/u\n国务院/nt 宣布/v 了/u\n");

        Assert.That(new Evaluator(labels).Evaluate(analyzer)["org"], Is.EqualTo(new Score(1, 1, 1)));
        Assert.That(new Evaluator(corpus).Evaluate(analyzer)["org"], Is.EqualTo(new Score(1, 1, 1)));
    }
}
