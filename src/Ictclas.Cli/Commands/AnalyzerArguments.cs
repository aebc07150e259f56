using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Commands;

/// <summary>The options that make an analyzer, which several commands share.</summary>
internal sealed class AnalyzerArguments(Subcommand command, Granularity usual = Granularity.Normal)
{
    // From these sizes on, a dictionary looks less like corrections than like a field's word list.
    private const int FewestForAList = 2000;
    private const int FewestForbidden = 3;

    private readonly Func<string?> model =
        command.Text("--model", "FILE", "A model from `train` or `tune`, instead of the embedded one.");
    private readonly Func<string[]> dictionaries =
        command.Repeated("--user-dict", "A user dictionary. A later one overrules an earlier.");
    private readonly Func<string[]> vocabularies =
        command.Repeated("--vocabulary", "A word list of your field. An entry is taken only where it fits.");

    private readonly Func<bool> skipsBad =
        command.Flag("--skip-bad-entries", "Report each bad line of a word list and go on, instead of stopping.");

    private readonly Func<int> granularity = command.Choice(
        "--granularity",
        $"How large names are. Default: {(usual == Granularity.Fine ? "fine" : "normal")}.",
        "normal",
        "fine",
        "coarse");
    private readonly Func<int> tagset =
        command.Choice("--tagset", "The names of tags. Default: pku.", "pku", "pku1", "ud", "ict", "ict1");
    private readonly Func<Layers> layers = command.Layers("The layers to run:");
    private readonly Func<bool> fast =
        command.Flag("--fast", "Let the first pass cut alone: much faster, and less accurate.");

    private readonly Func<int> nBest = command.Number(
        "--n-best",
        "How many rough cuts of each clause survive. Default: 8.",
        new AnalyzerOptions().NBest,
        AnalyzerOptions.MaxNBest);

    public Func<Decoding> Decoding { get; } = command.Decoding();

    /// <summary>The files that it reads, which no output may replace.</summary>
    public string[] Files => [.. new[] { model() }.OfType<string>(), .. dictionaries(), .. vocabularies()];

    private Action<InputException>? Skipped =>
        skipsBad() ? error => Terminal.Complain($"{error.Message} (skipped)") : null;

    // A model stays mapped until the process ends.
    public AnalyzerOptions Load() => new()
    {
        Granularity = granularity() is int chosen and >= 0 ? (Granularity)chosen : usual,
        TagScheme = (TagScheme)Math.Max(tagset(), 0),
        Layers = layers(),
        NBest = nBest(),
        Fast = fast(),
        Model = model() is string path ? LexicalModel.Open(path) : LexicalModel.Default,
        UserDictionaries = LoadDictionaries(),
        Vocabularies = Array.ConvertAll(vocabularies(), LoadVocabulary),
    };

    /// <summary>The tags that the user's lists give. This reads them again.</summary>
    public IEnumerable<string> UserTags() =>
        from path in dictionaries().Concat(vocabularies())
        from entry in ReadList(path, lines => UserDictionary.ReadEntries(lines, skipped: _ => { }))
        where entry.Tag is not null
        select entry.Tag;

    /// <summary>
    /// Reads a word list. The named encoding is the text's, so a list that is plainly in another is read so.
    /// </summary>
    public T ReadList<T>(string path, Func<LineReader, T> read)
    {
        Inputs.Check([path]);
        using LineReader lines = LineReader.Open(path, Decoding() with { PrefersDetected = true });
        return read(lines);
    }

    private static string? DoubtOf(UserDictionary dictionary)
    {
        (int all, int forbidden) = (dictionary.Count, dictionary.ForbiddenCount);
        if (forbidden >= FewestForbidden && forbidden * 2 > all)
        {
            return $"{forbidden:N0} of its {all:N0} entries have frequency 0, which forbids them";
        }

        return all >= FewestForAList ? $"each of its {all:N0} entries overrules the model everywhere" : null;
    }

    private UserVocabulary LoadVocabulary(string path)
    {
        UserVocabulary vocabulary = ReadList(path, lines => UserVocabulary.FromLines(lines, Skipped));
        Terminal.Warn(vocabulary.Warnings);
        return vocabulary;
    }

    private UserDictionary LoadDictionary(string path)
    {
        UserDictionary dictionary = ReadList(path, lines => UserDictionary.FromLines(lines, Skipped));
        Terminal.Warn(dictionary.Warnings);
        return dictionary;
    }

    private UserDictionary[] LoadDictionaries()
    {
        string[] paths = dictionaries();
        UserDictionary[] loaded = Array.ConvertAll(paths, LoadDictionary);
        if (Array.FindIndex(loaded, dictionary => DoubtOf(dictionary) is not null) is int index and >= 0)
        {
            Terminal.Complain($"{paths[index]}: {DoubtOf(loaded[index])}; --vocabulary is probably what you meant");
        }

        return loaded;
    }
}
