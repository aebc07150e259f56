using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace Ictclas.Tests.Integrations;

/// <summary>
/// Runs the manual. A page's examples share one folder, which starts with the tests' corpus. In a <c>console</c> block,
/// lines after a command are its output; in a <c>csharp</c> block, comments that start with <c>// →</c> are.
/// </summary>
[NonParallelizable]
public class ManualTests
{
    private static IEnumerable<string> Pages =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(path => "docs/" + Path.GetFileName(path))
            .Concat(["README.md", "dict/README.md"])
            .Order();

    private static IEnumerable<string> PagesWithExamples => Pages.Where(page => Examples(page).Count > 0);

    private static MatchCollection Examples(string page) =>
        Regex.Matches(
            File.ReadAllText(Repository.PathOf(page)),
            "^```(console|csharp)\n(.*?)^```",
            RegexOptions.Multiline | RegexOptions.Singleline);

    [TestCaseSource(nameof(PagesWithExamples))]
    public async Task ExamplesPrintWhatThePageSays(string page)
    {
        using var folder = new Folder();
        File.Copy(TinyModel.Corpus, folder["corpus.txt"]);
        foreach (Match example in Examples(page))
        {
            string code = example.Groups[2].Value;
            if (example.Groups[1].Value == "csharp")
            {
                Assert.That(
                    await Printed(code, folder),
                    Is.EqualTo(
                        string.Concat(Regex.Matches(code, "// → (.*)").Select(line => line.Groups[1].Value + "\n"))),
                    code);
                continue;
            }

            Transcript.Replay(code, folder);
        }
    }

    [Test]
    public void EveryLinkLeadsToAFile()
    {
        List<string> links =
        [
            .. Pages.SelectMany(page =>
                Regex
                    .Matches(File.ReadAllText(Repository.PathOf(page)), @"\]\((?!https?:)([^)#]+)")
                    .Select(link =>
                        Repository.PathOf(Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)))),
        ];

        Assert.That(links, Is.Not.Empty.And.All.Exist);
    }

    [Test]
    public void EveryOptionIsInTheManual(
        [Values("analyze", "explain", "discover", "keywords", "count", "sentences", "tune", "train", "evaluate")] string command)
    {
        string manual = File.ReadAllText(Repository.PathOf("docs/command-line.md"));

        IEnumerable<string> options =
            Regex.Matches(Run.Ictclas(command, "--help").Succeeded(), "--[a-z-]+").Select(option => option.Value);

        Assert.That(options.Where(option => !manual.Contains(option, StringComparison.Ordinal)), Is.Empty);
    }

    private static async Task<string> Printed(string code, Folder folder)
    {
        ScriptOptions options = ScriptOptions
            .Default.WithReferences(
                Directory
                    .GetFiles(AppContext.BaseDirectory, "*.dll")
                    .Where(path => Regex.IsMatch(Path.GetFileName(path), @"^(Ictclas|Lucene|J2N|Microsoft.Data.Sqlite|Microsoft.Extensions.(Dep|ObjectPool))")))
            .AddReferences(typeof(Enumerable).Assembly, typeof(Console).Assembly, typeof(System.Data.Common.DbCommand).Assembly, typeof(IServiceProvider).Assembly)
            .WithImports("System", "System.IO", "System.Linq");
        (TextWriter console, string directory) = (Console.Out, Environment.CurrentDirectory);
        using var output = new StringWriter { NewLine = "\n" };
        try
        {
            Console.SetOut(output);
            Environment.CurrentDirectory = folder.Root;

            // A script cannot have a using declaration at its top level, so the statements get a block.
            int body = Regex.Match(code, @"\A(using [\w.]+;\s*)*").Length;
            int types = Regex.Match(code, @"^sealed class|\z", RegexOptions.Multiline).Index;
            await CSharpScript.RunAsync($"{code[..body]}{{\n{code[body..types]}}}\n{code[types..]}", options);
            return output.ToString();
        }
        finally
        {
            Console.SetOut(console);
            Environment.CurrentDirectory = directory;
        }
    }
}
