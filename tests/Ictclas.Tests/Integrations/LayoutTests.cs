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

    [Test]
    public void OnlyTrainingSeesTheLibrarysInternals() => Assert.That(
        typeof(LexicalAnalyzer).Assembly.GetCustomAttributes(false)
            .OfType<System.Runtime.CompilerServices.InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName),
        Is.EquivalentTo(new[] { "Ictclas.Training", "Ictclas.Tests", "Ictclas.Benchmarks" }));
}
