using Ictclas.Cascade.Atoms;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Tests.Training;

public class PartialLabelTests
{
    private const int Repeats = 20;

    [Test]
    public void SpansTeachANameThatNoLayerCouldPropose()
    {
        string[] records =
        [
            Record("记者访问了Ann Lee。", (5, 12, "person")),
            Record("Tom Hill说，他喜欢北京。", (0, 8, "person"), (13, 15, "place")),
            Record("他喜欢linux。"),
        ];

        LexicalAnalyzer analyzer = Trained("spans.jsonl", records);

        Assert.That(analyzer.Names("记者访问了Eva Kim。"), Is.EqualTo(new[] { "Eva Kim/Person" }));
        Assert.That(analyzer.Names("他喜欢unix。"), Is.Empty);
    }

    [Test]
    public void WordsWithSpacesTeachACut()
    {
        const string Text = "研究生命很忙。";

        Assert.That(TinyModel.Analyzer(TinyModel.Bytes).Segment(Text)[0], Is.EqualTo("研究"));
        Assert.That(Trained("words.txt", ["研究生 命 很 忙 。"]).Segment(Text)[0], Is.EqualTo("研究生"));
    }

    [Test]
    public void TheLevelsOfAnAddressMayBeApartButNoWordMayCrossItsEnd()
    {
        PartialOracle oracle = OracleOf(Record("住在白石县青山镇里面", (2, 8, "place")));
        static Edge Place(int start, int end) =>
            new() { Start = (byte)start, End = (byte)end, Word = WordClass.Place, Class = WordClass.Place, Source = Source.Place };

        Assert.That(new[] { oracle.OfWord(Place(2, 5)), oracle.OfWord(Place(5, 8)), oracle.OfWord(Place(2, 8)) }, Is.All.Zero);
        Assert.That(new[] { oracle.OfWord(Place(5, 9)), oracle.OfWord(Place(1, 5)), oracle.OfWord(Place(8, 10)) }, Is.All.Positive);
    }

    [TestCase("@张文 你好", "张文")]
    [TestCase("你好，张文", "")]
    public void AnUnmarkedHandleIsLeftOpen(string text, string open)
    {
        GoldLine line = Handles.LeaveOpen(LabelFileTests.Read(Record(text)).Lines[0]);

        Assert.That(string.Concat(line.Compounds.Select(span => line.TextOf(span) + span.Tag)), Is.EqualTo(open));
    }

    [Test]
    public void OffsetsCountCodePointsAndSpaces()
    {
        GoldLine line = LabelFileTests.Read(Record("😀 去北京", (3, 5, "place"))).Lines[0];

        Assert.That(line.Compounds.Select(line.TextOf), Is.EqualTo(new[] { "北京" }));
    }

    [TestCase("""{"text":"北京","entities":[{"start":1,"end":3,"kind":"place"}]}""", "not within its text")]
    [TestCase("""{"text":"北京","entities":[{"start":0}]}""", "each with a start, an end and a kind")]
    [TestCase("""{"text":"北京",""", "is not valid JSON")]
    public void ABadRecordIsReportedWithItsFileAndLine(string record, string cause)
    {
        using var folder = new Folder();
        folder.Write("spans.jsonl", $"{Record("好")}\n{record}\n");

        Run run = Run.Ictclas(folder, "train", TinyModel.Corpus, "--labels", "spans.jsonl", "-o", "m");

        Assert.That(run.Error, Does.Contain("spans.jsonl:2: ").And.Contain(cause));
        Assert.That(folder.Files, Is.EqualTo(new[] { "spans.jsonl" }));
    }

    private static string Record(string text, params (int Start, int End, string Kind)[] names) =>
        System.Text.Json.JsonSerializer.Serialize(
            new { text, entities = names.Select(name => new { start = name.Start, end = name.End, kind = name.Kind }) });

    private static LexicalAnalyzer Trained(string file, string[] lines)
    {
        using var folder = new Folder();
        string labels = folder.Write(file, string.Join('\n', Enumerable.Repeat(lines, Repeats).SelectMany(all => all)));
        return TinyModel.Analyzer(TinyModel.Train(new TrainingOptions { Corpora = [TinyModel.Corpus], Labels = [labels] }));
    }

    private static PartialOracle OracleOf(string record)
    {
        GoldLine line = LabelFileTests.Read(record).Lines[0];
        (Atomizer atomizer, Lexicon lexicon) = (LexicalModel.Default.Tables.Atomizer, LexicalModel.Default.Tables.Lexicon);
        var oracle = new PartialOracle();
        oracle.Load(new PartialSamples(atomizer, lexicon).Of(line).Single(), lexicon);
        return oracle;
    }
}
