using Ictclas.Tests.Cascade;
using Ictclas.Training;

namespace Ictclas.Tests.UserWords;

public class VocabularyTests
{
    private static readonly LexicalAnalyzer Plain = new();

    private static LexicalAnalyzer With(params string[] words) =>
        Plain.WithVocabulary(new UserVocabulary(words.Select(word => new UserWord(word))));

    [TestCase("发展中国家需要技术", "中国")]
    [TestCase("公司提供技术和服务", "和服")]
    [TestCase("他的水平很高", "的水")]
    public void AnEntryThatDoesNotFitChangesNothing(string text, string entry) =>
        Assert.That(With(entry).Tagged(text), Is.EqualTo(Plain.Tagged(text)));

    [Test]
    public void ANewWordIsTakenWithItsTagInAnyScript(
        [Values(Layers.All, Layers.None)] Layers layers,
        [Values("他用云中剑打开了门", "他用雲中劍打開了門")] string text)
    {
        var options = new AnalyzerOptions { Layers = layers, Vocabularies = [new(new UserWord("云中剑", "arm"))] };
        Assert.That(new LexicalAnalyzer(options).Tagged(text), Does.Contain(text[2..5] + "/arm"));
    }

    [Test]
    public void AWordThatTheModelKnowsKeepsItsTag() =>
        Assert.That(Plain.WithVocabulary(new(new UserWord("银行", "own"))).Tagged("去银行"), Does.Contain("银行/n"));

    [Test]
    public void AWordThatTheModelHasHardlySeenTakesTheListsTag() =>
        Assert.That(Plain.WithVocabulary(new(new UserWord("云原生", "it"))).Tagged("云原生架构"), Does.Contain("云原生/it"));

    [Test]
    public void ADictionaryOverrulesAVocabulary()
    {
        LexicalAnalyzer analyzer = With("云中剑");
        Assert.That(analyzer.WithWords(new UserWord("用云")).Segment("他用云中剑"), Does.Contain("用云"));
        Assert.That(
            analyzer.WithWords(new UserWord("云中剑") { IsForbidden = true }).Segment("他用云中剑"),
            Does.Not.Contain("云中剑"));
    }

    [Test]
    public void FrequencyZeroIsOnlyACount()
    {
        using var lines = new LineReader(new MemoryStream("云中剑\t0\n"u8.ToArray()), "list");
        Assert.That(Plain.WithVocabulary(UserVocabulary.FromLines(lines)).Segment("他用云中剑"), Does.Contain("云中剑"));
    }

    [Test]
    public void TokensStaySlicesWhateverIsListed()
    {
        string[] texts = Texts.Arbitrary(30, 600);
        IEnumerable<string> entries = texts.Where(text => text.Length > 8).Select(text => text[2..7]);
        LexicalAnalyzer analyzer = With([.. entries.Where(entry => !string.IsNullOrWhiteSpace(entry)), "王王", "王王王"]);
        foreach (string text in texts.Append(new string('王', 999)))
        {
            IReadOnlyList<Token> tokens = analyzer.Analyze(text).Tokens;
            PromiseTests.AssertSlices(text, tokens.Select(token => (token.Start, token.End)));
            Assert.That(analyzer.Segment(text), Is.EqualTo(tokens.Select(token => token.Text)));
        }
    }

    [TestCase(0.3, "thuocl/THUOCL_IT.txt", "thuocl/THUOCL_caijing.txt", "thuocl/THUOCL_law.txt", "thuocl/THUOCL_medical.txt")]
    [TestCase(1, "lexicon/jieba-dict.txt")]
    public void PublicListsCostLittleOnNewsprint(double most, params string[] lists)
    {
        var evaluator = new Evaluator(Repository.Corpus("pd1998/dev.txt"));
        var options = new AnalyzerOptions { Granularity = Granularity.Fine };
        AnalyzerOptions advised =
            options with { Vocabularies = [.. lists.Select(list => UserVocabulary.Load(Repository.Corpus(list)))] };
        double loss = evaluator.Evaluate(new(options))["seg"].F - evaluator.Evaluate(new(advised))["seg"].F;
        Assert.That(loss, Is.AtMost(most));
    }

    [TestCase("novel-zx", 96)]
    [TestCase("dermatology", 94.8)]
    public void AListOfTheWordsThatTheCorpusLacksLiftsAField(string name, double least)
    {
        static IEnumerable<string> WordsOf(Evaluator file) =>
            file.Lines.SelectMany(line => line.Words.Select(line.TextOf));

        var field = new Evaluator(Repository.Corpus($"domains/{name}.txt"));
        string[] lacking = [.. WordsOf(field).Except(WordsOf(new Evaluator(Repository.Corpus("pd1998/train.txt"))))];
        Assert.That(field.Evaluate(With(lacking))["seg"].F, Is.AtLeast(least));
    }
}
