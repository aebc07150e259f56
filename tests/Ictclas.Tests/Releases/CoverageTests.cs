namespace Ictclas.Tests.Releases;

/// <summary>A transcript guards a layer only if the layer makes a difference to it.</summary>
public class CoverageTests
{
    [Test]
    public void TheRecordedAnalysisDependsOnEveryLayer([Values("0.1", "0.2")] string version, [Range(0, 5)] int layer)
    {
        using var folder = new Folder();
        using LexicalModel model = LexicalModel.Open(new ReleaseFolder(version).Unpack("every-layer.model.gz", folder));
        string text = File.ReadAllText(ReleaseFolder.First["text.txt"]);
        string[] With(Layers layers)
        {
            var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Layers = layers });
            return [.. analyzer.Tagged(text), .. analyzer.Names(text)];
        }

        Assert.That(With(Layers.All & ~(Layers)(1 << layer)), Is.Not.EqualTo(With(Layers.All)));
    }
}
