using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;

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

    /// <summary>The class of name that a bracket round it alone gives it, or none.</summary>
    public WordClass LoneName { get; init; }

    public int Length => End - Start;

    public WordClass Name => Tag.NameClass;

    public GoldWord Shift(int by) => this with { Start = Start + by, End = End + by };
}

/// <summary>A place or organization of several words, between two positions.</summary>
internal readonly record struct GoldCompound(int Start, int End, WordClass Class);

/// <summary>A sentence of the corpus, as atoms.</summary>
/// <param name="Atoms">Its text.</param>
/// <param name="Words">Its words, with each Chinese personal name as one.</param>
/// <param name="Compounds">Its brackets over several words.</param>
/// <param name="Genre">As <see cref="GoldLine.Genre"/>.</param>
internal sealed record Sample(Atom[] Atoms, GoldWord[] Words, GoldCompound[] Compounds, int Genre)
{
    public const int Folds = 10;

    public const double SilverWeight = Manifest.SilverWeight;

    public int Fold { get; init; }

    public bool IsSilver => Genre > 0;

    public double Weight => IsSilver ? SilverWeight : 1;

    public static int HalfOf(int fold) => fold * 2 / Folds;
}
