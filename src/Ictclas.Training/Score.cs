namespace Ictclas.Training;

/// <summary>A count of exact matches.</summary>
/// <param name="Right">How many of the analyzer's answers the gold file has too.</param>
/// <param name="Gold">How many the gold file has.</param>
/// <param name="Found">How many the analyzer gave; 0 for a figure that is a recall alone.</param>
public readonly record struct Score(int Right, int Gold, int Found)
{
    /// <summary>In percent.</summary>
    public double Precision => Found == 0 ? 0 : 100.0 * Right / Found;

    /// <summary>In percent.</summary>
    public double Recall => Gold == 0 ? 0 : 100.0 * Right / Gold;

    /// <summary>The harmonic mean of precision and recall, in percent.</summary>
    public double F => Gold + Found == 0 ? 0 : 200.0 * Right / (Gold + Found);
}
