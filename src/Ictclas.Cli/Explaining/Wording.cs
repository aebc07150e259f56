using Ictclas.Cascade.Lattices;
using Ictclas.Cli.Formats;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cli.Explaining;

/// <summary>What the text report and the page both say.</summary>
internal static class Wording
{
    public const string Costs = "Costs are −ln p in nats, so less is likelier. A word's second cost has the context layer's added, only in part for a hopeless one. Transitions are not shown.";

    public static readonly Source[] Layers = [Source.Dictionary, Source.Person, Source.Transliteration, Source.Place, Source.Organization, Source.Chunk, Source.List];

    public static string NameOf(Source layer) => layer switch { Source.Dictionary => "rough", Source.List => "listed", _ => layer.ToString().ToLowerInvariant() };

    public static string Nats(int cost) => $"{Cost.ToNats(cost):F1}";

    /// <summary>A dictionary word is its own class, so what tells is its unigram.</summary>
    public static string CostOf(Edge edge)
    {
        int cost = edge.Source < Source.Person ? edge.Unigram : edge.Cost;
        return edge.Own == edge.Cost ? Nats(cost) : $"{Nats(cost)} → {Nats(cost + edge.Own - edge.Cost)}";
    }

    public static string ClassOf(Edge edge) => edge.Source == Source.User ? "USER" : edge.Source == Source.Dictionary ? "" : WordClass.NameOf(edge.Class);

    public static string Why(ExplainedName name)
    {
        string kind = JsonFormat.NameOf(name.Entity.Kind), source = name.Edge.Edge.Source switch
        {
            Source.User => $"Your dictionary has it, and it is tagged as {Article(kind)}.",
            Source.Dictionary => $"The model's dictionary has it, and here it is tagged as {Article(kind)}.",
            Source.Chunk or Source.List or Source.Atom => $"It was found as a new word, and its characters and neighbours suggest {Article(kind)}.",
            _ => $"The {NameOf(name.Edge.Layer)} layer proposed it, at a cost of {CostOf(name.Edge.Edge)}.",
        };
        return name.Rival.Count == 0 || name.Edge.Edge.Source == Source.User ? source
            : $"{source} Without it the text reads {string.Join(' ', name.Rival)}{(name.Lead > 0 ? $", which costs {Nats(name.Lead)} more" : "")}.";
    }

    /// <summary>The lines of a user dictionary that would change the name, each with its effect.</summary>
    public static IEnumerable<(string Line, string Effect)> Remedies(ExplainedName name)
    {
        if (name.Rival.Count > 0)
        {
            yield return (Line(name.Entity.Text, "0"), name.Edge.Edge.IsCompound ? "never one name" : "never one word");
        }

        yield return (Line(name.Entity.Text, "n"), "one word, but no name");
    }

    /// <summary>The line of a user dictionary that makes a candidate win.</summary>
    public static string LineFor(ExplainedEdge candidate) =>
        WordClass.IsName(candidate.Edge.Class) ? Line(candidate.Text, TagSet.All[TagSet.TagOfName(candidate.Edge.Class)].Name) : candidate.Text;

    private static string Line(string word, string field) => word + (word.Contains(' ', StringComparison.Ordinal) ? "\t" : " ") + field;

    private static string Article(string kind) => (kind[0] == 'o' ? "an " : "a ") + kind;
}
