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
    public void EveryLayoutGivesTheSameEntries(string text)
    {
        UserDictionary dictionary = Read(text);

        Assert.That(dictionary.Count, Is.EqualTo(2));
        Assert.That(Tagged(dictionary, "雾隐石星海港"), Is.EqualTo(new[] { "雾隐石/nz", "星海港/ns" }));
    }

    [TestCase("Sublime Text 5 nz", "Sublime Text/nz")]
    [TestCase("Windows 11\tnz", "Windows 11/nz")]
    [TestCase("雾隐石 矿物", "雾隐石/矿物")]
    [TestCase("3,4-二氯苯胺 chem", "3,4-二氯苯胺/chem")]
    public void AnEntryMayHoldAnyCharactersAndTag(string line, string token) =>
        Assert.That(Tagged(Read(line), token.Split('/')[0]), Is.EqualTo(new[] { token }));

    [Test]
    public void FrequencyZeroForbidsAWord() =>
        Assert.That(Tagged(Read("王小明 0"), Texts.Sentence), Has.None.StartsWith("王小明"));

    [TestCase("好词 n\n坏词 -3 n", "negative")]
    [TestCase("好词 n\n坏词\t12x\tn", "12x")]
    [TestCase("好词\tn\n坏词\t1\t2", "second frequency")]
    [TestCase("Our glossary\nword,tag\n好词,n", "must be the first line")]
    [TestCase("\nfrequency,tag\n12,n", "column of words")]
    [TestCase("好词\tn\n\"坏\n词\"\tn", "quotation mark")]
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
}
