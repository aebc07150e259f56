using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>A word of the corpus, between two positions.</summary>
/// <param name="Start">Its first atom.</param>
/// <param name="End">The atom after its last.</param>
/// <param name="Word">Its id; the id of its class if no dictionary holds it.</param>
/// <param name="Tag">Its tag.</param>
/// <param name="Surname">For a Chinese personal name: the atoms in its surname.</param>
internal readonly record struct GoldWord(int Start, int End, WordId Word, TagId Tag, byte Surname)
{
    /// <summary>The class that it has for a model that does not know it.</summary>
    public WordClass Class { get; init; }

    public int Length => End - Start;

    public WordClass Name => Tag.NameClass;

    public GoldWord Shift(int by) => this with { Start = Start + by, End = End + by };
}

/// <summary>A place or organization of several words, between two positions.</summary>
internal readonly record struct GoldCompound(int Start, int End, WordClass Class);

/// <summary>All that is known of a sentence whose labels mark only its words, or only its names.</summary>
/// <param name="Spans">Those words or names, between positions. A name of no class is of some other kind.</param>
/// <param name="AreWords">Whether they are words.</param>
internal sealed record Constraints(GoldCompound[] Spans, bool AreWords);

/// <summary>A sentence of the corpus, as atoms.</summary>
/// <param name="Atoms">Its text.</param>
/// <param name="Words">Its words, with each Chinese personal name as one.</param>
/// <param name="Compounds">Its brackets over several words.</param>
/// <param name="Genre">As <see cref="GoldLine.Genre"/>.</param>
internal sealed record Sample(Atom[] Atoms, GoldWord[] Words, GoldCompound[] Compounds, int Genre)
{
    public const int Folds = TrainingData.Folds;

    public int Fold { get; init; }

    public Tier Tier { get; init; }

    /// <summary>What is known of it if it has no <see cref="Words"/>.</summary>
    public Constraints? Constraints { get; init; }

    public bool IsSilver => Tier == Tier.Silver;

    public double Weight => WeightOf(Tier);

    public static double WeightOf(Tier tier) =>
        tier switch { Tier.Gold => 1, Tier.Labels => Manifest.LabelWeight, _ => Manifest.SilverWeight };

    public static int HalfOf(int fold) => fold * 2 / Folds;
}
