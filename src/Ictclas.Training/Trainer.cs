using Ictclas.Cascade;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Chunks;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Cascade.Roles;
using Ictclas.Training.Cascade.Rough;
using Ictclas.Training.Cascade.Tags;
using Ictclas.Training.Cascade.Vocabularies;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Corpora;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training;

/// <summary>Compiles a model from a tagged corpus. The same input gives the same bytes.</summary>
public sealed class Trainer
{
    /// <summary>Selecting by errors keeps about one of the chunker's contexts in this many.</summary>
    private const int QuickContextRatio = 6;
    private readonly Sections shared = new("the model in training");
    private readonly Manifest manifest = new();
    private readonly TrainingData data;
    private readonly Alphabet alphabet;
    private readonly TermIndex termIndex;
    private readonly List<Sample> samples;
    private readonly Action<string, double> report;
    private readonly ParallelOptions parallel;
    private readonly Curriculum curriculum;
    private readonly Effort effort;

    private Trainer(TrainingOptions options, IProgress<TrainingProgress>? progress, CancellationToken cancellation)
    {
        parallel = new ParallelOptions
        {
            CancellationToken = cancellation,
            MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, 4),
        };
        report = (stage, fraction) =>
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report(new TrainingProgress(stage, fraction));
        };
        report("Reading", 0);
        data = new TrainingData(options);
        report("Counting words", 0.03);
        alphabet = AlphabetBuilder.Build(shared, data, LexicalModel.Default.Tables.Alphabet);
        termIndex = new TermIndex(shared, alphabet, data);
        shared.Set<WordEntry>(Lexicon.EntrySection, new WordEntry[termIndex.Count]);
        samples = new SampleMaker(data, termIndex, new Lexicon(shared)).MakeAll();

        // The lines are not needed again, and take as much memory as the samples.
        data.Corpus.Clear();
        curriculum = new Curriculum(samples);
        effort = options.Quick ? Effort.Quick : Effort.Full;
        RarityTrainer.Train(shared, samples, termIndex.Count);
        Clusters.Assign(termIndex, samples);
        NumberTrainer.Train(shared, samples.FindAll(sample => !sample.IsSilver), termIndex);
        manifest.Layers = options.Layers & Layers.All;
    }

    /// <summary>Trains a model, and writes it once it is whole.</summary>
    /// <param name="options">What to learn from.</param>
    /// <param name="model">Receives the file that <see cref="LexicalModel.Open"/> reads. It is left open.</param>
    /// <param name="progress">Hears of each stage.</param>
    /// <param name="cancellationToken">Stops training between stages.</param>
    /// <exception cref="InputException">A file cannot be read, or has a malformed token or line.</exception>
    public static void Train(
        TrainingOptions options,
        Stream model,
        IProgress<TrainingProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(model);
        options.Check();
        ArgumentOutOfRangeException.ThrowIfZero(options.Corpora.Count);
        model.Write(new Trainer(options, progress, cancellationToken).Run(options));
    }

    private byte[] Run(TrainingOptions options)
    {
        // Each fold is the model that has seen all the corpus but that fold.
        Fold[] all = CountWords(Sample.Folds + 1, (held, fold) => fold != held), folds = all[..^1];
        Fold whole = all[^1];
        bool context = (manifest.Layers & Layers.Context) != 0;
        var origins = new NameOrigins(data, termIndex, alphabet, samples);
        TrainRoles(origins, folds, whole, context ? all : [whole]);
        if ((manifest.Layers & Layers.Chunk) != 0)
        {
            TrainChunks(context ? all : [whole], options.ChunkContextsByFrequency);
        }

        if (context)
        {
            report("Learning gates", 0.52);
            var swapper = new NameSwapper(origins, termIndex);
            List<Sample> lessons = swapper.Swap(curriculum.Lessons(0, effort.GateShare), seed: effort.Epochs);
            Parallel.ForEach(all, parallel, new GateTrainer(termIndex, origins, lessons, folds).Write);
            TrainContext(folds, whole, swapper);
        }

        report("Writing", 1);
        whole.Publish();
        manifest.Tags.AddRange(data.Tags);
        manifest.Sources.AddRange(data.Sources);
        ModelCount[] sizes =
        [
            new("sentences", samples.Count),
            new("characters", alphabet.Count - Symbols.FirstFixed),
            new("words", termIndex.Count - WordId.First),
        ];
        manifest.Counts.InsertRange(0, sizes);
        return ModelFileWriter.Write(manifest, whole.Sections);
    }

    private Fold[] CountWords(int count, Func<int, int, bool> sees) => Each(count, index =>
    {
        // With fewer sentences than folds, holding one out would make every word new, and teach joining them all.
        bool seesAll = samples.Count < Sample.Folds;
        var fold = new Fold(shared, samples, other => seesAll || sees(index, other), termIndex.Count);
        TagTrainer.Train(fold, termIndex, LexiconTrainer.Train(fold, termIndex, data.Tags.Count), alphabet.Count);
        BigramTrainer.Train(fold, []);
        Formations.Assign(fold, termIndex);
        fold.Publish();
        return fold;
    });

    private void TrainRoles(NameOrigins origins, Fold[] folds, Fold whole, Fold[] targets)
    {
        RoleSet[] sets = Array.FindAll(RoleSet.All, set => (manifest.Layers & set.Layer) != 0);
        if (sets.Length > 0)
        {
            report("Counting roles", 0.1);
            RoleTrainer[] trainers = Each(sets.Length, index => new RoleTrainer(sets[index], origins, folds, whole));
            Parallel.ForEach(targets, parallel, fold => RoleTrainer.Write(trainers, fold, termIndex));
        }
    }

    private void TrainChunks(Fold[] targets, bool byFrequency)
    {
        report("Selecting chunk contexts", 0.2);
        Fold[] halves = CountWords(2, (half, fold) => Sample.HalfOf(fold) != half);
        List<Sample> lessons = curriculum.Lessons(0, effort.ChunkShare);
        var chunks = new ChunkData(lessons, sample => halves[Sample.HalfOf(sample.Fold)]);
        bool[] selected = effort.SelectsByErrors
            ? ContextSelector.ByErrors(chunks)
            : ContextSelector.ByFrequency(chunks, chunks.Contexts.Count / QuickContextRatio);
        int size = selected.Count(kept => kept);
        manifest.Counts.Add(new ModelCount("chunk contexts", size));
        report("Learning chunks", 0.5);
        var trainer = new ChunkTrainer(chunks, byFrequency ? ContextSelector.ByFrequency(chunks, size) : selected);
        Parallel.ForEach(targets, parallel, trainer.Write);
    }

    private void TrainContext(Fold[] folds, Fold whole, NameSwapper swapper)
    {
        Layers counted = manifest.Layers & ~Layers.Context;
        LayerCascade[] cascades = [.. folds.Select(fold => CascadePlan.ForLearning(TablesOf(fold, counted)))];
        var paths = new PathLearner(termIndex, samples, cascades);
        var tags = new TagLearner(samples, cascades, whole, data.Tags.Count);
        for (int epoch = 0; epoch < effort.Epochs; epoch++)
        {
            report("Learning context", 0.55 + (0.43 * epoch / effort.Epochs));
            List<Sample> lessons = swapper.Swap(curriculum.Lessons(epoch, effort.SilverShare), seed: epoch);
            Parallel.Invoke(parallel, () => paths.Learn(lessons), () => tags.Learn(lessons));
        }

        paths.Write(whole, alphabet.Count);
        tags.Write(whole.Sections);
        if (curriculum.Unseen.Count > 0)
        {
            report("Learning to trust vocabularies", 0.98);
            Parallel.ForEach(folds, parallel, fold => paths.Finish(fold, whole));
            ModelTables[] finished = [.. folds.Select(fold => TablesOf(fold, manifest.Layers))];
            new TrustLearner(finished).Train(curriculum.Unseen, whole.Sections);
        }
    }

    private ModelTables TablesOf(Fold fold, Layers layers) =>
        new(fold.Sections, FormatProfile.Current, layers, data.Tags.Count);

    private T[] Each<T>(int count, Func<int, T> make)
    {
        var made = new T[count];
        Parallel.For(0, count, parallel, index => made[index] = make(index));
        return made;
    }
}
