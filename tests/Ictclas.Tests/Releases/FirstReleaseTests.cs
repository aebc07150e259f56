using System.IO.Compression;

namespace Ictclas.Tests.Releases;

/// <summary>Holds this release to what 0.1 wrote and printed. tests/fixtures/README.md describes the files.</summary>
public class FirstReleaseTests
{
    private static string Fixture(string name) => Repository.PathOf("tests/fixtures/release-0.1/" + name);

    private static string Unpack(string archive, Folder folder)
    {
        using var packed = new GZipStream(File.OpenRead(Fixture(archive)), CompressionMode.Decompress);
        using var bytes = new MemoryStream();
        packed.CopyTo(bytes);
        return folder.Write("old.model", bytes.ToArray());
    }

    [Test]
    public void EveryCommandFlagAndFormatPrintsWhatItPrinted()
    {
        using var folder = new Folder();
        Unpack("every-layer.model.gz", folder);
        File.Copy(TinyModel.Corpus, folder["corpus.txt"]);
        foreach (string name in new[] { "text.txt", "user.txt", "user.csv" })
        {
            File.Copy(Fixture(name), folder[name]);
        }

        Transcript.Replay(File.ReadAllText(Fixture("transcript.txt")), folder);
    }

    [Test]
    public void TheRecordedAnalysisDependsOnEveryLayer([Range(0, 5)] int layer)
    {
        using var folder = new Folder();
        using LexicalModel model = LexicalModel.Open(Unpack("every-layer.model.gz", folder));
        string text = File.ReadAllText(Fixture("text.txt"));
        string[] With(Layers layers)
        {
            var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Layers = layers });
            return [.. analyzer.Tagged(text), .. analyzer.Names(text)];
        }

        Assert.That(With(Layers.All & ~(Layers)(1 << layer)), Is.Not.EqualTo(With(Layers.All)));
    }

    [Test]
    public void AModelTrainedWithoutListsStillOpensAndAnalyzes()
    {
        using var folder = new Folder();

        using LexicalModel model = LexicalModel.Open(Unpack("tiny.model.gz", folder));

        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Granularity = Granularity.Coarse });
        Assert.That(model.Layers, Is.EqualTo(Layers.All));
        Assert.That(
            analyzer.Analyze("记者张志明在中国海洋银行读了报告。").ToString(),
            Is.EqualTo("记者/n 张志明/nr 在/p 中国海洋银行/nt 读/v 了/u 报告/n 。/w"));
    }
}
