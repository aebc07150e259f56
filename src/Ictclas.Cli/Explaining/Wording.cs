using Ictclas.Cli.Formats;

namespace Ictclas.Cli.Explaining;

/// <summary>What the text report and the page both say.</summary>
internal static class Wording
{
    public const string Costs = "Costs are −ln p in nats, so less is likelier. " +
        "A word's second cost has the context layer's added, only in part for a hopeless one. " +
        "Transitions are not shown.";

    public static readonly CandidateSource[] Layers =
    [
        CandidateSource.Dictionary,
        CandidateSource.Person,
        CandidateSource.Transliteration,
        CandidateSource.Place,
        CandidateSource.Organization,
        CandidateSource.Chunk,
        CandidateSource.Gazetteer,
        CandidateSource.List,
        CandidateSource.Vocabulary,
        CandidateSource.Tuning,
    ];

    /// <summary>Gazetteers, vocabularies and tuning are shown only if they have proposed something.</summary>
    public static CandidateSource[] LayersOf(Explanation explanation)
    {
        HashSet<CandidateSource> used =
            [.. explanation.Sentences.SelectMany(sentence => sentence.Candidates).Select(LayerOf)];
        static bool IsOptional(CandidateSource layer) =>
            layer is CandidateSource.Gazetteer or CandidateSource.Vocabulary or CandidateSource.Tuning;
        return Array.FindAll(Layers, layer => !IsOptional(layer) || used.Contains(layer));
    }

    /// <summary>All that rough segmentation adds is shown as one layer.</summary>
    public static CandidateSource LayerOf(Candidate candidate) =>
        Layers.Contains(candidate.Source) ? candidate.Source : CandidateSource.Dictionary;

    public static string NameOf(CandidateSource layer) => layer switch
    {
        CandidateSource.Dictionary => "rough",
        CandidateSource.List => "listed",
        _ => layer.ToString().ToLowerInvariant(),
    };

    /// <summary>
    /// A space for a sure cut, nothing for a sure join, and ? for a gap that was left to the cascade.
    /// </summary>
    public static string GapBefore(ExplainedSentence sentence, int atom) =>
        atom == 0 || sentence.SureJoins.Contains(atom) ? "" : sentence.SureCuts.Contains(atom) ? " " : "?";

    public static string CostOf(Candidate candidate) => candidate.Cost == candidate.CostInContext
        ? $"{candidate.Cost:F1}"
        : $"{candidate.Cost:F1} → {candidate.CostInContext:F1}";

    public static string ClassOf(Candidate candidate) => candidate.Source switch
    {
        CandidateSource.User => "USER",
        CandidateSource.Dictionary => "",
        _ => candidate.ClassName,
    };

    public static string Why(ExplainedName name)
    {
        string kind = WithArticle(JsonFormat.NameOf(name.Entity.Kind));
        string source = name.Winner.Source switch
        {
            _ when name.Reasons.Count > 0 => $"The last pass made it {kind}, for {Listed(name.Reasons)}.",
            CandidateSource.Tuning => $"The labels that the model was tuned on make it {kind}.",
            CandidateSource.Gazetteer => $"A list of names has it as {kind}, and it fits here.",
            _ when name.IsFromLastPass =>
                $"It is tagged {name.Winner.Tag}, and its spelling and neighbours suggest that here it names {kind}.",
            CandidateSource.User => $"Your dictionary has it, and it is tagged as {kind}.",
            CandidateSource.Vocabulary => $"Your vocabulary has it, and here it is tagged as {kind}.",
            CandidateSource.Dictionary => $"The model's dictionary has it, and here it is tagged as {kind}.",
            CandidateSource.Chunk or CandidateSource.List or CandidateSource.Atom or CandidateSource.FirstPass =>
                $"It was found as a new word, and its characters and neighbours suggest {kind}.",
            _ => $"The {NameOf(LayerOf(name.Winner))} layer proposed it, at a cost of {CostOf(name.Winner)}.",
        };
        string lead = name.Lead > 0 ? $", which costs {name.Lead:F1} more" : "";
        return name.Rival.Count == 0 || name.Reasons.Count > 0 || name.Winner.Source == CandidateSource.User
            ? source
            : $"{source} Without it the text reads {string.Join(' ', name.Rival)}{lead}.";
    }

    public static string WhyDropped(ExplainedName name) =>
        $"The cascade took it for {WithArticle(JsonFormat.NameOf(name.Entity.Kind))}, " +
        $"but the last pass dropped it, for {Listed(name.Reasons)}.";

    /// <summary>The lines of a user dictionary that would change the name, each with its effect.</summary>
    public static IEnumerable<(string Line, string Effect)> Remedies(ExplainedName name)
    {
        if (name.Rival.Count > 0)
        {
            yield return (Line(name.Entity.Text, "0"), name.Winner.IsCompound ? "never one name" : "never one word");
        }

        yield return (Line(name.Entity.Text, "n"), "one word, but no name");
    }

    /// <summary>The line of a user dictionary that makes a candidate win.</summary>
    public static string LineFor(Candidate candidate) =>
        candidate.Kind is EntityKind kind ? Line(candidate.Text, PkuFormat.TagOf(kind)) : candidate.Text;

    private static string Line(string word, string field) =>
        word + (word.Contains(' ', StringComparison.Ordinal) ? "\t" : " ") + field;

    private static string Listed(IReadOnlyList<string> items) =>
        items.Count == 1 ? items[0] : $"{string.Join(", ", items.SkipLast(1))} and {items[^1]}";

    private static string WithArticle(string kind) => (kind[0] == 'o' ? "an " : "a ") + kind;
}
