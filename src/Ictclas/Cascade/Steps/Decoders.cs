using Ictclas.Cascade.Context;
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
            work.Shortlist.PruneRough(work.Lattice, Beam);
        }

        work.FindPath(model.Bigrams, new HmmCosts(model.Bigrams));
    }

    public void Tag(Workspace work) =>
        work.Tagger.Tag(model.Tags, model.Lexicon, new HmmTagWeights(model.Tags), work.Lattice, work.Path);

    public int CostOfPath(Workspace work) => work.Path.Cost(work.Lattice, new HmmCosts(model.Bigrams));
}

/// <summary>Layers 8 and 9 with the context layer's costs added.</summary>
internal sealed class ContextDecoder(ModelTables model, Layers layers) : IDecoder
{
    // Format 2 has larger weights.
    private static readonly Strictness FirstFormat = new(Beam: 8 * Cost.PerNat);
    private static readonly Strictness SecondFormat = new(
        Beam: 12 * Cost.PerNat,
        NameRoom: 4 * Cost.PerNat,
        ChunkRoom: 16 * Cost.PerNat,
        ListedRoom: 24 * Cost.PerNat);

    private readonly ContextModel context = model.Context!;
    private readonly TagWeightTables tagWeights = model.TagWeights!;
    private readonly Strictness strictness = model.Context!.IsFirstFormat ? FirstFormat : SecondFormat;

    public void Prefetch(Workspace work) => context.Grams.Locate(work.Sentence, work.Probes);

    public void ChooseWords(Workspace work)
    {
        context.Grams.Score(work.Sentence, work.Probes.Span, work.Scorer.Boundaries);
        work.Features.Clear();
        var weights = new StoredWeights(context, work.Features);
        work.Scorer.Score(weights, work.Lattice, model.Lexicon, work.Shortlist, strictness);
        work.FindPath(model.Bigrams, CostsOf(work));
    }

    public void Tag(Workspace work)
    {
        var weights = new ContextTagWeights(tagWeights, work.Probes);
        work.Tagger.Tag(model.Tags, model.Lexicon, weights, work.Lattice, work.Path);
        model.LoneNames?.Mark(work.Path, work.Lattice, model.Lexicon.Entries.Span, layers);
    }

    public int CostOfPath(Workspace work) => work.Path.Cost(work.Lattice, CostsOf(work));

    private ContextCosts<StoredWeights> CostsOf(Workspace work) =>
        new(new StoredWeights(context, work.Features), model.Lexicon, work.Lattice);
}
