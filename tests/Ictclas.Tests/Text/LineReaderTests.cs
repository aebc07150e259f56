using System.Text;
using Ictclas.Text;
using Ictclas.Training;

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
    public void AByteOrderMarkIsNotText(
        [Values("utf-8", "utf-16le", "utf-16be", "utf-32", "utf-32be", "gb18030")] string name) =>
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
                .And.Message.Contains("Decoding.ReplaceInvalid"));
        Assert.That(Read(bytes, new Decoding(ReplaceInvalid: true))[2], Is.EqualTo("好\uFFFD"));
    }

    [Test]
    public void TrueAmbiguityIsReportedAndNotGuessed()
    {
        int refused = 0;
        const string Commonest = "的一是不了人我在有他这中大来上国个到说们为子和你地出道也时年得就那要下以生会自着去之过家学对可她里后";
        foreach (byte[] bytes in Commonest.Select(unit => Encodings.Gb18030.GetBytes($"{unit}\n")))
        {
            try
            {
                Assert.That(Read(bytes), Has.Count.EqualTo(1));
            }
            catch (InputException error)
            {
                Assert.That(error.Message, Does.Contain("Decoding.Encoding"));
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

    [Test]
    public void ALoneFirstByteStopsTheRunOrSparesItsLineBreak(
        [Values("gbk", "big5")] string name,
        [Values(0, 3)] int trickle)
    {
        byte[] text = Encodings.Named(name)!.GetBytes(Traditional);
        byte[] bytes = [.. text, 0xB1, (byte)'\n', .. text];
        Assert.That(
            () => Read(bytes, trickle: trickle),
            Throws.TypeOf<InputException>().With.Message.StartsWith("in.txt:3: "));
        Assert.That(
            Read(bytes, new Decoding(ReplaceInvalid: true), trickle)[2..4],
            Is.EqualTo(new[] { "\uFFFD", Traditional.Split('\n')[0] }));
    }

    [TestCase("gbk", "utf-8")]
    [TestCase("big5", "utf-8")]
    [TestCase("gbk", "big5")]
    [TestCase("big5", "gbk")]
    [TestCase("utf-8", "gbk")]
    public void AChangeOfEncodingIsNoticed(string first, string second)
    {
        byte[] bytes =
        [
            .. Encodings.Named(first)!.GetBytes(Texts.Repeat(Traditional, 2000)),
            .. Encodings.Named(second)!.GetBytes(Traditional),
        ];
        Assert.That(() => Read(bytes), Throws.TypeOf<InputException>().With.Message.StartsWith("in.txt:4001: "));
    }

    [Test]
    public void Utf8IsNotReadAsTheEncodingThatWasNamed() => Assert.That(
        () => Read(Encoding.UTF8.GetBytes(Traditional), new Decoding(Encodings.Gb18030)),
        Throws.TypeOf<InputException>().With.Message.Contains("in utf-8"));

    [TestCase("euc-kr", "우리는 내일 학교에 가지 않습니다.")]
    [TestCase("euc-jp", "今日は天気がいいので、公園へ行きます。")]
    [TestCase("shift_jis", "今日は天気がいいので、公園へ行きます。")]
    public void ANeighboursEncodingIsNamedAndReadOnRequest(string name, string text)
    {
        byte[] bytes = Encodings.Named(name)!.GetBytes(text);
        Assert.That(() => Read(bytes), Throws.TypeOf<InputException>().With.Message.Contains(name));
        Assert.That(Read(bytes, new Decoding(Encodings.Named(name))), Is.EqualTo(new[] { text }));
    }

    [Test]
    public void HongKongsCharactersAreNamed() => Assert.That(
        () => Read([.. Encodings.Big5.GetBytes(Traditional), 0x9D, 0xEF]),
        Throws.TypeOf<InputException>().With.Message.Contains("HKSCS"));

    [Test]
    public void TheEuroOfWindowsIsRead() =>
        Assert.That(Read([.. Encodings.Gb18030.GetBytes(Traditional), 0x80])[2], Is.EqualTo("€"));

    [Test]
    public void ShortUtf8IsStillUtf8([Values("好", "café", "© 2026", "25°", "Привет", "à", "α", "a · b")] string text) =>
        Assert.That(Read(Encoding.UTF8.GetBytes(text + "\n")), Is.EqualTo(new[] { text }));

    [Test]
    public void ACommonWordAloneInGbkIsNeverMisread()
    {
        IEnumerable<string> words = new ModelInspector(LexicalModel.Default).Words().Select(word => word.Text);
        var misread = new List<string>();
        foreach (string word in words.Where(word => word is [>= '一', >= '一']).Take(6000))
        {
            try
            {
                misread.AddRange(Read(Encodings.Gb18030.GetBytes(word + "\r\n")).Single() == word ? [] : [word]);
            }
            catch (InputException error)
            {
                Assert.That(error.Message, Does.Contain("Decoding.Encoding"));
            }
        }

        Assert.That(misread, Is.Empty);
    }

    [Test]
    public void ACorpusInGbkRaisesNoFalseAlarm(
        [
            Values(
                "pd1998/train.txt",
                "domains/dermatology.txt",
                "lexicon/jieba-dict.txt",
                "names/chinese-historical.txt"),
        ] string name)
    {
        string text = File.ReadAllText(Repository.Corpus(name));
        Assert.That(Read(Encodings.Gb18030.GetBytes(text)), Has.Count.GreaterThan(900));
    }

    private sealed class Pipe(byte[] bytes, int most) : MemoryStream(bytes)
    {
        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, most));
    }
}
