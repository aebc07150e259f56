namespace Ictclas;

/// <summary>How large the tokens of a name are.</summary>
public enum Granularity
{
    /// <summary>A personal name is one token, a compound is several: 王小明 在 中国 人民 银行.</summary>
    Normal,

    /// <summary>The corpus's own standard, with the surname apart: 王 小明 在 中国 人民 银行.</summary>
    Fine,

    /// <summary>A compound is one token too: 王小明 在 中国人民银行.</summary>
    Coarse,
}

/// <summary>The names of tags. A tag of the user's own is the same in all but Universal, where it is a noun.</summary>
public enum TagScheme
{
    /// <summary>The 42 tags of the Peking University corpus, with <c>xu</c>, <c>xe</c> and <c>xm</c>.</summary>
    Pku,

    /// <summary>Their first level: <c>n</c> for every noun, <c>v</c> for every verb.</summary>
    PkuLevel1,

    /// <summary>The tags of Universal Dependencies, chosen by a word's tag, its spelling and its neighbours.</summary>
    Universal,

    /// <summary>ICT's second level, which NLPIR uses: <c>nrf</c>, <c>vshi</c>, <c>ude1</c>, <c>wj</c>.</summary>
    Ict,

    /// <summary>ICT's first level: the first letters of those.</summary>
    IctLevel1,
}

/// <summary>The settings of a <see cref="LexicalAnalyzer"/>.</summary>
public sealed record AnalyzerOptions
{
    /// <summary>The largest <see cref="NBest"/>.</summary>
    public const int MaxNBest = Cascade.Rough.NBest.Most;
    /// <summary>Null for <see cref="LexicalModel.Default"/>. The caller disposes any other.</summary>
    public LexicalModel? Model { get; init; }

    /// <summary>The layers to run, of those that the model has. All by default.</summary>
    public Layers Layers { get; init; } = Layers.All;

    /// <summary>
    /// How many rough segmentations of each clause the later layers see, from 1 to 64. The default is 8.
    /// </summary>
    public int NBest { get; init; } = Cascade.Rough.NBest.Usual;

    /// <summary>
    /// Whether the first pass cuts alone, which is several times as fast and somewhat less accurate. Tags and the
    /// user's lists still work. Entities are then single words, and <see cref="Layers"/> and <see cref="NBest"/>
    /// play no part.
    /// </summary>
    public bool Fast { get; init; }

    /// <summary>How large the tokens of a name are.</summary>
    public Granularity Granularity { get; init; }

    /// <summary>The names of tags.</summary>
    public TagScheme TagScheme { get; init; }

    /// <summary>Words that overrule the model. Where two have the same word, the later counts.</summary>
    public IReadOnlyList<UserDictionary> UserDictionaries { get; init; } = [];

    /// <summary>Word lists that only advise the model. A dictionary overrules them.</summary>
    public IReadOnlyList<UserVocabulary> Vocabularies { get; init; } = [];

    internal static void Check(AnalyzerOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        Arguments.CheckItems(options.UserDictionaries);
        Arguments.CheckItems(options.Vocabularies);
        if (options.NBest is < 1 or > MaxNBest)
        {
            throw new ArgumentOutOfRangeException(nameof(options), options.NBest, "NBest must be from 1 to 64.");
        }

        bool knownGranularity = options.Granularity is Granularity.Normal or Granularity.Fine or Granularity.Coarse;
        bool knownScheme = options.TagScheme
            is TagScheme.Pku or TagScheme.PkuLevel1 or TagScheme.Universal or TagScheme.Ict or TagScheme.IctLevel1;
        if ((options.Layers & ~Layers.All) != 0 || !knownGranularity || !knownScheme)
        {
            const string Message = "Layers, Granularity or TagScheme has no such value.";
            throw new ArgumentOutOfRangeException(nameof(options), Message);
        }
    }
}
