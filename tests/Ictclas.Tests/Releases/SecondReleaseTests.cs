namespace Ictclas.Tests.Releases;

/// <summary>Holds this release to what 0.2 wrote and printed. tests/fixtures/README.md describes the files.</summary>
public class SecondReleaseTests
{
    [Test]
    public void ItsModelOpensAndItsNewCommandsPrintWhatTheyPrinted()
    {
        using var folder = new Folder();
        File.Copy(Repository.PathOf("tests/fixtures/release-0.2/tiny.model.gz"), folder["old.model.gz"]);
        File.Copy(Repository.PathOf("tests/fixtures/release-0.1/text.txt"), folder["text.txt"]);
        Transcript.Replay(File.ReadAllText(Repository.PathOf("tests/fixtures/release-0.2/transcript.txt")), folder);
    }
}
