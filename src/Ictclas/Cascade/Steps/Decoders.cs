using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>Layers 8 and 9 as the paper has them.</summary>
/// <param name="model">The tables.</param>
/// <param name="prunes">Whether rough segmentation has left its pruning to this step.</param>
internal sealed class HmmDecoder(ModelTables model, bool prunes) : IDecoder
{
    /// <summary>How far from the best path a word is still worth its transitions.</summary>
    public const int Beam = 5 * Cost.PerNat;

    public void ChooseWords(Workspace work)
    {
        if (prunes && !work.Lattice.HasCandidates)
        {
            work.Shortlist.TakeRough(work.Lattice, default(UnigramCosts), Beam);
        }
        else
        {
            work.Shortlist.TakeVisible(work.Lattice);
        }

        work.FindPath(model.Bigrams, new HmmCosts(model.Bigrams));
    }

    public void Tag(Workspace work) =>
        work.Tagger.Tag(model.Tags, model.Lexicon, new HmmTagWeights(model.Tags), templates: default);

    public int CostOfPath(Workspace work) => work.Path.Cost(work.Lattice, new HmmCosts(model.Bigrams));
}

/// <summary>Layers 8 and 9 with the context layer's costs added.</summary>
internal sealed class ContextDecoder(ModelTables model, Layers layers) : IDecoder
{
    private readonly ContextModel context = model.Context!;

    public bool HasLastPass => model.Entities is not null;

    public void Begin(Workspace work)
    {
        if (work.Sentence.IsSettled)
        {
            work.Weights.TakeGrams(work.FirstPass.Pairs);
            context.Grams.Prefetch(work.Sentence);
        }
        else
        {
            work.Weights.LocateGrams(context.Grams, work.Sentence);
        }
    }

    public void ChooseWords(Workspace work)
    {
        work.Scorer.Score(WeightsIn(work), model.FeatureScope, work.Chunker.Gaps, model.Profile.Strictness);
        work.FindPath(model.Bigrams, CostsIn(work));
    }

    public void Tag(Workspace work) => work.TagInContext(model);

    public void JudgeNames(Workspace work, ReadOnlySpan<char> text, Detail detail)
    {
        if (model.Entities is not null)
        {
            work.LastPass.Run(model.Entities, text, layers, onlyForTags: detail < Detail.Entities);
        }
        else if (model.LoneNames is not null && detail == Detail.Entities)
        {
            work.LoneNames.Find(model.LoneNames, work.Tagger.Tags, model.Lexicon.Entries.Span, layers);
        }
    }

    public int CostOfPath(Workspace work) =>
        work.Path.Cost(work.Lattice, CostsIn(work)) + work.Scorer.RewardsIn(0, work.Lattice.Length);

    public int AddedTo(Workspace work, int edge) => work.Lattice[edge] is { IsCompound: false } word
        ? work.Scorer.AddedTo(edge) + work.Scorer.RewardsIn(word.Start, word.End)
        : 0;

    private StoredWeights WeightsIn(Workspace work) => new(context, work.Weights);

    private ContextCosts<StoredWeights> CostsIn(Workspace work) =>
        new(WeightsIn(work), model.FeatureScope, work.Scorer);
}
