using Ictclas.Cascade;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Steps;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Cascade.Tags;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training;

/// <summary>What every run of the perceptrons learns from.</summary>
/// <param name="Terms">The words.</param>
/// <param name="Samples">All the sentences that have words and tags.</param>
/// <param name="Folds">For each fold, the model that has counted all the others.</param>
/// <param name="Whole">The model that has counted everything.</param>
/// <param name="Layers">The layers that are being trained.</param>
/// <param name="Tags">How many tags there are.</param>
internal sealed record CountedModels(
    TermIndex Terms,
    List<Sample> Samples,
    Fold[] Folds,
    Fold Whole,
    Layers Layers,
    int Tags)
{
    public KnownCompounds Compounds { get; } = new(Samples);

    public ModelTables TablesOf(Fold fold, Layers layers) => new(fold.Sections, FormatProfile.Current, layers, Tags);
}

/// <summary>One set of learnt weights for words and tags, from its first lesson to the models that have it.</summary>
internal sealed class ContextTrainer
{
    private readonly CountedModels counted;
    private readonly ParallelOptions parallel;
    private readonly PathLearner paths;
    private readonly TagLearner tags;
    private readonly int symbols;

    public ContextTrainer(CountedModels counted, ParallelOptions parallel)
    {
        (this.counted, this.parallel) = (counted, parallel);
        Layers layers = counted.Layers & ~Layers.Context;
        LayerCascade[] cascades =
            [.. counted.Folds.Select(fold => CascadePlan.ForLearning(counted.TablesOf(fold, layers)))];
        paths = new PathLearner(counted.Terms, counted.Compounds, cascades);
        tags = new TagLearner(counted.Samples, cascades, counted.Whole, counted.Tags);
        symbols = cascades[0].Model.Alphabet.Count;
    }

    private WeightTable[] Tables => [.. paths.Tables, .. tags.Tables];

    /// <summary>Makes each finished weight the mean of its own and another run's.</summary>
    public void Blend(ContextTrainer other)
    {
        foreach ((WeightTable own, WeightTable twin) in Tables.Zip(other.Tables))
        {
            own.Blend(twin);
        }
    }

    public void Learn(List<Sample> lessons)
    {
        List<Sample> tagged = lessons.FindAll(sample => sample.Constraints is null);
        Parallel.Invoke(parallel, () => paths.Learn(lessons), () => tags.Learn(tagged));
    }

    /// <summary>A copy of the model that has counted everything, with these weights.</summary>
    public Fold Finish()
    {
        Fold whole = counted.Whole.Fork();
        paths.Write(whole, symbols);
        tags.Write(whole.Sections);
        whole.Publish();
        return whole;
    }

    /// <summary>The same for the model that has not counted one fold.</summary>
    /// <param name="number">The fold.</param>
    /// <param name="whole">What <see cref="Finish()"/> gave, whose tables it shares.</param>
    public ModelTables Finish(int number, Fold whole)
    {
        Fold fold = counted.Folds[number].Fork();
        paths.Finish(fold, number, whole);
        return counted.TablesOf(fold, counted.Layers);
    }
}
