using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tests.Cascade;

public class SearchTests
{
    private static ModelTables Model => LexicalModel.Default.Tables;

    [Test]
    public void NBestKeepsExactlyTheEdgesOfTheCheapestPaths([Values(1, 2, 3, 8, 9, 64)] int n)
    {
        (var random, var nBest) = (new Random(n), new NBest());
        for (int trial = 0; trial < 200; trial++)
        {
            Lattice lattice = SmallLattices.Random(random, 10);
            var paths = SmallLattices
                .Paths(lattice)
                .Select(path => (Edges: path, Cost: path.Sum(edge => lattice[edge].Unigram)))
                .OrderBy(path => path.Cost)
                .ToList();
            int nth = paths[Math.Min(n, paths.Count) - 1].Cost;

            nBest.Prune(lattice, n);

            Assert.That(
                Enumerable.Range(0, lattice.Edges.Length).Where(edge => lattice[edge].IsVisible),
                Is.EquivalentTo(paths.Where(path => path.Cost <= nth).SelectMany(path => path.Edges).Distinct()));
        }
    }

    [Test]
    public void TheWordSearchFindsTheCheapestPath()
    {
        (var random, var work, var costs) = (new Random(1), new Workspace(), new HmmCosts(Model.Bigrams));
        for (int trial = 0; trial < 500; trial++)
        {
            Lattice lattice = SmallLattices.Random(random, 10);
            int CostOf(int[] path)
            {
                WordClass[] classes = [WordClass.Begin, .. path.Select(edge => lattice[edge].Class), WordClass.End];
                return path.Sum(edge => lattice[edge].Cost) +
                    classes.Zip(classes.Skip(1), costs.Transition).Sum();
            }

            work.Shortlist.TakeVisible(lattice);
            work.Search.Decode(lattice, work.Shortlist.Order(lattice), ref costs, work.Path);

            List<int[]> paths = [.. SmallLattices.Paths(lattice)];
            int[] found = work.Path.Words.ToArray();
            Assert.That(paths, Has.Some.EqualTo(found));
            Assert.That(CostOf(found), Is.EqualTo(paths.Min(CostOf)));
        }
    }

    [Test]
    public void TheRoleTaggerFindsTheCheapestRolesOverAllPaths([Range(0, 3)] int layer)
    {
        (var random, var trellis, RoleModel model) = (new Random(layer), new RoleTrellis(), Model.Roles[layer]);
        for (int trial = 0; trial < 20; trial++)
        {
            Lattice lattice = SmallLattices.Random(random, 4);
            int Cheapest(int[] path, int index, int previous) =>
                index == path.Length
                    ? model.Transitions.End[previous]
                    : Enumerable
                        .Range(0, RoleId.Count)
                        .Min(role =>
                            (index == 0 ? model.Transitions.Begin[role] : model.Transitions.Forward[previous][role]) +
                            model.Emissions(lattice[path[index]].Word)[role] +
                            Cheapest(path, index + 1, role));

            trellis.Run(model, lattice, new Stretch(0, lattice.Length), beam: 0);

            Assert.That(trellis.Best, Is.EqualTo(SmallLattices.Paths(lattice).Min(path => Cheapest(path, 0, 0))));
        }
    }

    [TestCase("研究工作很重要")]
    [TestCase("他把门锁上了")]
    [TestCase("发展和改革是对的")]
    public void TheTaggerFindsTheCheapestTags(string text)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Layers = Layers.None });
        var work = new TextWorkspace();
        analyzer.Pipeline.Run(text, work, Detail.Entities);
        TagOption[][] options =
        [
            .. work
                .Sentence.Path.Words.ToArray()
                .Select(edge => Model.Lexicon.Entries[work.Sentence.Lattice[edge].Word])
                .Select(entry => Model.Tags.Options.Span.Slice(entry.FirstTag, entry.TagCount).ToArray()),
        ];
        int ends = Model.Tags.Count;
        int Cheapest(int word, int previous, bool asChosen) =>
            word == options.Length
                ? Model.Tags.Transitions[(previous * (ends + 1)) + ends]
                : options[word]
                    .Where(option => !asChosen || option.Tag == work.Sentence.Tagger.Tags[word])
                    .Min(option =>
                        Model.Tags.Transitions[(previous * (ends + 1)) + option.Tag] +
                        option.Cost +
                        Cheapest(word + 1, option.Tag, asChosen));

        Assert.That(options.Count(word => word.Length > 1), Is.GreaterThan(1));
        Assert.That(Cheapest(0, ends, asChosen: true), Is.EqualTo(Cheapest(0, ends, asChosen: false)));
    }
}
