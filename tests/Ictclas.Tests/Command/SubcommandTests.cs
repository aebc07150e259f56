using System.Text.RegularExpressions;
using Ictclas.Tests.Tasks;

namespace Ictclas.Tests.Command;

public class SubcommandTests
{
    [TestCase("analyze --format xml", "--format must be one of")]
    [TestCase("analyze --threads 0", "--threads must be a number")]
    [TestCase("analyze --layers people", "no layer 'people'")]
    [TestCase("analyze --encoding klingon", "no encoding 'klingon'")]
    [TestCase("analyze --frobnicate", "no option '--frobnicate'")]
    [TestCase("analyze --text a b.txt", "not both")]
    [TestCase("train corpus.txt", "-o")]
    [TestCase("explain", "--text")]
    [TestCase("analyze --n-best 0 --format xml --bogus", "--n-best must be")]
    [TestCase("analyze --bogus --format xml", "no option '--bogus'")]
    [TestCase("analyze missing.txt --format xml", "--format must be")]
    [TestCase("analyze --threads", "--threads")]
    [TestCase("model info --bogus", "no option '--bogus'")]
    [TestCase("tags --bogus", "--bogus")]
    [TestCase("frobnicate", "frobnicate")]
    public void BadUsageHasStatusTwo(string arguments, string message) =>
        Run.Ictclas(arguments.Split(' ')).FailedWith(2, message);

    [Test]
    public void HelpListsEveryCommand() =>
        Assert.That(
            Regex.Split(Run.Ictclas("--help").Succeeded(), @"\s+"),
            Is.SupersetOf("analyze explain discover keywords count train evaluate model tags".Split(' ')));

    [Test]
    public void TagsAreExplainedInBothLanguages()
    {
        string[] tables = Run.Ictclas("tags").Succeeded().TrimEnd().Split("\n\n");
        Assert.That(
            tables[0].Split('\n'),
            Has.Length.EqualTo(1 + 42 + 3).And.One.Matches("^nr +n +PROPN +personal name +人名$"));
        Assert.That(
            tables[1].Split('\n'),
            Has.One.Matches("^nrf +n +nr +transliterated").And.One.Matches("^x +x +nx "));
    }

    [Test]
    public void ExplainShowsRolesCandidatesAndTheLineThatWouldChangeAName()
    {
        string report = Run.Ictclas("explain", "--text", "记者赵德茂报道").Succeeded();

        Assert.That(
            report,
            Does.Match("person:.* 赵/B 德/C 茂/D").And.Match(@"\* 赵德茂 +PER +\d").And.Contains("\"赵德茂 0\""));
    }

    [Test]
    public void ModelCommandsDescribeVerifyAndExport()
    {
        using var folder = new Folder();
        string model = folder.Write("tiny.model", TinyModel.Bytes);

        Assert.That(
            Run.Ictclas("model", "info", model).Succeeded(),
            Does.Contain("format: 3\n").And.Contains("sentences: 20\n").And.Contains("corpus.txt"));
        Assert.That(Run.Ictclas("model", "verify").Succeeded(), Does.Contain("are whole"));
        Assert.That(Run.Ictclas("model", "export", model).Succeeded(), Does.Match(@"\n图书馆\t\d+\tn\n"));
    }

    [Test]
    public void TheAblationAddsEachLayerThenDropsEach()
    {
        string[] rows = Run.Ictclas("evaluate", TinyModel.Corpus, "--ablation").Succeeded().Split('\n');

        Assert.That(rows.Count(row => row.StartsWith("+ ", StringComparison.Ordinal)), Is.EqualTo(6));
        Assert.That(rows.Count(row => row.StartsWith("all but ", StringComparison.Ordinal)), Is.EqualTo(6));
        Assert.That(rows, Has.One.Matches(@"^8 +\d+\.\d\d$"));
    }

    [Test]
    public void WhatDiscoverWritesIsAUserDictionary()
    {
        using var folder = new Folder();
        folder.Write("story.txt", string.Join('\n', DiscoveryTests.Story));

        Run.Ictclas(folder, "discover", "story.txt", "-o", "new.txt").Succeeded();

        Assert.That(folder.Read("new.txt"), Does.Contain("赵德茂 3 nr\n"));
        Assert.That(
            Run.Ictclas(folder, "analyze", "story.txt", "--user-dict", "new.txt").Succeeded().TrimEnd().Split('\n'),
            Is.All.Contains("雾隐石/"));
    }
}
