using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Corrections;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training;

/// <summary>
/// Teaches a finished model from a user's own labels. It needs no corpus. The same input gives the same bytes.
/// </summary>
public static class Tuner
{
    /// <summary>From so many texts on, a trial keeps back one run of them in ten.</summary>
    private const int EnoughForATrial = 100;
    private const int KeptBackEvery = 10;
    private const int Runs = 50;

    private static readonly string[] Figures = ["seg", "pos", "per", "loc", "org"];

    /// <summary>Tunes a model, and writes the new one once it is whole.</summary>
    /// <param name="options">What to learn from.</param>
    /// <param name="model">Receives the file that <see cref="LexicalModel.Open"/> reads. It is left open.</param>
    /// <param name="progress">Hears of each stage.</param>
    /// <param name="cancellationToken">Stops tuning with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InputException">A file cannot be read, or is no file of labels.</exception>
    /// <exception cref="ModelException">The model is of a format that cannot be tuned.</exception>
    public static TuningReport Tune(
        TuningOptions options,
        Stream model,
        IProgress<TrainingProgress>? progress = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(options);
        ArgumentNullException.ThrowIfNull(model);
        Arguments.CheckItems(options.Labels);
        ArgumentOutOfRangeException.ThrowIfZero(options.Labels.Count);
        LexicalModel start = options.Model ?? LexicalModel.Default;
        using LexicalModel.Use use = start.Hold();
        if (start.Tables.Profile.CorrectionTemplates.Bits == 0)
        {
            throw new ModelException(
                start.Name, $"a model of format {start.File.Format} cannot be tuned; train it again");
        }

        LabelFile[] files =
            [.. options.Labels.Select(path => LabelFile.Read(path, options.Decoding ?? new Decoding()))];
        Habits[] habits = Array.ConvertAll(files, file => Habits.Of(file, start.Tables));
        List<Lesson> lessons = [.. habits.SelectMany(own => own.File.Lines.Select(line => new Lesson(line, own)))];

        LexicalModel Learn(IEnumerable<Lesson> some, string stage, double from, double to)
        {
            void Report(double done) => progress?.Report(new TrainingProgress(stage, from + ((to - from) * done)));
            Sections sections = new CorrectionTrainer(start, [.. some], cancellationToken).Run(Report);
            return new LexicalModel(start.File.With(sections));
        }

        List<Lesson> keptBack = [.. lessons.Where((_, index) => IsKeptBack(index, lessons.Count))];
        double share = keptBack.Count > 0 ? 0.5 : 0;
        using LexicalModel? trial =
            share > 0 ? Learn(lessons.Except(keptBack), "Learning for a trial", 0, share) : null;
        using LexicalModel tuned = Learn(lessons, "Learning from every line", share, 1);
        var report = new TuningReport
        {
            Lines = lessons.Count,
            KeptBack = keptBack.Count,
            Before = ScoresOf(start, keptBack),
            After = ScoresOf(trial ?? tuned, keptBack),
            Unlearnt = [.. new LessonCheck(tuned, lessons).FindUnlearnt()],
            Warnings = [.. habits.SelectMany(own => own.Warnings)],
        };

        Manifest manifest = Manifest.Read(start.File.Manifest.Write());
        manifest.Sources.AddRange(
            files.Select(file => new ModelSource(Path.GetFileName(file.Name), "tuning", file.Lines.Count)));
        model.Write(ModelFileWriter.Write(manifest, tuned.File.Sections));
        return report;
    }

    private static bool IsKeptBack(int index, int count) =>
        count >= EnoughForATrial && (long)index * Runs / count % KeptBackEvery == KeptBackEvery - 1;

    // Each file is scored in its own granularity, for what it marks.
    private static Dictionary<string, Score> ScoresOf(LexicalModel model, List<Lesson> lessons)
    {
        static Score Sum(Score a, Score b) => new(a.Right + b.Right, a.Gold + b.Gold, a.Found + b.Found);

        var scores = new List<KeyValuePair<string, Score>>();
        foreach (IGrouping<Habits, Lesson> file in lessons.GroupBy(lesson => lesson.Habits))
        {
            Granularity granularity = file.Key.CutsSurnames ? Granularity.Fine : Granularity.Normal;
            var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Granularity = granularity });
            scores.AddRange(new Evaluator([.. file.Select(lesson => lesson.Line)]).Evaluate(analyzer));
        }

        ILookup<string, Score> byFigure = scores.ToLookup(score => score.Key, score => score.Value);
        return Figures.Where(byFigure.Contains).ToDictionary(
            figure => figure, figure => byFigure[figure].Aggregate(Sum));
    }
}
