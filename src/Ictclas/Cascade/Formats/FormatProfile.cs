using Ictclas.Cascade.Features;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Formats;

/// <summary>How far the recognizers look when learnt costs will judge what they find.</summary>
/// <param name="GateFloor">The log odds, in eighths of a nat, above which a gate opens.</param>
/// <param name="RoleBeam">How far from its best role sequence a layer still proposes a name.</param>
/// <param name="ChunkBeam">The same for the chunker.</param>
internal sealed record Reach(short GateFloor, int RoleBeam, int ChunkBeam)
{
    /// <summary>Training looks this widely, to keep the right path in sight.</summary>
    public static Reach Wide { get; } = new(GateFloor: 0, RoleBeam: 4 * Cost.PerNat, ChunkBeam: 4 * Cost.PerNat);
}

/// <summary>Which blocks of dense features a model has weights for.</summary>
internal enum DenseLayout
{
    Basic,
    WithGazetteers,
}

/// <summary>The rules on what a name or a time may hold, beyond those of the first format.</summary>
[Flags]
internal enum NameRules
{
    None = 0,

    /// <summary>A compound may have a part in parentheses, as 星澜（上海）科技有限公司 has.</summary>
    Parentheses = 1,

    /// <summary>Three of a character in a row are laughter or weeping, never a name.</summary>
    NoEchoes = 2,

    /// <summary>A number of 分 is a time only as part of a longer one: in 8点35分, but not in 砍下35分.</summary>
    MinutesNeedHours = 4,
}

/// <summary>
/// All that differs between the model formats. One is chosen when a model is opened, and no layer asks for a version.
/// <b>Never change a released format's profile</b>: its models would no longer give the analysis that they gave.
/// </summary>
internal sealed record FormatProfile
{
    /// <summary>Release 0.1.</summary>
    public static FormatProfile First { get; } = new()
    {
        WordTemplates = default(TemplateSet<Template>).And(1, 12).And(20, 35),
        TagTemplates = default(TemplateSet<TagTemplate>).And(0, 17),
        Reach = Reach.Wide,
        Strictness = new Strictness(Beam: 8 * Cost.PerNat),
    };

    /// <summary>Release 0.2. Its weights are larger, so its beam is wider.</summary>
    public static FormatProfile Second { get; } = First with
    {
        WordTemplates = First.WordTemplates.And(13, 19).And(36, 44),
        TagTemplates = First.TagTemplates.And(18, 27),
        LoneTemplates = First.LoneTemplates.And(0, 11),
        AdviceTemplates = First.AdviceTemplates.And(0, 8),
        NameRules = NameRules.Parentheses | NameRules.NoEchoes,
        Reach = new Reach(GateFloor: 4, RoleBeam: 3 * Cost.PerNat, ChunkBeam: 4 * Cost.PerNat),
        Strictness = new Strictness(Beam: 12 * Cost.PerNat)
        {
            NameRoom = 4 * Cost.PerNat,
            ChunkRoom = 16 * Cost.PerNat,
            ListedRoom = 24 * Cost.PerNat,
        },
    };

    /// <summary>Release 0.3: gazetteers, a last pass over entities in place of the lone names, and tuning.</summary>
    public static FormatProfile Third { get; } = Second with
    {
        WordTemplates = Second.WordTemplates.And(45, 49),
        DenseFeatures = DenseLayout.WithGazetteers,
        TagTemplates = Second.TagTemplates.And(28, 28),
        LoneTemplates = default,
        SpanTemplates = Second.SpanTemplates.And(0, 41),
        CorrectionTemplates = Second.CorrectionTemplates.And(0, 32),
        NameRules = Second.NameRules | NameRules.MinutesNeedHours,
    };

    /// <summary>The format that the trainer writes.</summary>
    public static FormatProfile Current => Of(ModelFile.Version);

    public required TemplateSet<Template> WordTemplates { get; init; }

    public required TemplateSet<TagTemplate> TagTemplates { get; init; }

    public TemplateSet<LoneTemplate> LoneTemplates { get; init; }

    public TemplateSet<AdviceTemplate> AdviceTemplates { get; init; }

    public TemplateSet<SpanTemplate> SpanTemplates { get; init; }

    /// <summary>Empty for a format that cannot be tuned.</summary>
    public TemplateSet<CorrectionTemplate> CorrectionTemplates { get; init; }

    public DenseLayout DenseFeatures { get; init; }

    public NameRules NameRules { get; init; }

    public required Reach Reach { get; init; }

    public required Strictness Strictness { get; init; }

    public static FormatProfile Of(int version) => version switch
    {
        1 => First,
        2 => Second,
        3 => Third,
        _ => throw new ArgumentOutOfRangeException(nameof(version)),
    };
}
