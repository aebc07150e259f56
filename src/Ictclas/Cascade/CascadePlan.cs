using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade;

/// <summary>Assembles a cascade. This is the one place that asks which layers are on.</summary>
internal static class CascadePlan
{
    // How far from its best analysis a layer still proposes. Learnt costs can judge a doubtful candidate; the word HMM
    // alone cannot.
    private const int PlainRoleBeam = 2 * Cost.PerNat;
    private const int PlainChunkBeam = 0;
    private const int LearntRoleBeam = 4 * Cost.PerNat;
    private const int LearntChunkBeam = 4 * Cost.PerNat;

    public static LayerCascade For(ModelTables model, Layers layers, int paths) =>
        layers.HasFlag(Layers.Context) && model.Context is not null
            ? Gated(model, layers, paths, new ContextDecoder(model))
            : Plain(model, layers, paths);

    /// <summary>Proposes as the finished model will, from one that has its gates but no weights yet.</summary>
    public static LayerCascade ForLearning(ModelTables model) =>
        Gated(model, Layers.All, NBest.Usual, new HmmDecoder(model, prunes: false));

    private static LayerCascade Plain(ModelTables model, Layers layers, int paths)
    {
        IRecognizer[] recognizers = RecognizersOf(model, layers, PlainRoleBeam, PlainChunkBeam);

        // Recognizers want every surviving path, so then the pruning waits until they have run.
        bool prunesLater = recognizers.Length > 0;
        var rough = new OpenRoughStep(model, paths, prunesLater ? Cost.Infinite : HmmDecoder.Beam);
        return new LayerCascade(model, rough, recognizers, new HmmDecoder(model, prunesLater));
    }

    private static LayerCascade Gated(ModelTables model, Layers layers, int paths, IDecoder decoder)
    {
        IRecognizer[] recognizers =
        [
            .. RecognizersOf(model, layers, LearntRoleBeam, LearntChunkBeam),
            new ListRecognizer(model.Lexicon),
        ];
        var rough = new GatedRoughStep(model, paths, [.. recognizers, decoder]);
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
