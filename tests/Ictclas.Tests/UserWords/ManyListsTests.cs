using Ictclas.Training;

namespace Ictclas.Tests.UserWords;

public class ManyListsTests
{
    private static UserVocabulary Vocabulary(string tag, params string[] words) =>
        new(words.Select(word => new UserWord(word, tag)));

    [Test]
    public void AnEntryIsNotLostBehindItsOwnPrefixes()
    {
        UserVocabulary vocabulary = Vocabulary("term", "in", "int", "inte", "inter", "intern", "international");

        Assert.That(new LexicalAnalyzer().WithVocabulary(vocabulary).Tagged("international"), Is.EqualTo(new[] { "international/term" }));
    }

    [Test]
    public void AFloodOfMatchesDoesNotCostTheOtherEntries()
    {
        UserVocabulary vocabulary = Vocabulary("term", [.. Enumerable.Range(2, 10).Select(count => new string('哈', count)), "internationalization"]);

        Assert.That(
            new LexicalAnalyzer().WithVocabulary(vocabulary).Tagged(new string('哈', 60) + "internationalization"),
            Does.Contain("internationalization/term"));
    }

    [Test]
    public void AThousandVocabulariesBecomeAFewTablesThatKeepEveryEntry()
    {
        LexicalAnalyzer analyzer = new LexicalAnalyzer().WithVocabulary(Vocabulary("first", "zero"));
        for (int i = 0; i < 1000; i++)
        {
            analyzer = analyzer.WithVocabulary(new UserVocabulary(new UserWord($"w{i}", $"t{i}"), new UserWord("last", $"t{i}"), new UserWord("w7")));
        }

        Assert.That(analyzer.Pipeline.Vocabularies, Has.Length.LessThan(10));
        Assert.That(analyzer.Tagged("zero w8 w500 w999 last"), Is.EqualTo(new[] { "zero/first", "w8/t8", "w500/t500", "w999/t999", "last/t999" }));
    }

    [Test]
    public void UserWordsAreFoldedAsTheAnalyzersOwnModelFolds()
    {
        using var folder = new Folder();
        var options = new TrainingOptions { Corpora = [TinyModel.Corpus], Variants = [folder.Write("variants.txt", "甲 北\n")] };
        LexicalAnalyzer own = TinyModel.Analyzer(TinyModel.Train(options));
        var dictionary = new UserDictionary(new UserWord("甲风号", "ship"), new UserWord("臺灯厂", "works"));
        var filter = new WordFilter(stopWords: ["甲京"]);

        Assert.That(own.WithDictionary(dictionary).Tagged("北风号，台灯厂"), Does.Contain("北风号/ship").And.Not.Contain("台灯厂/works"));
        Assert.That(new LexicalAnalyzer().WithDictionary(dictionary).Tagged("北风号，台灯厂"), Does.Contain("台灯厂/works").And.Not.Contain("北风号/ship"));
        Assert.That(own.CountWords(["北京"], filter), Is.Empty);
        Assert.That(new LexicalAnalyzer().CountWords(["北京"], filter), Is.Not.Empty);
    }

    [Test]
    public void ANullOptionIsNamed()
    {
        static void Names(string option, Action call) =>
            Assert.That(() => call(), Throws.ArgumentNullException.With.Message.Contains(option));

        Names("UserDictionaries", () => new LexicalAnalyzer(new AnalyzerOptions { UserDictionaries = null! }).Segment(""));
        Names("Vocabularies", () => new LexicalAnalyzer(new AnalyzerOptions { Vocabularies = [null!] }).Segment(""));
        Names("Corpora", () => TinyModel.Train(new TrainingOptions { Corpora = null! }));
        Names("Silver", () => TinyModel.Train(new TrainingOptions { Corpora = [TinyModel.Corpus], Silver = [null!] }));
    }
}
