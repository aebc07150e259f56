using Ictclas.Tests.Tasks;
using Ictclas.Text;

namespace Ictclas.Tests.Command;

/// <summary>Vocabularies, adaptation, keywords and counts, from the command line.</summary>
public class DomainCommandTests
{
    [Test]
    public void KeywordsComeForEachFileOrEachLine()
    {
        using var folder = new Folder();
        folder.Write("a.txt", KeywordTests.Abstract + "\n\n北京的秋天。\n");
        folder.Write("b.txt", "");
        string[] words = ["keywords", "--top", "1", "--format", "words"];
        Assert.That(Run.Ictclas(folder, [.. words, "a.txt", "b.txt"]).Succeeded(), Is.EqualTo("卷积神经网络\n\n"));
        Assert.That(Run.Ictclas(folder, [.. words, "a.txt", "--lines"]).Succeeded(), Is.EqualTo("卷积神经网络\n\n北京\n"));
        Assert.That(
            Run.Ictclas(folder, "keywords", "a.txt", "--top", "1", "--format", "jsonl").Succeeded(),
            Is.EqualTo("""{"file":"a.txt","keywords":[{"text":"卷积神经网络","tag":"n","weight":1,"count":3}]}""" + "\n"));
    }

    [Test]
    public void EmptyInputGivesANoticeAndNoTable([Values("keywords", "count")] string command)
    {
        Run run = Run.Piped([], command);
        Assert.That((run.Status, run.Output), Is.EqualTo((0, "")));
        Assert.That(run.Error, Does.Contain("words were found"));
    }

    [TestCase("好 1.5\n坏 many", "idf.txt:2: the IDF 'many'")]
    [TestCase("好", "idf.txt:1: the line is not a word")]
    public void ABadIdfFileIsReportedByLine(string table, string message)
    {
        using var folder = new Folder();
        folder.Write("idf.txt", table);
        Run.Ictclas(folder, "keywords", "--text", "好", "--idf", "idf.txt").FailedWith(1, message);
    }

    [Test]
    public void AFormulaStaysTextInASpreadsheet()
    {
        using var folder = new Folder();
        folder.Write("user.txt", "=A1,B2\tn\n@张三\t+n\n");
        Assert.That(
            Run.Ictclas(folder, "count", "--text", "=A1,B2 @张三 -5 -5", "--user-dict", "user.txt", "--format", "csv")
                .Succeeded(),
            Is.EqualTo("word,tag,count\n'-5,m,2\n\"'=A1,B2\",n,1\n'@张三,'+n,1\n"));
    }

    [Test]
    public void AdaptingUsesTheFilesOwnWords()
    {
        using var folder = new Folder();
        folder.Write("story.txt", string.Join('\n', DiscoveryTests.Story));
        Assert.That(
            Run.Ictclas(folder, "analyze", "story.txt", "--adapt").Succeeded().TrimEnd().Split('\n'),
            Is.All.Contains("雾隐石/"));
        Run.Piped([], "analyze", "--adapt").FailedWith(2, "needs files");
        Run.Shell(folder, "ictclas analyze --adapt <(cat story.txt)").FailedWith(1, "pipe");
    }

    [TestCase(3000, 5, "overrules")]
    [TestCase(10, 0, "forbids")]
    public void AWordListGivenAsADictionaryIsPointedOutOnce(int entries, int frequency, string cause)
    {
        using var folder = new Folder();
        folder.Write(
            "list.txt",
            string.Concat(Enumerable.Range(0, entries).Select(entry => $"词{entry}条\t{frequency}\n")));
        Run run = Run.Ictclas(folder, "analyze", "--text", "好", "--user-dict", "list.txt", "--user-dict", "list.txt");
        run.FailedWith(0, "--vocabulary");
        Assert.That(run.Error, Does.Contain(cause));
        Run.Ictclas(folder, "analyze", "--text", "好", "--vocabulary", "list.txt").Succeeded();
    }

    [Test]
    public void BadEntriesAreSkippedAndReportedOnRequest([Values("--user-dict", "--vocabulary")] string option)
    {
        using var folder = new Folder();
        folder.Write("list.txt", "坏词 -3\n云中剑 arm\n");
        Run run = Run.Ictclas(folder, "analyze", "--text", "他用云中剑", option, "list.txt", "--skip-bad-entries");
        run.FailedWith(0, "list.txt:1: the frequency is negative (skipped)");
        Assert.That(run.Output, Does.Contain("云中剑/arm"));
    }

    [Test]
    public void TheTextsEncodingIsNotForcedOnAList([Values("utf-8", "gbk")] string listEncoding)
    {
        using var folder = new Folder();
        folder.Write("in.txt", Encodings.Gb18030.GetBytes("他用云中剑\n"));
        folder.Write("list.txt", Encodings.Named(listEncoding)!.GetBytes("云中剑 arm\n"));
        Assert.That(
            Run.Ictclas(folder, "analyze", "in.txt", "--encoding", "gbk", "--user-dict", "list.txt").Succeeded(),
            Does.Contain("云中剑/arm"));
    }
}
