using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Tests.Training;

public class SilverTests
{
    private static readonly string Silver = Repository.PathOf("tests/fixtures/silver.txt");
    private static readonly TrainingOptions Options = new() { Corpora = [TinyModel.Corpus], Silver = [Silver] };
    private static readonly Lazy<LexicalAnalyzer> Trained = new(() => TinyModel.Analyzer(TinyModel.Train(Options)));

    [Test]
    public void TheCommandAndTheLibraryWriteTheSameBytes([Values] bool quick)
    {
        using var folder = new Folder();

        Run.Ictclas(
            folder,
            ["train", TinyModel.Corpus, "--silver", Silver, "-o", "m", .. quick ? ["--quick"] : Array.Empty<string>()]);

        byte[] bytes =
            TinyModel.Train(new TrainingOptions { Corpora = Options.Corpora, Silver = [Silver], Quick = quick });
        Assert.That(File.ReadAllBytes(folder["m"]).SequenceEqual(bytes));
    }

    [Test]
    public void AWordThatSilverHasOnceStaysOutOfTheDictionary()
    {
        IEnumerable<string> words = new ModelInspector(Trained.Value.Model).Words().Select(word => word.Text);

        Assert.That(words, Does.Contain("奶茶").And.Contain("起源").And.Not.Contain("咖喱饭"));
    }

    [Test]
    public void ContextDecidesWhetherABrandIsAnEntity()
    {
        Assert.That(Trained.Value.Names("云杉今天发布了手机。"), Is.EqualTo(new[] { "云杉/Organization" }));
        Assert.That(Trained.Value.Tagged("云杉今天发布了手机。"), Does.Contain("云杉/nz"));
        Assert.That(Trained.Value.Names("他喜欢云杉手机。"), Is.Empty);
    }

    [Test]
    public void GoldTeachesNoLoneNames()
    {
        LexicalAnalyzer analyzer = TinyModel.Analyzer(TinyModel.Train(new TrainingOptions { Corpora = [Silver] }));

        Assert.That(analyzer.Names("云杉今天发布了手机。"), Is.Empty);
    }

    [Test]
    public void SilverIsCutAsGoldCutsTheSameString()
    {
        GoldLine line = new TrainingData(Options).Corpus[^1];

        Assert.That(line.Words.Select(word => line.TextOf(word) + "/" + word.Tag), Does.Contain("图书馆/n"));
    }

    [Test]
    public void AFormThatGoldHasIsNeverRepaired()
    {
        using var folder = new Folder();
        string gold = folder.Write("gold.txt", "才能/n\n才能/n\n才能/n\n才能/n\n才能/n\n才/d 能/v");

        var data =
            new TrainingData(new TrainingOptions { Corpora = [gold], Silver = [folder.Write("s.txt", "才/d 能/v 走/v")] });

        Assert.That(data.Corpus[^1].Words, Has.Count.EqualTo(3));
    }

    [Test]
    public void NoMajorityOfSilverUndoesWhatTheLabelsDoOnPurpose()
    {
        using var folder = new Folder();
        string labels = folder.Write("labels.txt", string.Concat(Enumerable.Repeat("交/v 定金/n\n", 3)));
        string silver = folder.Write("s.txt", string.Concat(Enumerable.Repeat("交定金/v\n", 100)));

        var data = new TrainingData(new TrainingOptions { Corpora = Options.Corpora, Labels = [labels], Silver = [silver] });

        Assert.That(data.Corpus.Where(line => line.Text == "交定金").Select(line => line.Words.Count), Is.All.EqualTo(2));
    }

    [Test]
    public void WordsThatKeepLikeCompanyShareACluster()
    {
        Lexicon lexicon = LexicalModel.Default.Tables.Lexicon;
        int ClusterOf(string word)
        {
            var atoms = new Buffer<Atom>();
            LexicalModel.Default.Tables.Atomizer.Split(word, atoms);
            return lexicon.Entries[lexicon.FindWord(atoms.Span)].Cluster;
        }

        Assert.That(ClusterOf("他"), Is.EqualTo(ClusterOf("她")).And.Not.EqualTo(ClusterOf("银行")));
    }

    [Test]
    public void ADoubleSurnameIsLearntFromItsGivenNames() =>
        Assert.That(new TrainingData(Options).DoubleSurnames, Does.Contain("赫连").And.Not.Contain("志明"));

    [Test]
    public void EachEpochReadsAllOfGoldAndAnotherPartOfALargeGenre()
    {
        static IEnumerable<Sample> Genre(int genre, int count) =>
            Enumerable.Range(0, count).Select(_ => new Sample(new Atom[1], [], [], genre) { Tier = genre > 0 ? Tier.Silver : Tier.Gold });

        var curriculum = new Curriculum([.. Genre(0, 50), .. Genre(1, 10), .. Genre(2, 90)]);

        Assert.That(
            curriculum
                .Lessons(0, share: 1)
                .CountBy(sample => sample.Genre)
                .OrderBy(genre => genre.Key)
                .Select(genre => genre.Value),
            Is.EqualTo(new[] { 50, 10, 50 }));
        Assert.That(curriculum.Lessons(0, share: 1).Union(curriculum.Lessons(1, share: 1)).Count(), Is.EqualTo(150));
    }

    [Test]
    public void AMalformedSilverTokenIsReportedWithItsFileAndLine()
    {
        using var folder = new Folder();
        var options = new TrainingOptions { Corpora = Options.Corpora, Silver = [folder.Write("s.txt", "好/a\n坏")] };

        Assert.That(() => TinyModel.Train(options), Throws.TypeOf<InputException>().With.Message.Contains("s.txt:2: "));
    }
}
