using Ictclas.Cascade.Atoms;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Chunks;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Cascade.Entities;
using Ictclas.Training.Cascade.Gaps;
using Ictclas.Training.Cascade.Roles;
using Ictclas.Training.Cascade.Rough;
using Ictclas.Training.Cascade.Tags;
using Ictclas.Training.Cascade.Vocabularies;
using Ictclas.Training.Cascade.Words;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;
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
    private readonly List<Sample> partials;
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
        var lexicon = new Lexicon(shared);
        samples = new SampleMaker(data, termIndex, lexicon).MakeAll();
        partials = [.. data.Partial.SelectMany(new PartialSamples(new Atomizer(alphabet), lexicon).Of)];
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
        var lists = new ListWriter(data, termIndex, alphabet.Count, origins.IsChinese);
        Parallel.For(0, all.Length, parallel, number => lists.Write(all[number], number));
        TrainRoles(origins, folds, whole, context ? all : [whole]);
        if ((manifest.Layers & Layers.Chunk) != 0)
        {
            TrainChunks(context ? all : [whole], options.ChunkContextsByFrequency);
        }

        if (context)
        {
            report("Learning gates", 0.28);
            var swapper = new NameSwapper(origins, termIndex);
            List<Sample> lessons = swapper.Swap(curriculum.Lessons(0, effort.GateShare), seed: effort.Epochs);
            Parallel.ForEach(all, parallel, new GateTrainer(termIndex, origins, lessons, folds).Write);
            var counted = new CountedModels(termIndex, samples, folds, whole, manifest.Layers, data.Tags.Count);
            whole = TrainContext(counted, swapper);
            TrainEntities(counted, swapper, whole.Sections);
        }

        whole.Publish();
        Compaction.Run(whole.Sections);
        if (context)
        {
            report("Learning the first pass", 0.95);
            var finished = new ModelTables(whole.Sections, FormatProfile.Current, manifest.Layers, data.Tags.Count);
            IEnumerable<string> texts = data.Corpus.Concat(data.Partial).Select(line => new SpacedText(line).Text);
            IEnumerable<string> names = data.Gazetteers.SelectMany(list => list).Select(name => name.Text);
            FirstPassTrainer.Train(
                finished, texts, names.Concat(data.Evidence.Select(word => word.Text)), whole.Sections);
        }

        Compaction.Narrow(whole.Sections);

        report("Writing", 1);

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
        report("Selecting chunk contexts", 0.14);
        Fold[] halves = CountWords(2, (half, fold) => Sample.HalfOf(fold) != half);
        List<Sample> lessons = curriculum.Lessons(0, effort.ChunkShare);
        var chunks = new ChunkData(lessons, sample => halves[Sample.HalfOf(sample.Fold)]);
        bool[] selected = effort.SelectsByErrors
            ? ContextSelector.ByErrors(chunks)
            : ContextSelector.ByFrequency(chunks, chunks.Contexts.Count / QuickContextRatio);
        int size = selected.Count(kept => kept);
        manifest.Counts.Add(new ModelCount("chunk contexts", size));
        report("Learning chunks", 0.25);
        var trainer = new ChunkTrainer(chunks, byFrequency ? ContextSelector.ByFrequency(chunks, size) : selected);
        Parallel.ForEach(targets, parallel, trainer.Write);
    }

    private List<Sample> LessonsOf(int epoch, NameSwapper swapper)
    {
        List<Sample> whole = swapper.Swap(curriculum.Lessons(epoch, effort.SilverShare), seed: epoch);
        return [.. Shuffled.Of(whole.Concat(partials), epoch)];
    }

    private Fold TrainContext(CountedModels counted, NameSwapper swapper)
    {
        ContextTrainer[] runs = Each(effort.RunsTwice ? 2 : 1, _ => new ContextTrainer(counted, parallel));
        for (int epoch = 0; epoch < effort.Epochs; epoch++)
        {
            report("Learning context", 0.3 + (0.4 * epoch / effort.Epochs));

            // The second run reads other parts of silver, in another order.
            List<Sample>[] lessons =
                [.. runs.Select((_, run) => LessonsOf(epoch + (run * (effort.Epochs + 1)), swapper))];
            Parallel.For(0, runs.Length, parallel, run => runs[run].Learn(lessons[run]));
        }

        ContextTrainer trainer = runs[0];
        Array.ForEach(runs[1..], trainer.Blend);
        Fold whole = trainer.Finish();
        if (curriculum.Unseen.Count > 0)
        {
            report("Learning to trust vocabularies", 0.7);
            ModelTables[] finished = Each(Sample.Folds, number => trainer.Finish(number, whole));
            new TrustLearner(finished).Train(curriculum.Unseen, whole.Sections);
        }

        return whole;
    }

    // The weights have learnt every sentence, so the cascade no longer errs on them as it will on new text. Two scouts
    // each learn from half the folds, and their errors on the other half teach the last pass.
    private void TrainEntities(CountedModels counted, NameSwapper swapper, Sections sections)
    {
        // Gold alone marks nothing that the cascade cannot find by itself.
        if (data.Gazetteers.Count + partials.Count == 0 && samples.TrueForAll(sample => sample.Tier == Tier.Gold))
        {
            return;
        }

        report("Scouting for the errors in names", 0.74);
        List<Sample>[] lessons =
            [.. Enumerable.Range(0, effort.ScoutEpochs).Select(epoch => LessonsOf(epoch, swapper))];
        var scouts = new ModelTables[Sample.Folds];
        Parallel.For(0, 2, parallel, half =>
        {
            var scout = new ContextTrainer(counted, parallel);
            Array.ForEach(lessons, epoch => scout.Learn(epoch.FindAll(sample => sample.Fold % 2 != half)));
            Fold whole = scout.Finish();
            for (int number = half; number < scouts.Length; number += 2)
            {
                scouts[number] = scout.Finish(number, whole);
            }
        });
        report("Learning the last pass", 0.88);
        new EntityTrainer(data, scouts).Write(sections);
    }

    private T[] Each<T>(int count, Func<int, T> make)
    {
        var made = new T[count];
        Parallel.For(0, count, parallel, index => made[index] = make(index));
        return made;
    }
}
