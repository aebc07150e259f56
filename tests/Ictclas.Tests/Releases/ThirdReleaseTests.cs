namespace Ictclas.Tests.Releases;

/// <summary>Holds this release to what 0.3 wrote and printed. tests/fixtures/README.md describes the files.</summary>
public class ThirdReleaseTests
{
    [Test]
    public void ItsModelsOpenAndItsNewCommandsPrintWhatTheyPrinted()
    {
        using var folder = new Folder();
        var release = new ReleaseFolder("0.3");
        release.Copy(folder, "tiny.model.gz", "tuned.model.gz", "labels.txt");
        ReleaseFolder.First.Copy(folder, "text.txt");

        release.Replay("transcript.txt", folder);
    }
}
