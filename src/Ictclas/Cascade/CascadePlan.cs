using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Vocabularies;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade;

/// <summary>Assembles a cascade. This is the one place that asks which layers are on.</summary>
internal static class CascadePlan
{
    /// <summary>
    /// A vocabulary's head start for each atom of an entry, to which the model's learnt trust is added.
    /// </summary>
    public const int TrustedGain = 2 * Cost.PerNat;

    /// <summary>The whole head start, for a model that has learnt no trust.</summary>
    private const int FixedGain = 9 * Cost.PerNat;

    /// <summary>The whole head start without the context layer, where costs are much smaller.</summary>
    private const int PlainGain = Cost.PerNat / 2;

    // How far from its best analysis a layer still proposes. Learnt costs can judge a doubtful candidate; the word HMM
    // alone cannot.
    private const int PlainRoleBeam = 2 * Cost.PerNat;
    private const int PlainChunkBeam = 0;

    public static LayerCascade For(ModelTables model, Layers layers, int paths)
    {
        bool learns = layers.HasFlag(Layers.Context);
        LayerCascade cascade = learns && model.Context is not null
            ? Gated(model, layers, paths, model.Profile.Reach, new ContextDecoder(model, layers))
            : Plain(model, layers, paths);
        return learns
            ? cascade with { Layers = layers, FirstPass = model.Gaps, Corrections = model.Corrections }
            : cascade;
    }

    /// <summary>The first pass alone. A model that has none runs without any layer instead.</summary>
    public static LayerCascade Fast(ModelTables model)
    {
        if (model.Gaps is null)
        {
            return Plain(model, Layers.None, NBest.Usual);
        }

        var step = new FastStep(model);
        return new LayerCascade(model, step, [], step)
        {
            Layers = Layers.All,
            Corrections = model.Corrections is CorrectionModel tuned ? tuned with { CutTopic = Topic.FastCut } : null,
        };
    }

    /// <summary>Proposes as the finished model will, from one that has its gates but no weights yet.</summary>
    public static LayerCascade ForLearning(ModelTables model) =>
        Gated(model, Layers.All, NBest.Usual, Reach.Wide, new HmmDecoder(model, prunes: false));

    private static LayerCascade Plain(ModelTables model, Layers layers, int paths)
    {
        IRecognizer[] recognizers = RecognizersOf(model, layers, PlainRoleBeam, PlainChunkBeam);

        // Recognizers want every surviving path, so then the pruning waits until they have run.
        bool prunesLater = recognizers.Length > 0;
        var rough = new OpenRoughStep(model, paths, prunesLater ? Cost.Infinite : HmmDecoder.Beam);
        var vocabularies = new VocabularyRecognizer(model, null, PlainGain);
        return new LayerCascade(model, rough, [.. recognizers, vocabularies], new HmmDecoder(model, prunesLater));
    }

    private static LayerCascade Gated(ModelTables model, Layers layers, int paths, Reach reach, IDecoder decoder)
    {
        ScalarTable? trust = model.Context?.Trust;
        IRecognizer[] recognizers =
        [
            .. RecognizersOf(model, layers, reach.RoleBeam, reach.ChunkBeam),
            new GazetteerRecognizer(layers & model.Layers),
            new ListRecognizer(model.Lexicon),
            new VocabularyRecognizer(model, trust, trust is null ? FixedGain : TrustedGain),
        ];
        var rough = new GatedRoughStep(model, paths, reach.GateFloor, recognizers);
        return new LayerCascade(model, rough, recognizers, decoder);
    }

    private static IRecognizer[] RecognizersOf(ModelTables model, Layers layers, int roleBeam, int chunkBeam)
    {
        var recognizers = new List<IRecognizer>();
        foreach (RoleModel roles in model.Roles)
        {
            if (layers.HasFlag(roles.Set.Layer))
            {
                recognizers.Add(new NameRecognizer(roles, roleBeam));
            }
        }

        if (layers.HasFlag(Layers.Chunk) && model.Chunks is not null)
        {
            recognizers.Add(new ChunkRecognizer(model.Chunks, model.Lexicon, chunkBeam));
        }

        return [.. recognizers];
    }
}
