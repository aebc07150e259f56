namespace Ictclas.Cascade.Lattices;

/// <summary>
/// How far the layers may overrule the first pass, in its eighths of a nat. A candidate that goes further all but never
/// wins, so it is not worth its features. These are part of format 3, as a profile's beams are.
/// </summary>
internal static class Strain
{
    /// <summary>What the search charges for each eighth of a nat that a path overrules: as much again.</summary>
    public const int Price = 2;

    public const int OfName = 24;
    public const int OfNewWord = 20;

    /// <summary>A word is a piece of a name only if a cut beside it has lower odds than this.</summary>
    public const int ToOpenNames = 16;

    /// <summary>The same for a piece of any other new word.</summary>
    public const int ToOpenChunks = 16;
}
