namespace Ictclas.Training;

/// <summary>What <see cref="Tuner"/> learns from.</summary>
public sealed class TuningOptions
{
    /// <summary>The paths of labelled files, in any layout that <see cref="Evaluator"/> reads.</summary>
    public required IReadOnlyList<string> Labels { get; init; }

    /// <summary>The model to start from, which may have been tuned before. Null for the embedded one.</summary>
    public LexicalModel? Model { get; init; }

    /// <summary>How to read the files. Null to detect each one's encoding.</summary>
    public Decoding? Decoding { get; init; }
}

/// <summary>How tuning went.</summary>
public sealed class TuningReport
{
    internal TuningReport()
    {
    }

    /// <summary>How many labelled texts the files have.</summary>
    public int Lines { get; internal init; }

    /// <summary>
    /// How many of them a trial kept back, to measure on; 0 if there are too few. The model has learnt these too.
    /// </summary>
    public int KeptBack { get; internal init; }

    /// <summary>The figures on those before tuning, by the names that <see cref="Evaluator"/> gives them.</summary>
    public IReadOnlyDictionary<string, Score> Before { get; internal init; } = new Dictionary<string, Score>();

    /// <summary>The same figures after the trial had learnt from the other texts.</summary>
    public IReadOnlyDictionary<string, Score> After { get; internal init; } = new Dictionary<string, Score>();

    /// <summary>The texts that the model still gets wrong, each as <c>file:line: cause</c>.</summary>
    public IReadOnlyList<string> Unlearnt { get; internal init; } = [];

    /// <summary>What the files have that was ignored, each as <c>file: cause</c>.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];
}
