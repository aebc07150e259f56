namespace Ictclas.Tests.Command;

public class ListTests
{
    [TestCase("[\"我们\",\n \"\\u4e00个\"]")]
    [TestCase("{\"zh\": [\"我们\", \"一个\"]}")]
    [TestCase("['我们', '一个']")]
    [TestCase("我们，一个")]
    [TestCase("我们 一个")]
    [TestCase("\"我们\"\n“一个”")]
    [TestCase("我们\t10\n  3 一个")]
    [TestCase("[\n\"\n我们\n一个")]
    public void EveryLayoutOfStopWordsIsObeyed(string list)
    {
        using var folder = new Folder();
        folder.Write("stop.txt", list);
        Run run = Run.Ictclas(folder, "analyze", "--text", "我们买一个 10", "--stop-words", "stop.txt", "--format", "words");
        Assert.That(run.Succeeded(), Is.EqualTo("买 10\n"));
    }

    [Test]
    public void WordsOfOneScriptAreUtf8([Values("مرحبا بكم", "שלום עולם", "ǎǐǒǔ", "é", "привет")] string text)
    {
        Run run = Run.Piped(System.Text.Encoding.UTF8.GetBytes(text), "analyze", "--format", "words");
        Assert.That(run.Succeeded().Replace(" ", ""), Is.EqualTo(text.Replace(" ", "") + "\n"));
    }

    [Test]
    public void TheMinusSignBelongsToItsNumber() =>
        Assert.That(Run.Ictclas("analyze", "--text", "温差为−2.5度").Succeeded(), Does.Contain(" −2.5/m "));

    [Test]
    public void WindowsOwnFilesAreNoPartOfACorpus()
    {
        using var folder = new Folder();
        Directory.CreateDirectory(folder["in"]);
        folder.Write("in/a.txt", "北京");
        folder.Write("in/Thumbs.db", "上海");
        folder.Write("in/Desktop.ini", "天津");
        Assert.That(Run.Ictclas(folder, "count", "in", "--format", "csv").Succeeded(), Is.EqualTo("word,tag,count\n北京,ns,1\n"));
    }
}
