namespace Ictclas.Tests.Releases;

/// <summary>Holds this release to what 0.1 wrote and printed. tests/fixtures/README.md describes the files.</summary>
public class FirstReleaseTests
{
    private static readonly ReleaseFolder Release = ReleaseFolder.First;

    [Test]
    public void EveryCommandFlagAndFormatPrintsWhatItPrinted()
    {
        using var folder = new Folder();
        Release.Unpack("every-layer.model.gz", folder);
        File.Copy(TinyModel.Corpus, folder["corpus.txt"]);
        Release.Copy(folder, "text.txt", "user.txt", "user.csv");

        Release.Replay("transcript.txt", folder);
    }

    [Test]
    public void AModelTrainedWithoutListsStillOpensAndAnalyzes()
    {
        using var folder = new Folder();

        using LexicalModel model = LexicalModel.Open(Release.Unpack("tiny.model.gz", folder));

        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Granularity = Granularity.Coarse });
        Assert.That(model.Layers, Is.EqualTo(Layers.All));
        Assert.That(
            analyzer.Analyze("记者张志明在中国海洋银行读了报告。").ToString(),
            Is.EqualTo("记者/n 张志明/nr 在/p 中国海洋银行/nt 读/v 了/u 报告/n 。/w"));
    }
}
