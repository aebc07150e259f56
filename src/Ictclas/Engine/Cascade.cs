using Ictclas.Chunks;
using Ictclas.Context;
using Ictclas.Roles;
using Ictclas.Storage;
using Ictclas.Tags;
using Ictclas.Words;

namespace Ictclas.Engine;

/// <summary>The layers in the paper's order, over the sentence in a workspace.</summary>
internal sealed class Cascade
{
    // How far from its best analysis a layer still proposes. Context costs can judge a doubtful candidate; the word HMM alone cannot.
    private static readonly int NarrowBeam = Tune.Get("Narrow", 2 * Cost.PerNat);
    private static readonly int WideBeam = Tune.Get("Wide", 7 * Cost.PerNat);
    private static readonly int ChunkBeam = Tune.Get("ChunkBeam", 5 * Cost.PerNat);

    private readonly RoleModel[] recognizers;
    private readonly ChunkModel? chunks;
    private readonly ContextModel? context;
    private readonly bool wide;
    private readonly int nBest;

    public Cascade(ModelTables model, Layers layers, int nBest)
    {
        Model = model;
        this.nBest = nBest;
        recognizers = [.. model.Roles.FindAll(roles => (layers & roles.Set.Layer) != 0)];
        chunks = (layers & Layers.Chunk) != 0 ? model.Chunks : null;
        context = (layers & Layers.Context) != 0 ? model.Context : null;
        wide = context is not null;
    }

    private Cascade(ModelTables model, int nBest)
        : this(model, Layers.All, nBest) => wide = true;

    public ModelTables Model { get; }

    public IReadOnlyList<RoleModel> Recognizers => recognizers;

    public int RoleBeam => wide ? WideBeam : NarrowBeam;

    /// <summary>Proposes as it will for the context layer, before that has any weights.</summary>
    public static Cascade ForLearningContext(ModelTables model, int nBest) => new(model, nBest);

    public void Segment(Workspace work)
    {
        Propose(work);
        Decode(work);
    }

    public void Propose(Workspace work)
    {
        Model.Rough.Build(work.Sentence, work.Lattice, work.NBest, nBest);
        foreach (RoleModel recognizer in recognizers)
        {
            work.Trellis.Run(recognizer, work.Lattice, RoleBeam);
            work.Matcher.Propose(recognizer, work.Trellis, work.Sentence, work.Lattice, RoleBeam);
        }

        if (chunks is not null)
        {
            work.Chunker.Propose(chunks, Model.Lexicon, work.Sentence, work.Lattice, wide ? ChunkBeam : 0);
        }

        if (wide)
        {
            ContextScorer.ProposeListed(work.Lattice, Model.Lexicon.Entries.Span);
        }
    }

    public ReadOnlySpan<short> ChunkOdds(Workspace work) => chunks is null ? [] : work.Chunker.CutOdds.AsSpan(0, work.Sentence.Length);

    public void Decode(Workspace work)
    {
        if (context is null)
        {
            var hmm = new HmmCosts(Model.Bigrams);
            work.Search.Decode(work.Lattice, ref hmm, work.Path);
            return;
        }

        var weights = new StoredWeights(context);
        context.Grams.Score(work.Sentence, work.Scorer.Boundaries);
        work.Scorer.ScoreGaps(ref weights, work.Lattice, ChunkOdds(work));
        work.Scorer.ScoreEdges(ref weights, work.Sentence, work.Lattice, Model.Lexicon.Entries.Span);
        work.Scorer.Prune(work.Lattice, Model.Lexicon.Entries.Span);
        var costs = new ContextCosts(context, Model.Bigrams, Model.Lexicon, work.Sentence, work.Lattice);
        work.Search.Decode(work.Lattice, ref costs, work.Path);
    }

    public void Tag(Workspace work)
    {
        if (context is null)
        {
            var hmm = new HmmTagWeights(Model.Tags);
            work.Tagger.Tag(Model.Tags, Model.Lexicon, ref hmm, work.Sentence, work.Lattice, work.Path);
            return;
        }

        ContextTagWeights weights = Model.TagWeights;
        work.Tagger.Tag(Model.Tags, Model.Lexicon, ref weights, work.Sentence, work.Lattice, work.Path);
    }
}
