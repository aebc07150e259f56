using System.Text;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Evaluation;

namespace Ictclas.Tests.Training;

public class LabelFileTests
{
    private const string Studio = """
        [
          {"id": 1, "data": {"ner": "王明去北京市"}, "annotations": [{"result": [
            {"value": {"start": 0, "end": 2, "text": "王明", "labels": ["Person"]}},
            {"type": "relation", "from_id": "a", "to_id": "b"},
            {"value": {"start": 3, "end": 6, "text": "北京市", "labels": ["Location"]}}]}]},
          {"id": 2, "data": {"ner": "还没有标"}, "annotations": []}
        ]
        """;

    internal static LabelFile Read(string content) =>
        LabelFile.Read(new LineReader(new MemoryStream(Encoding.UTF8.GetBytes(content)), "g", new Decoding(Encoding.UTF8)));

    private static string NamesOf(GoldLine line) =>
        string.Join(' ', Scorer.Entities(line).OrderBy(name => name.Start).Select(name => $"{line.TextOf(name)}/{name.Tag}"));

    [TestCase("王 B-PER\n明 I-PER\n去 O\n北 B-LOC\n京 I-LOC\n市 I-LOC\n\n")]
    [TestCase("王 B-NAME\r\n明 E-NAME\r\n去 O\r\n北 B-LOC\r\n京 M-LOC\r\n市 E-LOC")]
    [TestCase("王\tB_人名\n明\tI_人名\n去\tO\n北\tb-ns\n京\ti-ns\n市\ti-ns\n")]
    [TestCase("王0\tB-PER.NAM\n明1\tI-PER.NAM\n去0\tO\n北0\tB-GPE.NAM\n京1\tI-GPE.NAM\n市0\tI-GPE.NAM\n")]
    [TestCase("# sent_id = 1\n1\t王明\tS-PER\t-\t-\n2\t去\tO\t-\t-\n3\t北京\tB-LOC\t-\t-\n4\t市\tE-LOC\t-\t-\n")]
    [TestCase("-DOCSTART- -X- -X- O\n\n王明 NR B-NP PER-B\n去 VV B-VP O\n北京 NR B-NP LOC-B\n市 NN I-NP LOC-I\n")]
    [TestCase("""{"text":"王明去北京市","label":[[0,2,"PER"],[3,6,"LOC"]]}""")]
    [TestCase("""{"text":"王明去 北京市","entities":[{"label":"人名","start_offset":0,"end_offset":2},""" +
        """{"label":"地点","start_offset":4,"end_offset":7}],"relations":[]}""")]
    [TestCase("""[{"text":"王明去北京市","label":[{"start":0,"end":2,"labels":["PER"]},{"start":3,"end":6,"labels":["LOC"]}]}]""")]
    [TestCase(Studio)]
    [TestCase("王/nr 明/nr 去/v [北京/ns 市/n]ns")]
    [TestCase("王明/nr 去/v [北京/ns 市/n]/ns")]
    public void EveryLayoutGivesTheSameNames(string content)
    {
        GoldLine line = Read(content).Lines.Single();

        Assert.That((line.Text, NamesOf(line)), Is.EqualTo(("王明去北京市", "王明/nr 北京市/ns")));
    }

    [TestCase("我们 去 北京\n")]
    [TestCase("我\tB\n们\tE\n去\tS\n北\tB\n京\tE\n")]
    [TestCase("# text = 我们去北京\n1\t我们\t_\t_\t_\t_\t_\t_\t_\t_\n2\t去\t_\t_\t_\t_\t_\t_\t_\t_\n3\t北京\t_\t_\t_\t_\t_\t_\t_\t_\n")]
    public void EveryLayoutOfWordsGivesTheSameCuts(string content)
    {
        GoldLine line = Read(content).Lines.Single();

        Assert.That(line.Words.Select(line.TextOf), Is.EqualTo(new[] { "我们", "去", "北京" }));
        Assert.That(line.MarksNames, Is.False);
    }

    [Test]
    public void ARowMayHoldASpaceOrAHash()
    {
        GoldLine line = Read("# O\nA B-ORG\n  I-ORG\nB I-ORG\n5 O\n").Lines.Single();

        Assert.That((new SpacedText(line).Text, NamesOf(line)), Is.EqualTo(("#A B5", "AB/nt")));
    }

    [Test]
    public void OffsetsInUtf16AreToldByTheSpansOwnText()
    {
        GoldLine line = Read("""{"text":"😀去北京","label":[{"start":3,"end":5,"text":"北京","labels":["LOC"]}]}""").Lines[0];

        Assert.That(NamesOf(line), Is.EqualTo("北京/ns"));
    }

    [Test]
    public void OurOwnRecordsMayBeMendedWithoutTheirOffsets()
    {
        string record = Run.Ictclas("analyze", "--text", "他去北京", "--format", "jsonl").Succeeded();

        GoldLine line = Read(record.Replace("\"他\"", "\"他去\"").Replace("""{"text":"去","start":1,"end":2,"tag":"v"},""", "")).Lines[0];

        Assert.That((string.Join(' ', line.Words.Select(line.TextOf)), NamesOf(line)), Is.EqualTo(("他去 北京", "北京/ns")));
    }

    [Test]
    public void IgnoredLabelsAreNamedAndCounted() => Assert.That(
        Read("咳 B-SYMPTOM\n嗽 I-SYMPTOM\n五 B-PERCENT\n痛 B-SYMPTOM\n").Warnings.Single(),
        Does.StartWith("g: ignored labels").And.EndWith("SYMPTOM (2), PERCENT (1)"));

    [TestCase("\n今天天气很好，我们去公园散步。\n", "g:2: this is no file of labels, since its text is not cut")]
    [TestCase("王\t1\n明\t2\n去\t0\n", "g:1: this is no file of labels, since a column has labels of an unknown scheme")]
    [TestCase("T1\tPER 0 2\t王明\n", "g:1: this is no file of labels")]
    [TestCase("<s><PER>王明</PER> 去 北京</s>\n", "g:1: this is no file of labels, since it has markup")]
    [TestCase("```json\n{\"text\":\"王明\",\"label\":[]}\n```\n", "g:2: this is no file of labels, since JSON")]
    [TestCase("王 B-PER\n明 I-PER\n去\n了 O\n", "g:3: the row is not a character or a word and its label")]
    [TestCase("{\"text\":\"王\",\"label\":[]}\n{\"text\":\"王明\",\"label\":[[0,3,\"PER\"]]}", "g:2: the span from 0 to 3 is not within")]
    [TestCase("[\n{\"text\":\"王明去\",\"label\":[{\"start\":1,\"end\":3,\"text\":\"王明\",\"labels\":[\"PER\"]}]}]", "g:2: the span from 1 to 3 is '明去'")]
    [TestCase("{\"text\":\"王\",\"label\":[]}\n{\"text\":", "g:2: the record that starts here")]
    [TestCase("{\"text\":\"很好\",\"label\":[\"positive\"]}", "g:1: the record is not a text with labels")]
    [TestCase(" \n", "g: the file has no words")]
    public void AnythingElseIsRefusedWithItsLine(string content, string message) =>
        Assert.That(() => Read(content), Throws.TypeOf<InputException>().With.Message.StartsWith(message));
}
