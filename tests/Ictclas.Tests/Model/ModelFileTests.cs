using Ictclas.Cascade;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Tests.Model;

public class ModelFileTests
{
    [Test]
    public void TheEmbeddedModelIsWholeAndSmallEnough()
    {
        Assert.That(LexicalModel.Default.File.Verify, Throws.Nothing);
        Assert.That(LexicalModel.Default.File.Length, Is.LessThan(40_000_000));
        Assert.That(LexicalModel.Default.Layers, Is.EqualTo(Layers.All));
    }

    [TestCase("missing", "no such file")]
    [TestCase("empty", "truncated")]
    [TestCase("truncated", "truncated")]
    [TestCase("foreign", "not an Ictclas.NET model")]
    [TestCase("newer", "newer than this release")]
    [TestCase("flipped", "checksum")]
    public void ABadModelGetsOneLineThatSaysWhatIsWrong(string name, string cause)
    {
        using var folder = new Folder();
        byte[] model = TinyModel.Bytes;
        folder.Write("empty", "");
        folder.Write("truncated", model[..^100]);
        folder.Write("foreign", "This is some other program's file.");
        folder.Write("newer", [.. model[..8], ModelFile.Version + 1, .. model[9..]]);
        folder.Write("flipped", [.. model[..^1], (byte)~model[^1]]);

        Run.Ictclas(folder, "analyze", "--text", "你好", "--model", name).FailedWith(1, cause);
    }

    [Test]
    public void UseAfterDisposeIsAnExceptionEvenOnRunningThreads()
    {
        using var folder = new Folder();
        using var started = new SemaphoreSlim(0);
        LexicalModel model = LexicalModel.Open(folder.Write("tiny.model", TinyModel.Bytes));
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model });
        Task running = Task.Run(() =>
            Enumerable
                .Repeat(Texts.Repeat(Texts.Sentence, 500), int.MaxValue)
                .All(text => analyzer.SegmentForSearch(text).Length + started.Release() > 0));
        started.Wait(Run.Patience);

        model.Dispose();

        Assert.That(() => running.GetAwaiter().GetResult(), Throws.TypeOf<ObjectDisposedException>());
        Assert.That(
            () => new LexicalAnalyzer(new AnalyzerOptions { Model = model }).Segment("你好"),
            Throws.TypeOf<ObjectDisposedException>());
    }

    [Test]
    public void OurOwnBadIndexIsNotBlamedOnASoundModel()
    {
        using var folder = new Folder();
        using LexicalModel model = LexicalModel.Open(folder.Write("tiny.model", TinyModel.Bytes));
        Pipeline sound = new LexicalAnalyzer(new AnalyzerOptions { Model = model }).Pipeline;
        Pipeline faulty = sound with { Cascade = sound.Cascade with { Recognizers = [new FaultyRecognizer()] } };

        Assert.That(() => faulty.Run("你好", new TextWorkspace(), Detail.Entities), Throws.TypeOf<IndexOutOfRangeException>());
        Assert.That(LexicalModel.Default.Tables.FindDamage(), Is.Null);
    }

    [Test]
    public void MutantsOfTheFileOpenOrRaiseOurOwnException()
    {
        (var random, byte[] model) = (new Random(15), TinyModel.Bytes);

        Assert.That(
            CountRefused(400, () => [.. Texts.Mutated(model[..3000], random), .. model[3000..]]),
            Is.GreaterThan(300));
    }

    // An assertion would stop at the damage before the library can report it.
    [Test]
    [Category("Unchecked")]
    public void MutantsWithTrueChecksumsWorkOrRaiseOurOwnException()
    {
        (var random, ModelFile file) = (new Random(16), TinyModel.Analyzer(TinyModel.Bytes).Model.File);
        string[] names = [.. file.Sections.Names];
        byte[] Mutant()
        {
            (Sections sections, string name) = (file.Sections.Fork(), names[random.Next(names.Length)]);
            byte[] bytes = sections.Bytes(name).Span.ToArray();
            for (int edits = 1 + random.Next(bytes.Length / 4); edits > 0; edits--)
            {
                bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            }

            sections.Set<byte>(name, random.Next(8) == 0 ? bytes[..random.Next(bytes.Length)] : bytes);
            return ModelFileWriter.Write(file.Manifest, sections);
        }

        Assert.That(CountRefused(1200, Mutant), Is.InRange(50, 1100));
    }

    private static int CountRefused(int trials, Func<byte[]> mutant)
    {
        using var folder = new Folder();
        string text = "记者张志明2025年在中国海洋银行和青石县访问了卡洛里。" + string.Concat(Texts.Arbitrary(17, 6));
        return Enumerable.Range(0, trials).Count(trial =>
        {
            try
            {
                using LexicalModel model = LexicalModel.Open(folder.Write("mutant.model", mutant()));
                var analyzer = new LexicalAnalyzer(
                    new AnalyzerOptions
                    {
                        Model = model,
                        Layers = trial % 2 == 0 ? Layers.All : Layers.All & ~Layers.Context,
                    });
                _ = (analyzer.Analyze(text), analyzer.SegmentForSearch(text));
                return false;
            }
            catch (ModelException)
            {
                return true;
            }
        });
    }

    private sealed class FaultyRecognizer : IRecognizer
    {
        public void Propose(Workspace work) => work.Lattice.FirstStartingAt(-1);
    }
}
