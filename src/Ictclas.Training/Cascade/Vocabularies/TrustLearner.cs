using Ictclas.Cascade;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Vocabularies;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Vocabularies;

/// <summary>
/// Learns how far to trust a vocabulary, with a perceptron. Every other weight is finished and stays as it is, so
/// analysis without a vocabulary is not affected. It needs sentences that those weights were not learnt from: on the
/// others the model makes too few errors to need advice.
/// </summary>
/// <param name="folds">For each fold, the finished model that has not counted it.</param>
internal sealed class TrustLearner(ModelTables[] folds)
{
    private const int Epochs = 12;
    private const float Rate = 16;
    private const int Margin = 5 * Cost.PerNat;

    /// <summary>So wide that an entry stays in sight however little it is trusted so far.</summary>
    private static readonly Strictness Lenient = new(Beam: 100 * Cost.PerNat);

    private readonly LayerCascade[] cascades =
        [.. folds.Select(fold => CascadePlan.For(fold, Layers.All, NBest.Usual))];
    private readonly WeightTable weights = new(1, Rate);
    private readonly Workspace work = new();
    private readonly Rivals rivals = new();
    private readonly Oracle oracle = new();

    public void Train(List<Sample> unseen, Sections sections)
    {
        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            foreach ((int index, Sample sample) in Shuffled.Of(unseen, epoch).Index())
            {
                Learn(sample, PerfectHash.Key(epoch, index));
                weights.Step();
            }
        }

        IEnumerable<(ulong, int)> learnt =
            weights.Averages(1).Select(item => (item.Key, (int)Costs.ToShort(item.Row[0])));
        HashTableBuilder.SetScalars(sections, ContextModel.TrustSection, learnt);
    }

    private void Learn(Sample sample, ulong seed)
    {
        ModelTables model = folds[sample.Fold];
        work.Sentence.Load(sample.Atoms);
        cascades[sample.Fold].Propose(work);
        oracle.Load(new PretendVocabulary(work, model, seed).Advise(sample), model);
        new VocabularyRecognizer(model, null, CascadePlan.TrustedGain).Propose(work);

        Dictionary<int, ulong[]> features = Weigh(model);
        var stored = new StoredWeights(model.Context!, work.Weights);
        work.Scorer.Score(stored, model.FeatureScope, work.Chunker.Gaps, Lenient);
        rivals.Find(work, new ContextCosts<StoredWeights>(stored, model.FeatureScope, work.Scorer), oracle, Margin);
        foreach ((int edge, ulong[] keys) in features)
        {
            int by = rivals.Fear.Words.Count(edge) - rivals.Hope.Words.Count(edge);
            Array.ForEach(keys, key => weights.Move(key, by));
        }
    }

    // Adds the weights so far to each advised edge, and returns its features.
    private Dictionary<int, ulong[]> Weigh(ModelTables model)
    {
        var extractor = new AdviceFeatures(model, work.Lattice, new bool[Sentence.Positions]);
        var features = new Dictionary<int, ulong[]>();
        foreach (int index in work.Lattice.Advised)
        {
            var keys = new Buffer<ulong>();
            extractor.Extract(new KeySink(keys), work.Lattice[index]);
            work.Lattice.Advise(index, -weights.Sum(keys.Span));
            features[index] = keys.Span.ToArray();
        }

        return features;
    }
}
