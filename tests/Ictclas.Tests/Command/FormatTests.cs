using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Ictclas.Cli.Formats;

namespace Ictclas.Tests.Command;

public class FormatTests
{
    private static string Analyze(string input, params string[] options) =>
        Run.Piped(Encoding.UTF8.GetBytes(input), ["analyze", .. options]).Succeeded();

    [TestCase("tagged", "王小明/nr 在/p 中国/ns 人民/n 银行/n 上班/v\n\n好/a\n")]
    [TestCase("words", "王小明 在 中国 人民 银行 上班\n\n好\n")]
    [TestCase("pku", "王/nr 小明/nr 在/p [中国/ns 人民/n 银行/n]nt 上班/v\n\n好/a\n")]
    public void EachLineGetsALineAndABlankOneToo(string format, string expected) =>
        Assert.That(Analyze("王小明在中国人民银行上班\r\n\r\n好", "--format", format), Is.EqualTo(expected));

    [Test]
    public void JsonOffsetsCountCodePointsAndTextStaysText()
    {
        const string Text = "😀\"\\\t\u2028" + Texts.Sentence;

        string output = Analyze(Text, "--format", "jsonl");

        JsonElement result = JsonElement.Parse(output);
        JsonElement[] entities = [.. result.GetProperty("entities").EnumerateArray()];
        Assert.That(output, Does.Not.Contain("\u2028"));
        Assert.That(result.GetProperty("text").GetString(), Is.EqualTo(Text));
        Assert.That(
            entities.Select(entity => entity.GetProperty("kind").GetString()),
            Is.EqualTo(new[] { "person", "organization", "place" }));
        foreach (JsonElement span in result.GetProperty("tokens").EnumerateArray().Concat(entities))
        {
            Assert.That(
                string.Concat(
                    Text.EnumerateRunes()
                        .Take(span.GetProperty("start").GetInt32()..span.GetProperty("end").GetInt32())),
                Is.EqualTo(span.GetProperty("text").GetString()));
        }
    }

    [Test]
    public void ConlluHasABlockForEachSentenceAndNoTabWithinAField()
    {
        using var folder = new Folder();

        string output =
            Analyze("他来了。New\tYork 很大", "--format", "conllu", "--user-dict", folder.Write("user.txt", "New York ns"));

        string[][] blocks = [.. output.Split("\n\n").Select(block => block.Split('\n'))];
        Assert.That(
            blocks[0][..3],
            Is.EqualTo(
                new[] { "# sent_id = 1-1", "# text = 他来了。", "1\t他\t_\tPRON\tr\t_\t_\t_\t_\tSpaceAfter=No" }));
        Assert.That(
            blocks[1][..3],
            Is.EqualTo(
                new[]
                {
                    "# sent_id = 1-2",
                    "# text = New York 很大",
                    "1\tNew York\t_\tPROPN\tns\t_\t_\t_\t_\tOriginal=New\\tYork",
                }));
        Assert.That(blocks[2], Is.EqualTo(new[] { "" }));
    }

    [Test]
    public void ARecordKeepsItsOtherFieldsAsTheyWereWritten() => Assert.That(
        Analyze("{\"id\": 1.50, \"body\": \"我\\u7231北京\", \"x\": [{}]}\n\n", "--field", "body", "--format", "words"),
        Is.EqualTo("{\"id\": 1.50, \"body\": \"我\\u7231北京\", \"x\": [{}],\"analysis\":\"我 爱 北京\"}\n\n"));

    [TestCase("{\"body\": ", "not valid JSON")]
    [TestCase("[1]", "not a JSON object")]
    [TestCase("{}", "no field 'body'")]
    [TestCase("{\"body\": 3}", "not a string")]
    [TestCase("{\"body\": \"\", \"analysis\": 1}", "--result-field")]
    public void ABadRecordIsReportedByFileAndLine(string record, string cause)
    {
        using var folder = new Folder();
        folder.Write("in.jsonl", "{\"body\": \"你好\"}\n" + record);

        Run run = Run.Ictclas(folder, "analyze", "in.jsonl", "--field", "body");

        run.FailedWith(1, cause);
        Assert.That(run.Error, Does.Contain("in.jsonl:2: "));
        Assert.That(
            JsonElement.Parse(run.Output).GetProperty("analysis").GetProperty("text").GetString(),
            Is.EqualTo("你好"));
    }

    [Test]
    public void OutputKeepsItsOrderOnAnyNumberOfThreads()
    {
        string input =
            string.Concat(Enumerable.Range(0, 30_000).Select(line => $"{line} {Texts.Sentence[..(line % 12)]}\n"));

        string output = Analyze(input, "--threads", "7");

        Assert.That(output, Is.EqualTo(Analyze(input, "--threads", "1")));
        Assert.That(
            output.TrimEnd().Split('\n').Select(line => line.Split('/')[0]),
            Is.EqualTo(Enumerable.Range(0, 30_000).Select(line => $"{line}")));
    }

    [Test]
    public void ConlluNumbersOnThroughItsFiles()
    {
        using var folder = new Folder();
        folder.Write("a.txt", "你好\n\n");
        string output = Run.Ictclas(folder, "analyze", "a.txt", "a.txt", "--format", "conllu").Succeeded();
        Assert.That(
            Regex.Matches(output, "sent_id = (.*)").Select(id => id.Groups[1].Value),
            Is.EqualTo(new[] { "1-1", "3-1" }));
    }

    [Test]
    public void ConlluIsInNfcAndKeepsWhatItChanged()
    {
        string[] rows = Analyze(" e\u0301  \uF9DD\tb c\u3000", "--format", "conllu").TrimEnd().Split('\n');
        Assert.That(rows[1], Is.EqualTo("# text = é 利 b c"));
        Assert.That(
            rows[2..].Select(row => row.Split('\t')[^1]),
            Is.EqualTo(
                new[]
                {
                    @"Original=e\u0301|SpacesAfter=\s\s|SpacesBefore=\s",
                    @"Original=\uF9DD|SpacesAfter=\t",
                    "_",
                    @"SpacesAfter=\u3000",
                }));
    }

    [TestCase("a\u0307\u0323", "\u1EA1\u0307")]
    [TestCase("\u212B", "\u00C5")]
    [TestCase("\u1112\u1161\u11AB", "한")]
    [TestCase("\u0958", "\u0915\u093C")]
    [TestCase("か\u3099\U0002F800", "が丽")]
    public void NfcReordersComposesAndExcludes(string text, string normal) =>
        Assert.That(Nfc.Of(text).ToString(), Is.EqualTo(normal));
}
