using System.Text;
using Ictclas.Text;

namespace Ictclas.Tests.UserWords;

public class DictionaryFileTests
{
    private static UserDictionary Read(string text, string name = "user.txt") =>
        UserDictionary.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)), name);

    private static string[] Tagged(UserDictionary dictionary, string text) =>
        new LexicalAnalyzer().WithDictionary(dictionary).Tagged(text);

    [TestCase("雾隐石 12 nz\n星海港 3 ns\n", TestName = "Jieba")]
    [TestCase("雾隐石 nz\r\n\r\n星海港\tns", TestName = "Nlpir")]
    [TestCase("雾隐石 n 2 nz 12\n星海港 ns 3\n", TestName = "HanLP")]
    [TestCase("雾隐石\t12\tnz\n星海港\t\tns\n", TestName = "Tabs")]
    [TestCase("\"雾隐石\",12,nz\n星海港,,ns\n,,\n", TestName = "Commas")]
    [TestCase("word,frequency,tag\n雾隐石,\"1,200\",nz\n星海港,3,ns\n", TestName = "CommasUnderAHeader")]
    [TestCase("词性\t备注\t词语\nnz\t一种 石头\t雾隐石\nns\t\t星海港\n", TestName = "ColumnsInAnotherOrder")]
    [TestCase("sep=;\n雾隐石;12;nz\n星海港;3;ns\n", TestName = "Semicolons")]
    [TestCase("雾隐石/nz\n星海港/ns\n", TestName = "Slashes")]
    [TestCase("雾隐石/nz/12\n星海港/ns/3\n", TestName = "SlashesWithCounts")]
    [TestCase("\"雾隐石\" nz\n\"星海港\" 3 ns\n", TestName = "Quoted")]
    [TestCase("'雾隐石',nz\n'星海港',ns\n", TestName = "SinglyQuoted")]
    [TestCase("雾\u200B隐石 nz\u200E\n\u2060星海港\u00A0ns\n", TestName = "Invisible")]
    [TestCase("雾隐石 wù yǐn shí nz\n星海港\txing1'hai3'gang3\t3\tns\n", TestName = "Pinyin")]
    [TestCase("     12 雾隐石 nz\n      0 星海港 ns\n", TestName = "CountsFirst")]
    [TestCase("1、雾隐石 nz\n2. 星海港 ns\n", TestName = "Numbered")]
    [TestCase("编号,宝物,词性\n0,雾隐石,nz\n1,星海港,ns\n", TestName = "RowNumbers")]
    [TestCase("# 我的词表\n雾隐石 nz # 一种石头\n星海港 ns\n", TestName = "Comments")]
    [TestCase("word,note,tag\n雾隐石,\"one\n\ntwo\",nz\n星海港,,ns\n", TestName = "CellOfSeveralLines")]
    [TestCase("雾隐石\t传说里会发光的石头\tnz\n星海港\t北方最大的港口城市\tns\n", TestName = "Definitions")]
    [TestCase("专业词表,,\n\nword,frequency,tag\n雾隐石,12,nz\n星海港,3,ns\n", TestName = "TitleAboveTheHeader")]
    [TestCase(",雾隐石,nz\n,星海港,ns\n", TestName = "EmptyFirstColumn")]
    [TestCase(",word,tag\n,雾隐石,nz\n,星海港,ns\n", TestName = "EmptyFirstColumnUnderAHeader")]
    [TestCase("雾wu隐yin石shi nz\n星(xīng)海(hǎi)港(gǎng) ns\n", TestName = "PinyinAfterEachCharacter")]
    public void EveryLayoutGivesTheSameEntries(string text)
    {
        UserDictionary dictionary = Read(text);

        Assert.That(dictionary.Count, Is.EqualTo(2));
        Assert.That(Tagged(dictionary, "雾隐石星海港"), Is.EqualTo(new[] { "雾隐石/nz", "星海港/ns" }));
    }

    [TestCase("Sublime Text 5 nz", "Sublime Text/nz")]
    [TestCase("Windows 11\tnz", "Windows 11/nz")]
    [TestCase("雾隐石 矿物", "雾隐石/矿物")]
    [TestCase("yunshan nrf 1024", "yunshan/nrf")]
    [TestCase("Kafka TOOL\nRedis TOOL", "Kafka/TOOL")]
    [TestCase("雾 隐 3 nr", "雾 隐/nr")]
    [TestCase("#话题 topic", "#话题/topic")]
    [TestCase("3,4-二氯苯胺 chem", "3,4-二氯苯胺/chem")]
    public void AnEntryMayHoldAnyCharactersAndTag(string line, string token) =>
        Assert.That(Tagged(Read(line), token.Split('/')[0]), Is.EqualTo(new[] { token }));

    [TestCase("---\nname: demo\n...\n#注\n石\tshi\t60%\n雾隐石\tfkdg\t0\n星海港\txing hai gang\n")]
    [TestCase("---\ncolumns:\n  - code\n  - text\n...\nfkdg\t雾隐石\njipi\t星海港\n")]
    public void ARimeTableGivesItsWordsAlone(string table)
    {
        using var lines = new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(table)), "demo.dict.yaml");
        Assert.That(UserDictionary.ReadEntries(lines), Is.EqualTo(new[] { new UserWord("雾隐石"), new UserWord("星海港") }));
    }

    [TestCase("x", "words.scel", "Sogou")]
    [TestCase("@\u0015\0\0DCS\u0001\u0001\0\0\0", "words.txt", "Sogou")]
    [TestCase("biptbdsw\u0001\0\0\0", "words.txt", "Baidu")]
    public void ABinaryListIsNamed(string start, string name, string maker) =>
        Assert.That(() => Read(start, name), Throws.TypeOf<InputException>().With.Message.Contains(maker));

    [Test]
    public void FrequencyZeroForbidsAWord() =>
        Assert.That(Tagged(Read("王小明 0"), Texts.Sentence), Has.None.StartsWith("王小明"));

    [TestCase("好词 n\n坏词 -3 n", "negative")]
    [TestCase("好词 n\n坏词\t12x\tn", "12x")]
    [TestCase("好词\tn\n坏词\t1\t2", "second frequency")]
    [TestCase("好词,n\nword,tag\n好词,n", "must come before the entries")]
    [TestCase("\nfrequency,tag\n12,n", "column of words")]
    [TestCase("好词\tn\n\"坏\n词\"\tn", "quotation mark")]
    [TestCase("\n[\"好词\", \"坏词\"]", "JSON")]
    [TestCase("好词\tn\n坏词\tNaN\tn", "'NaN' and 'n'")]
    [TestCase("word,tag\n,n", "word is missing")]
    [TestCase("word,tag\n\"坏词,n", "quotation mark")]
    public void ABadLineIsReportedWithItsFileLineAndCause(string text, string cause) =>
        Assert.That(
            () => Read(text),
            Throws.TypeOf<InputException>().With.Message.StartsWith("user.txt:2: ").And.Message.Contains(cause));

    [Test]
    public void ALegacyEncodingNeedsNoFlag() =>
        Assert.That(
            Tagged(
                UserDictionary.Read(
                    new MemoryStream(Encodings.Gb18030.GetBytes("银行工作 job\r\n数据中心 nz\r\n")),
                    "gbk"),
                Texts.Sentence),
            Does.Contain("银行工作/job"));

    [Test]
    public void MutantsLoadOrRaiseOurOwnException()
    {
        var random = new Random(14);
        string[] seeds =
            ["雾隐石 12 nz\nNew York ns\n星海港 ns 3 n 1\n", "word,freq,tag\n\"雾,隐\",1,nz\n星海港,0,\n", "雾隐石\t12\n星海港 \t 3\n"];
        int loaded = 0;
        for (int trial = 0; trial < 6000; trial++)
        {
            try
            {
                loaded += Math.Sign(
                    Tagged(
                        UserDictionary.Read(
                            new MemoryStream(Texts.Mutated(Encoding.UTF8.GetBytes(seeds[trial % 3]), random)),
                            "fuzz"),
                        "雾隐石在星海港"
                    ).Length);
            }
            catch (InputException error)
            {
                Assert.That(error.FileName, Is.EqualTo("fuzz"));
            }
        }

        Assert.That(loaded, Is.InRange(600, 5900));
    }

    [TestCase("骆 琳\n王 芳", "王芳")]
    [TestCase("中国 海洋 银行", "中国 海洋 银行")]
    [TestCase("TCP/IP\nI/O", "TCP/IP")]
    public void PartOfAnEntryIsNotItsTag(string list, string word) =>
        Assert.That(new LexicalAnalyzer().WithDictionary(Read(list)).Segment(word), Is.EqualTo(new[] { word }));

    [Test]
    public void TheTaggerChoosesAmongAnEntrysTags([Values("报告 v 100 n 90", "报告 v n", "报告\tv,n")] string line)
    {
        Assert.That(Tagged(Read(line), "这份报告很长"), Does.Contain("报告/n"));
        Assert.That(Tagged(Read(line), "他向经理报告了情况"), Does.Contain("报告/v"));
    }

    [TestCase("雾隐石、星海港、蓝晶草", "user.txt:1: the line is read as one entry")]
    [TestCase("雾隐石\n蓝晶草\n北京 大学", "user.txt:3: '大学' is read as the tag of '北京'")]
    public void ADoubtfulReadingIsWarnedOf(string list, string warning) =>
        Assert.That(Read(list).Warnings, Has.One.StartsWith(warning));

    [Test]
    public void SkippingLosesOnlyTheBadLines()
    {
        byte[] list = Encoding.UTF8.GetBytes($"\"坏词\tn\n雾隐石\tn\n{new string('长', 5000)}\n坏词\t-1\n星海港\tns\n");
        using var lines = new LineReader(new MemoryStream(list), "list");
        var skipped = new List<long>();
        Assert.That(UserDictionary.FromLines(lines, error => skipped.Add(error.Line)).Count, Is.EqualTo(2));
        Assert.That(skipped, Is.EqualTo(new[] { 1, 3, 4 }));
    }
}
