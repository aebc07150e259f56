namespace Ictclas.Training;

/// <summary>How much work training does. A share is the most of a silver genre, as a multiple of the average.</summary>
/// <param name="Epochs">The perceptrons' passes.</param>
/// <param name="ScoutEpochs">The same for the two models whose errors teach the last pass.</param>
/// <param name="SilverShare">What each of those passes reads.</param>
/// <param name="GateShare">What the gates learn from.</param>
/// <param name="ChunkShare">What the chunker learns from.</param>
/// <param name="SelectsByErrors">Whether the chunker's contexts may be selected by errors, which is slow.</param>
internal sealed record Effort(
    int Epochs,
    int ScoutEpochs,
    double SilverShare,
    double GateShare,
    double ChunkShare,
    bool SelectsByErrors)
{
    /// <summary>Whether the perceptrons run twice, in different orders, and the model has their mean.</summary>
    public bool RunsTwice { get; init; }

    public static Effort Full { get; } =
        new(Epochs: 6, ScoutEpochs: 3, SilverShare: 0.8, GateShare: 1, ChunkShare: 0.5, SelectsByErrors: true)
        {
            RunsTwice = true,
        };

    public static Effort Quick { get; } =
        new(Epochs: 2, ScoutEpochs: 1, SilverShare: 0.5, GateShare: 0.25, ChunkShare: 0.25, SelectsByErrors: false);
}
