using System.Text;
using System.Xml.Linq;

namespace Ictclas.Tests.Command;

/// <summary>Tables, records, paragraphs and filters, and the messages of a first try.</summary>
public class InputTests
{
    private static Run On(string name, string content, params string[] arguments)
    {
        using var folder = new Folder();
        folder.Write(name, content);
        return Run.Ictclas(folder, [arguments[0], name, .. arguments[1..]]);
    }

    [Test]
    public void ATableComesBackAsItWasWithOneMoreColumn([Values(",", ";", "\t")] string by)
    {
        string table = $"评论\n\n编号{by}评论{by}分\n1{by}\"包装\n破了\"{by}2\n\n2{by}=我来了\n3{by}{by}5{by}{by}\n";

        string written = On("r.csv", table, "analyze", "--column", "评论", "--format", "words").Succeeded();

        Assert.That(written, Is.EqualTo(
            $"评论\n\n编号{by}评论{by}分{by}analysis\n1{by}\"包装\n破了\"{by}2{by}包装 破 了\n\n2{by}=我来了{by}{by}'= 我 来 了\n3{by}{by}5{by}\n"));
    }

    [Test]
    public void ATableInGbkIsWrittenForExcel()
    {
        using var folder = new Folder();
        folder.Write("r.csv", Decoding.FindEncoding("gbk")!.GetBytes("编号,评论\r\n1,这台洗衣机很好用\r\n"));

        Run.Ictclas(folder, "keywords", "r.csv", "--column", "评论", "--top", "1", "-o", "out.csv").Succeeded();

        Assert.That(Encoding.UTF8.GetString(File.ReadAllBytes(folder["out.csv"])), Is.EqualTo("\uFEFF编号,评论,keywords\n1,这台洗衣机很好用,洗衣机\n"));
    }

    [Test]
    public void TablesOfOneLayoutAreJoinedUnderOneHeader()
    {
        using var folder = new Folder();
        folder.Write("d/a.csv", "text\n我\n");
        folder.Write("d/b.csv", "text\n你\n");

        Assert.That(Run.Ictclas(folder, "analyze", "d", "--column", "text").Succeeded(), Is.EqualTo("text,analysis\n我,我/r\n你,你/r\n"));
    }

    [TestCase("汇总\nid;review\n1;好\n2;差\n", "r.csv: there is no column 'text'; the columns are id, review")]
    [TestCase("id,text\n1,好\n2,好,很好\n", "r.csv:3: the row has 3 cells and the header 2")]
    [TestCase("id,text\n1,\"好\n2,差\n", "r.csv:2: a quotation mark opens a cell")]
    [TestCase("text,analysis\n好,\n", "r.csv:1: the table already has a column 'analysis'")]
    [TestCase("PK\u0003\u0004", "r.csv: this is a workbook; save it as CSV")]
    public void ABadTableIsRefusedWithItsCause(string table, string message) =>
        On("r.csv", table, "analyze", "--column", "text").FailedWith(1, message);

    [Test]
    public void ANullFieldIsAnEmptyText() => Assert.That(
        On("r.jsonl", "{\"t\":null}\n{\"t\":\"洗衣机\"}\n", "keywords", "--field", "t").Succeeded(),
        Is.EqualTo("{\"t\":null,\"keywords\":\"\"}\n{\"t\":\"洗衣机\",\"keywords\":\"洗衣机\"}\n"));

    [Test]
    public void ParagraphsAreJoinedWithASpaceOnlyBetweenLatinWords() => Assert.That(
        On("b.txt", "　　第一段的内\n容很短\n　　第二段 says good\nmorning\n\n第三段", "sentences", "--unwrap").Succeeded(),
        Is.EqualTo("第一段的内容很短\n第二段 says good morning\n第三段\n"));

    [TestCase("我的手机……很好，the END", "--stop-words", "builtin", "手机 好 END")]
    [TestCase("我的手机在北京", "--tags", "n,ns", "手机 北京")]
    public void AnalyzeFiltersItsWords(string text, string option, string value, string words) =>
        Assert.That(Run.Ictclas("analyze", "--text", text, "--format", "words", option, value).Succeeded(), Is.EqualTo(words + "\n"));

    [Test]
    public void ATagOfTheUsersOwnIsNoMistake() => Assert.That(
        On("u.txt", "雾隐石 gem\n", "count", "--user-dict", "u.txt", "--tags", "gem").Succeeded(), Does.Contain("雾隐石"));

    [TestCase(2, "did you mean keywords?", "keyword")]
    [TestCase(2, "did you mean --user-dict?", "analyze", "--userdict", "x")]
    [TestCase(2, "did you mean analyze --text 你好?", "你好")]
    [TestCase(2, "there is no tag 'NOUN'; the tags are a ad", "count", "--text", "书", "--tags", "NOUN")]
    [TestCase(2, "only one of", "count", "--unwrap", "--field", "t")]
    [TestCase(1, "put --text before it", "keywords", "今天天气很好")]
    [TestCase(0, "no keywords were found", "keywords", "--text", "的")]
    [TestCase(0, "no new word was found", "discover", "--text", "你好")]
    public void AFirstTryGetsAdvice(int status, string message, params string[] arguments) =>
        Run.Ictclas(arguments).FailedWith(status, message);

    [Test]
    public void EveryHelpHasAnExample(
        [Values("analyze", "sentences", "keywords", "count", "discover", "explain", "tune", "train", "evaluate", "model", "tags")] string command) =>
        Assert.That(Run.Ictclas(command, "--help").Succeeded(), Does.Contain($"Example:\n  ictclas {command}"));

    [Test]
    public void ACloudIsTheSameEachTimeAndItsWordsAreTextThatNeverOverlaps()
    {
        using var folder = new Folder();
        folder.Write("u.txt", "<b>&\"x\tn\n");
        string[] Cloud(string name) => ["count", TinyModel.Corpus, "in.txt", "--user-dict", "u.txt", "--cloud", name];
        folder.Write("in.txt", string.Concat(Enumerable.Repeat("看<b>&\"x\n", 9)));

        Run.Ictclas(folder, Cloud("a.svg")).Succeeded();
        Run.Ictclas(folder, Cloud("b.svg")).Succeeded();

        XElement[] words = [.. XDocument.Load(folder["a.svg"]).Root!.Elements().Where(element => element.Name.LocalName == "text")];
        var boxes = Array.ConvertAll(words, word => new System.Drawing.Rectangle(
            (int)word.Attribute("x")!, (int)word.Attribute("y")! - (int)word.Attribute("font-size")!, (int)word.Attribute("textLength")!, (int)word.Attribute("font-size")!));
        Assert.That(folder.Read("a.svg"), Is.EqualTo(folder.Read("b.svg")));
        Assert.That(words.Select(word => word.Value), Does.Contain("<b>&\"x"));
        Assert.That(boxes.Select(box => boxes.Count(box.IntersectsWith)), Has.Exactly(words.Length).EqualTo(1));
    }
}
