using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade;

/// <summary>The layers in the paper's order, over the sentence in a workspace.</summary>
internal sealed class LayerCascade
{
    // How far from its best analysis a layer still proposes. Context costs can judge a doubtful candidate; the word HMM alone cannot.
    private const int NarrowBeam = 2 * Cost.PerNat;
    private const int WideBeam = 4 * Cost.PerNat;
    private const int ChunkBeam = 4 * Cost.PerNat;

    // How far from the best path a word is still worth its transitions.
    private const int HmmBeam = 5 * Cost.PerNat;
    private const int ContextBeam = 8 * Cost.PerNat;

    private readonly RoleModel[] recognizers;
    private readonly ChunkModel? chunks;
    private readonly ContextModel? context;
    private readonly FlatArray<GateRow> gates;
    private readonly bool proposes;

    public LayerCascade(ModelTables model, Layers layers, int nBest)
    {
        Model = model;
        Paths = nBest;
        recognizers = [.. model.Roles.FindAll(roles => (layers & roles.Set.Layer) != 0)];
        chunks = (layers & Layers.Chunk) != 0 ? model.Chunks : null;

        // While the context layer is being learnt, a model has its gates but none of its weights.
        (context, gates) = (layers & Layers.Context) != 0 ? (model.Context, model.Gates) : default;
        proposes = recognizers.Length > 0 || chunks is not null || ForContext;
    }

    public ModelTables Model { get; }

    /// <summary>How many rough paths survive in each clause.</summary>
    public int Paths { get; }

    private int RoleBeam => ForContext ? WideBeam : NarrowBeam;

    private bool ForContext => gates.Length > 0;

    public void Segment(Workspace work)
    {
        Propose(work);
        Decode(work);
    }

    public void Propose(Workspace work)
    {
        CutRoughly(work);
        foreach (RoleModel recognizer in recognizers)
        {
            ProposeNames(recognizer, work);
        }

        ProposeWords(work);
    }

    public void CutRoughly(Workspace work)
    {
        Model.Rough.Build(work.Sentence, work.Lattice, work.Finder, work.NBest, Paths, listed: ForContext, proposes ? Cost.Infinite : HmmBeam);
        if (!ForContext)
        {
            work.Gate.OpenAll(work.Lattice);
            return;
        }

        work.Gate.Open(gates.Span, work.Lattice);
        Prefetch(work);
    }

    public void ProposeNames(RoleModel recognizer, Workspace work)
    {
        foreach (Stretch stretch in work.Gate[recognizer.Set.Index])
        {
            work.Trellis.Run(recognizer, work.Lattice, stretch, RoleBeam);
            work.RolesTagged?.Invoke(recognizer);
            work.Matcher.Propose(recognizer, work.Trellis, work.Sentence, work.Lattice, RoleBeam);
        }
    }

    public void ProposeWords(Workspace work)
    {
        work.Chunker.Gaps.Clear();
        foreach (Stretch stretch in chunks is null ? [] : work.Gate[Gate.ChunkLane])
        {
            work.Chunker.Propose(chunks!, Model.Lexicon, work.Sentence, work.Lattice, stretch, ForContext ? ChunkBeam : 0);
        }

        if (ForContext)
        {
            ContextScorer.ProposeListed(work.Lattice, Model.Lexicon.Entries.Span);
        }
    }

    public void Decode(Workspace work)
    {
        if (context is null)
        {
            if (proposes && work.Lattice.Edges.Count == work.Lattice.RoughCount)
            {
                work.Shortlist.PruneRough(work.Lattice, HmmBeam);
            }

            var hmm = new HmmCosts(Model.Bigrams);
            work.Search.Decode(work.Lattice, Contenders(work), ref hmm, work.Path);
            return;
        }

        var weights = new StoredWeights(context);
        context.Grams.Score(work.Sentence, work.Probes.Span, work.Scorer.Boundaries);
        work.Scorer.ScoreGaps(ref weights, work.Lattice, work.Chunker.Gaps.Span);
        work.Scorer.ScoreEdges(ref weights, work.Sentence, work.Lattice, Model.Lexicon.Entries.Span, work.Shortlist, ContextBeam);
        var costs = new ContextCosts(context, Model.Bigrams, Model.Lexicon, work.Sentence, work.Lattice);
        work.Search.Decode(work.Lattice, Contenders(work), ref costs, work.Path);
    }

    public int CostOfPath(Workspace work) => context is null
        ? work.Path.Cost(work.Lattice, new HmmCosts(Model.Bigrams))
        : work.Path.Cost(work.Lattice, new ContextCosts(context, Model.Bigrams, Model.Lexicon, work.Sentence, work.Lattice));

    public void Tag(Workspace work)
    {
        if (context is null)
        {
            var hmm = new HmmTagWeights(Model.Tags);
            work.Tagger.Tag(Model.Tags, Model.Lexicon, ref hmm, work.Sentence, work.Lattice, work.Path);
            return;
        }

        var weights = new ContextTagWeights(Model.TagWeights!, work.Probes);
        work.Tagger.Tag(Model.Tags, Model.Lexicon, ref weights, work.Sentence, work.Lattice, work.Path);
    }

    // Much of the time goes in waiting for memory, so what the later layers will read is asked for early.
    private void Prefetch(Workspace work)
    {
        foreach (RoleModel recognizer in recognizers)
        {
            foreach (Stretch stretch in work.Gate[recognizer.Set.Index])
            {
                recognizer.Prefetch(work.Lattice, stretch);
            }
        }

        foreach (Stretch stretch in chunks is null ? [] : work.Gate[Gate.ChunkLane])
        {
            Chunker.Prefetch(chunks!, Model.Lexicon, work.Lattice, stretch);
        }

        context?.Grams.Locate(work.Sentence, work.Probes);
    }

    private ReadOnlySpan<int> Contenders(Workspace work)
    {
        ReadOnlySpan<int> order = work.Shortlist.Order(work.Lattice);
        work.Prefetcher.Run(work.Lattice, order, Model.Bigrams);
        return order;
    }
}
