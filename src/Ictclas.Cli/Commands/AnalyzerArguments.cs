
namespace Ictclas.Cli.Commands;

/// <summary>The options that make an analyzer, which several commands share.</summary>
internal sealed class AnalyzerArguments(Subcommand command, Granularity usual = Granularity.Normal)
{
    private readonly Func<string?> model =
        command.Text("--model", "FILE", "A model from `ictclas train`, instead of the embedded one.");
    private readonly Func<string[]> dictionaries =
        command.Repeated("--user-dict", "A user dictionary. A later one overrules an earlier.");
    private readonly Func<int> granularity = command.Choice(
        "--granularity",
        $"How large names are. Default: {(usual == Granularity.Fine ? "fine" : "normal")}.",
        "normal",
        "fine",
        "coarse");
    private readonly Func<int> tagset =
        command.Choice("--tagset", "The names of tags. Default: pku.", "pku", "pku1", "ud");
    private readonly Func<Layers> layers = command.Layers("The layers to run:");
    private readonly Func<int> nBest = command.Number(
        "--n-best",
        "How many rough cuts of each clause survive. Default: 8.",
        new AnalyzerOptions().NBest,
        AnalyzerOptions.MaxNBest);

    public Func<Decoding> Decoding { get; } = command.Decoding();

    /// <summary>The files that it reads, which no output may replace.</summary>
    public string[] Files => model() is string path ? [path, .. dictionaries()] : dictionaries();

    // A model stays mapped until the process ends.
    public AnalyzerOptions Load() => new()
    {
        Granularity = granularity() is int chosen and >= 0 ? (Granularity)chosen : usual,
        TagScheme = (TagScheme)Math.Max(tagset(), 0),
        Layers = layers(),
        NBest = nBest(),
        Model = model() is string path ? LexicalModel.Open(path) : LexicalModel.Default,
        UserDictionaries = Array.ConvertAll(dictionaries(), LoadDictionary),
    };

    private UserDictionary LoadDictionary(string path)
    {
        using LineReader lines = LineReader.Open(path, Decoding());
        return UserDictionary.FromLines(lines);
    }
}
