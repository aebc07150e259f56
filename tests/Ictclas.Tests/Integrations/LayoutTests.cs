namespace Ictclas.Tests.Integrations;

public class LayoutTests
{
    private const int LongestLine = 120;

    [TestCase("src")]
    [TestCase("benchmarks")]
    public void NoLineOfCodeIsTooLongToRead(string folder)
    {
        IEnumerable<string> tooLong =
            from file in Directory.EnumerateFiles(
                Repository.PathOf(folder),
                "*.cs",
                SearchOption.AllDirectories)
            where !file.Split(Path.DirectorySeparatorChar).Contains("obj")
            from line in File.ReadLines(file).Index()
            where line.Item.Length > LongestLine
            select $"{file}:{line.Index + 1}";
        Assert.That(tooLong, Is.Empty);
    }

    [TestCase("src/Ictclas")]
    [TestCase("src/Ictclas.Training")]
    public void TheFoldersDependOnEachOtherOneWay(string project)
    {
        // The top level holds the public types, which every folder may speak of.
        List<(string From, string To)> arrows =
        [
            .. SourceMap.UsesIn(project)
                .Where(use => use.From != use.To && use.From != "" && use.To != "")
                .Select(use => (use.From, use.To))
                .Distinct(),
        ];
        Assert.That(arrows, Is.Not.Empty);

        while (arrows.RemoveAll(arrow => !arrows.Exists(other => other.From == arrow.To)) > 0)
        {
            // An arrow into a folder that needs nothing is in no circle.
        }

        Assert.That(arrows, Is.Empty);
    }

    [Test]
    public void TheLibrarysLevelsComeInOrder()
    {
        string[] levels = ["Model", "Text", "UserWords", "Cascade", "Tasks"];
        int LevelOf(string folder) => Array.IndexOf(levels, folder.Split('/')[0]);

        Assert.That(
            SourceMap.UsesIn("src/Ictclas").Where(use => use.From != "" && LevelOf(use.From) < LevelOf(use.To)),
            Is.Empty);
    }

    [Test]
    public void OnlyThePublicTypesReachForTheEmbeddedModel()
    {
        IEnumerable<SourceMap.Use> uses = SourceMap.UsesIn("src/Ictclas").Where(use => use.Name == "LexicalModel.Default");

        Assert.That(uses.Select(use => use.From).Distinct(), Is.EqualTo(new[] { "" }));
    }

    [Test]
    public void OnlyTrainingSeesTheLibrarysInternals() => Assert.That(
        typeof(LexicalAnalyzer).Assembly.GetCustomAttributes(false)
            .OfType<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName),
        Is.EquivalentTo(new[] { "Ictclas.Training", "Ictclas.Tests", "Ictclas.Benchmarks" }));
}
