using System.Text;
using Ictclas.Cascade;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Context;

namespace Ictclas.Tests.Cascade;

/// <summary>Each vector kernel against its scalar twin.</summary>
public class TwinTests
{
    [Test]
    public void NthPathByVectorsIsNthPathByLists()
    {
        (var random, var nBest) = (new Random(2), new NBest());
        for (int trial = 0; trial < 500; trial++)
        {
            (Lattice lattice, int n) = (SmallLattices.Random(random, 40), random.Next(1, 9));
            int Nth(int rank) => nBest.NthByLists(lattice.Edges, 0, lattice.Length, rank);
            Assert.That(
                nBest.ExcessByVectors(lattice.Edges, lattice.RoughCostsUpTo, 0, lattice.Length, n),
                Is.EqualTo(Nth(n) < Cost.Infinite ? Nth(n) - Nth(1) : Cost.Infinite));
        }
    }

    [Test]
    public void MinPlusByVectorsIsMinPlusByScalarsEvenWhereSumsSaturate()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 500; trial++)
        {
            (RoleCosts costs, RoleMatrix matrix) = (default, default);
            for (int i = 0; i < RoleId.Count * RoleId.Count; i++)
            {
                costs[i / RoleId.Count] = (ushort)random.Next(trial * 100, ushort.MaxValue + 1);
                matrix[i / RoleId.Count][i % RoleId.Count] = (ushort)random.Next(ushort.MaxValue + 1);
            }

            Assert.That(MinPlus.ByVectors(costs, matrix), Is.EqualTo(MinPlus.ByScalars(costs, matrix)));
        }
    }

    [Test]
    public void StoredGramsScoreAsTheLearnerDid()
    {
        (var random, var text, var learner, var sections) =
            (new Random(4), new TextWorkspace(), new GramLearner(rate: 20), new Sections("test"));
        ModelTables model = LexicalModel.Default.Tables;
        model.Atomizer.Split("2025年3月，王小明高高兴兴地在IBM工作。", text.Atoms);
        Sentence sentence = text.Sentence.Sentence;
        sentence.Load(text.Atoms.Span);
        learner.Move(sentence, [.. Enumerable.Range(0, 2 * Sentence.Positions).Select(_ => random.Next(-1, 2))]);
        learner.Table.Step();
        learner.Write(sections, model.Alphabet.Count);
        (int[] scalar, int[] vector) = (new int[2 * Sentence.Positions], new int[2 * Sentence.Positions]);

        learner.Score(sentence, scalar);
        var stored = new Grams(sections, model.Alphabet.Count);
        text.Sentence.Weights.LocateGrams(stored, sentence);
        text.Sentence.Weights.ScoreGrams(stored, sentence, vector);

        Range atoms = Grams.Origin..(Grams.Origin + (2 * sentence.Length));
        Assert.That(vector[atoms], Is.EqualTo(scalar[atoms]).And.Some.Not.Zero);
    }

    [TestCase("DOTNET_EnableHWIntrinsic")]
    [TestCase("DOTNET_EnableAVX2")]
    public void TheWholeCascadeGivesTheSameAnswerOnALesserProcessor(string feature)
    {
        using var folder = new Folder();
        folder.Write(
            "in.txt",
            Encoding.UTF8.GetBytes(string.Join('\n', [Texts.Sentence, .. Texts.Arbitrary(5, 300)]).Replace('\0', ' ')));
        const string Analyze = "ictclas analyze in.txt --format pku --encoding utf-8";

        Assert.That(
            Run.Shell(folder, $"{feature}=0 {Analyze}").Succeeded(),
            Is.EqualTo(Run.Shell(folder, Analyze).Succeeded()).And.Not.Empty);
    }
}
