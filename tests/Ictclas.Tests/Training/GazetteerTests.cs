using Ictclas.Model.Lexicons;
using Ictclas.Training;
using Ictclas.Training.Corpora;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Tests.Training;

public class GazetteerTests
{
    [Test]
    public void AListedNameIsProposedAsItsKind()
    {
        using var folder = new Folder();
        string list = folder.Write("names.tsv", "# Towns\n乌图美仁\tplace\n\n青石县\tPlace\n卡洛斯\tperson\n");
        byte[] listed = TinyModel.Train(new TrainingOptions { Corpora = [TinyModel.Corpus], Gazetteers = [list] });
        static IEnumerable<(string, CandidateSource)> Proposals(byte[] model) =>
            from edge in TinyModel.Analyzer(model).Explain("他去了乌图美仁。").Sentences[0].Candidates
            where edge.Kind == EntityKind.Place
            select (edge.Text, edge.Source);

        Assert.That(Proposals(TinyModel.Bytes).Select(place => place.Item1), Does.Not.Contain("乌图美仁"));
        Assert.That(Proposals(listed), Does.Contain(("乌图美仁", CandidateSource.Gazetteer)));
    }

    [TestCase("约翰·F·肯尼迪", Gazetted.OtherPerson, "约翰 肯尼迪")]
    [TestCase("文登区", Gazetted.Place, "文登")]
    [TestCase("沛县", Gazetted.Place, "")]
    [TestCase("文登区", Gazetted.Organization, "")]
    public void ANameImpliesItsShortForms(string name, object kinds, string implied)
    {
        IEnumerable<GazetteerEntry> forms = Gazetteer.WithShortForms(new GazetteerEntry(name, (Gazetted)kinds));

        Assert.That(string.Join(' ', forms.Skip(1).Select(form => form.Text)), Is.EqualTo(implied));
    }

    [Test]
    public void EachFoldLacksAnotherPartOfAListAndTheFinishedModelNone()
    {
        using var folder = new Folder();
        string[] towns = [.. Enumerable.Range(0, 1000).Select(number => $"{(char)('一' + number)}庄")];
        string list = folder.Write("names.tsv", string.Concat(towns.Select(town => town + "\tplace\n")));
        var data = new TrainingData(new TrainingOptions { Corpora = [TinyModel.Corpus], Gazetteers = [list] });
        var names = new KnownNames<string>(data, text => (true, text));
        string[] HiddenFrom(int fold) => Array.FindAll(towns, town => names.In(fold, town) == Gazetted.None);

        Assert.That(HiddenFrom(0), Has.Length.InRange(50, 150).And.Not.EqualTo(HiddenFrom(1)));
        Assert.That(HiddenFrom(KnownNames<string>.Whole), Is.Empty);
    }

    [TestCase("北京 place", "the line is not a name, a tab and its kind")]
    [TestCase("北京\ttown", "the kind 'town' is not one of person, place, organization")]
    public void ABadLineIsReportedWithItsFileAndLine(string line, string cause)
    {
        using var folder = new Folder();
        folder.Write("names.tsv", $"上海\tplace\n{line}\n");

        Run run = Run.Ictclas(folder, "train", TinyModel.Corpus, "--gazetteer", "names.tsv", "-o", "m");

        Assert.That(run.Error, Does.Contain($"names.tsv:2: {cause}"));
    }
}
