namespace Ictclas.Tests.Releases;

/// <summary>Holds this release to what 0.2 wrote and printed. tests/fixtures/README.md describes the files.</summary>
public class SecondReleaseTests
{
    private static readonly ReleaseFolder Release = ReleaseFolder.Second;

    [Test]
    public void ItsModelOpensAndItsNewCommandsPrintWhatTheyPrinted()
    {
        using var folder = new Folder();
        File.Copy(Release["tiny.model.gz"], folder["old.model.gz"]);
        ReleaseFolder.First.Copy(folder, "text.txt");

        Release.Replay("transcript.txt", folder);
    }

    [Test]
    public void AModelWithEveryLayerGivesTheAnalysisThatItGave()
    {
        using var folder = new Folder();
        Release.Unpack("every-layer.model.gz", folder);
        Release.Copy(folder, "today.txt");
        ReleaseFolder.First.Copy(folder, "text.txt", "user.txt");

        Release.Replay("every-layer.txt", folder);
    }
}
