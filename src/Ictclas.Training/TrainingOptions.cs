using System.Text;

namespace Ictclas.Training;

/// <summary>
/// What a model learns from. Each item is a path; lists may have any layout that a user dictionary may.
/// </summary>
public sealed class TrainingOptions
{
    /// <summary>Tagged text in the People's Daily format.</summary>
    public required IReadOnlyList<string> Corpora { get; init; }

    /// <summary>
    /// Text in the same format that a model has labelled, a file for each genre. It counts for less than the corpora,
    /// and teaches when a brand or an abbreviation is a name, as in <c>[腾讯/nz]nt</c>.
    /// </summary>
    public IReadOnlyList<string> Silver { get; init; } = [];

    /// <summary>
    /// Labelled text that counts for nearly as much as the corpora. A file may mark everything, as they do, or only
    /// words, or only names; training assumes nothing about the rest.
    /// </summary>
    public IReadOnlyList<string> Labels { get; init; } = [];

    /// <summary>Lists with a name, a tab and its kind on each line. They propose names, and never decide.</summary>
    public IReadOnlyList<string> Gazetteers { get; init; } = [];

    /// <summary>
    /// Lists of ordinary words, with no names. They tell which of the gazetteers' names are words too.
    /// </summary>
    public IReadOnlyList<string> PlainWords { get; init; } = [];

    /// <summary>Words that follow the corpus's standard, with tags. They join the dictionary.</summary>
    public IReadOnlyList<string> Words { get; init; } = [];

    /// <summary>Word lists of another standard. The context layer learns how far to trust them.</summary>
    public IReadOnlyList<string> Evidence { get; init; } = [];

    /// <summary>OpenCC's character tables. With none, the model folds characters as the shipped one does.</summary>
    public IReadOnlyList<string> Variants { get; init; } = [];

    /// <summary>Chinese personal names; an entry tagged <c>nrf</c> is foreign, and <c>nrj</c> Japanese.</summary>
    public IReadOnlyList<string> Persons { get; init; } = [];

    /// <summary>Foreign personal names.</summary>
    public IReadOnlyList<string> Transliterations { get; init; } = [];

    /// <summary>Japanese personal names.</summary>
    public IReadOnlyList<string> Japanese { get; init; } = [];

    /// <summary>Place names.</summary>
    public IReadOnlyList<string> Places { get; init; } = [];

    /// <summary>Organization names.</summary>
    public IReadOnlyList<string> Organizations { get; init; } = [];

    /// <summary>The layers to train. All by default.</summary>
    public Layers Layers { get; init; } = Layers.All;

    /// <summary>Whether to train a somewhat worse model in much less time, for experiments.</summary>
    public bool Quick { get; init; }
    /// <summary>The encoding of every file; null to detect each one's.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>Whether undecodable bytes become U+FFFD rather than an error.</summary>
    public bool ReplaceInvalid { get; init; }

    /// <summary>
    /// For Zhou's comparison: keep the chunker's most frequent contexts, as many as errors would select.
    /// </summary>
    public bool ChunkContextsByFrequency { get; init; }

    /// <summary>Hears of the labels that were ignored, in a line for each file.</summary>
    public Action<string>? Warn { get; init; }

    internal void Check()
    {
        Arguments.CheckItems(Corpora);
        Arguments.CheckItems(Silver);
        Arguments.CheckItems(Labels);
        Arguments.CheckItems(Gazetteers);
        Arguments.CheckItems(PlainWords);
        Arguments.CheckItems(Words);
        Arguments.CheckItems(Evidence);
        Arguments.CheckItems(Variants);
        Arguments.CheckItems(Persons);
        Arguments.CheckItems(Transliterations);
        Arguments.CheckItems(Japanese);
        Arguments.CheckItems(Places);
        Arguments.CheckItems(Organizations);
    }
}

/// <summary>How far training has come.</summary>
/// <param name="Stage">What it is doing, in words.</param>
/// <param name="Fraction">Roughly how much of the whole is done, from 0 to 1.</param>
public readonly record struct TrainingProgress(string Stage, double Fraction);
