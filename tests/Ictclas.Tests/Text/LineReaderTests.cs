using System.Text;
using Ictclas.Text;

namespace Ictclas.Tests.Text;

public class LineReaderTests
{
    private const string Traditional = "今天天氣很好，我們去公園散步。\n經濟發展帶來了新的機會\n";

    private static readonly string[] Names = ["utf-8", "utf-16le", "utf-16be", "gb18030", "big5"];

    private static List<string> Read(byte[] bytes, Decoding? decoding = null, int trickle = 0, int maxLine = 1 << 20)
    {
        using var reader = new LineReader(
            trickle > 0 ? new Pipe(bytes, trickle) : new MemoryStream(bytes),
            "in.txt",
            decoding ?? new Decoding())
        {
            MaxLine = maxLine,
        };
        var lines = new List<string>();
        while (reader.TryRead(out ReadOnlySpan<char> line))
        {
            lines.Add(line.ToString());
        }

        return lines;
    }

    [Test]
    public void EveryEncodingIsDetectedFromAFileOrAPipe(
        [ValueSource(nameof(Names))] string name,
        [Values(0, 1, 30_000)] int asciiLines,
        [Values(0, 7)] int trickle)
    {
        string text = Texts.Repeat("plain\n", asciiLines) + Traditional;

        Assert.That(
            Read(Encodings.Named(name)!.GetBytes(text), trickle: trickle),
            Is.EqualTo(text.TrimEnd().Split('\n')));
    }

    [Test]
    public void AByteOrderMarkIsNotText([Values("utf-8", "utf-16le", "utf-16be", "gb18030")] string name) =>
        Assert.That(Read(Encodings.Named(name)!.GetBytes("\uFEFF中文𠮷")), Is.EqualTo(new[] { "中文𠮷" }));

    [Test]
    public void AnyLineEndingWorksEvenAcrossReads(
        [Values("\n", "\r\n", "\r")] string ending,
        [Values(0, 1)] int trickle) =>
        Assert.That(
            Read(Encoding.UTF8.GetBytes($"第一行{ending}{ending}最后一行"), trickle: trickle),
            Is.EqualTo(new[] { "第一行", "", "最后一行" }));

    [Test]
    public void BadBytesNameTheLineAndTheWayOut()
    {
        byte[] bytes = [.. Encoding.UTF8.GetBytes(Traditional + "好"), 0xFF, (byte)'\n'];

        Assert.That(
            () => Read(bytes),
            Throws
                .TypeOf<InputException>()
                .With.Message.StartsWith("in.txt:3: ")
                .And.Message.Contains("--replace-invalid"));
        Assert.That(Read(bytes, new Decoding(ReplaceInvalid: true))[2], Is.EqualTo("好\uFFFD"));
    }

    [Test]
    public void TrueAmbiguityIsReportedAndNotGuessed()
    {
        int refused = 0;
        foreach (
            byte[] bytes in "的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后".Select(
                unit => Encodings.Gb18030.GetBytes($"{unit}\n")))
        {
            try
            {
                Assert.That(Read(bytes), Has.Count.EqualTo(1));
            }
            catch (InputException error)
            {
                Assert.That(error.Message, Does.Contain("--encoding"));
                Assert.That(
                    Read(bytes, new Decoding(Encodings.Gb18030)).Single(),
                    Is.EqualTo(Encodings.Gb18030.GetString(bytes).TrimEnd()));
                refused++;
            }
        }

        Assert.That(refused, Is.Positive);
    }

    [Test]
    public void WhatIsNotTextIsNamed()
    {
        byte[] noise = new byte[4000];
        new Random(13).NextBytes(noise);

        Assert.That(
            () => Read(noise),
            Throws.TypeOf<InputException>().With.Message.EqualTo("in.txt: this is a binary file, not text"));
        Assert.That(
            () => Read([.. "PK\u0003\u0004"u8, .. noise]),
            Throws.TypeOf<InputException>().With.Message.Contains(".docx"));
    }

    [Test]
    public void ALinePastTheLimitIsRefused() =>
        Assert.That(
            () => Read("ok\n123456\n"u8.ToArray(), maxLine: 5),
            Throws.TypeOf<InputException>().With.Message.StartsWith("in.txt:2: the line is longer"));

    private sealed class Pipe(byte[] bytes, int most) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, most));
    }
}
