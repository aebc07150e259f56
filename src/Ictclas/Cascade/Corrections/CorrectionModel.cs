using System.Text;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// What tuning has added to a model. The cascade's own tables stay as they were, and this corrects what it decides.
/// </summary>
/// <param name="Lexicon">The model's words.</param>
/// <param name="Spelling">Its folding.</param>
/// <param name="Tags">Its tags.</param>
/// <param name="Templates">The features that its format has.</param>
internal sealed record CorrectionModel(
    Lexicon Lexicon, Spelling Spelling, TagModel Tags, TemplateSet<CorrectionTemplate> Templates)
{
    public const string WeightSection = "tuning.weights";
    public const string WordSection = "tuning.words";
    public const string TagSection = "tuning.tags";

    private static readonly string[] CueSections =
        ["tuning.cut-cues", "tuning.name-cues", "tuning.tag-cues", "tuning.fast-cues"];

    /// <summary>By <see cref="Topic"/>; null where the labels had nothing to correct.</summary>
    public CueSet?[] Cues { get; init; } = new CueSet?[CueSections.Length];

    /// <summary>Whose cuts it corrects: the cascade's, or the first pass's.</summary>
    public Topic CutTopic { get; init; } = Topic.Cut;

    public LabelledWords Words { get; init; }

    /// <summary>The labels' tags that the model lacks. As answers, they follow the model's own.</summary>
    public string[] OwnTags { get; init; } = [];

    public IJudge? Judge { get; init; }

    /// <summary>False if the labels had only cuts to correct.</summary>
    public bool CorrectsNamesOrTags => Cues[(int)Topic.Name] is not null || Cues[(int)Topic.Tag] is not null;

    public static string CueSection(Topic topic) => CueSections[(int)topic];

    public CorrectionModel Read(Sections sections) => this with
    {
        Cues = Array.ConvertAll(
            CueSections, name => sections.Has(name) ? new CueSet(sections.Get<ulong>(name)) : (CueSet?)null),
        Words = new LabelledWords(new ScalarTable(sections, WordSection)),
        OwnTags =
            Encoding.UTF8.GetString(sections.Bytes(TagSection).Span).Split('\n', StringSplitOptions.RemoveEmptyEntries),
        Judge = new StoredJudge(new ScalarTable(sections, WeightSection)),
    };

    private sealed class StoredJudge(ScalarTable weights) : IJudge
    {
        public int Choose(Question question) => question.Options.Length > 1 ? question.Cheapest(weights) : 0;
    }
}

/// <summary>The words of the user's labels, and their beginnings, by the keys of their atoms' codes.</summary>
/// <param name="Table">
/// For each key: <see cref="GoesOn"/>, and a bit for each fold of the labels that has the word.
/// </param>
/// <param name="Hidden">In tuning: the bit of the fold that is being learnt from, whose words must seem new.</param>
internal readonly record struct LabelledWords(ScalarTable Table, int Hidden = 0)
{
    public const int Longest = 8;
    public const int Folds = 10;

    /// <summary>Set for the beginning of a longer word.</summary>
    public const int GoesOn = 1 << Folds;

    public bool IsWord(int value) => (value & (GoesOn - 1) & ~Hidden) != 0;
}
