using Ictclas.Cascade.Lattices;
using static Ictclas.Cli.Explaining.HtmlReport;

namespace Ictclas.Cli.Explaining;

/// <summary>Draws a sentence in strips: arcs over its atoms, and under them each layer's roles and candidates.</summary>
internal sealed class LatticeDrawing
{
    private const int MostAtoms = 21;
    private const int Column = 44;
    private const int Height = 76;

    private readonly ExplainedSentence sentence;
    private readonly int from;
    private readonly int to;

    private LatticeDrawing(ExplainedSentence sentence, int from, int to) => (this.sentence, this.from, this.to) = (sentence, from, to);

    public static string Of(ExplainedSentence sentence)
    {
        var strips = new List<string>();
        for (int from = 0, to; from < sentence.Atoms.Length; from = to)
        {
            // A strip ends where it cuts the fewest edges, and least of all a winner.
            to = sentence.Atoms.Length - from <= MostAtoms ? sentence.Atoms.Length : Enumerable.Range(from + (MostAtoms / 2), (MostAtoms / 2) + 2).Reverse()
                .MinBy(cut => sentence.Edges.Where(edge => edge.Edge.Start < cut && cut < edge.Edge.End).Sum(edge => edge.Won ? 100 : 1));
            strips.Add(new LatticeDrawing(sentence, from, to).Draw());
        }

        return string.Join('\n', strips);
    }

    private string Draw()
    {
        List<ExplainedEdge> edges = sentence.Edges.FindAll(edge => edge.Edge.End > from && edge.Edge.Start < to);
        IEnumerable<int> atoms = Enumerable.Range(from, to - from);
        string nodes = string.Concat(atoms.Append(to).Select(position => $"""<circle cx="{X(position)}" cy="{Height - 4}" r="3"/>"""));
        return $"""
            <div class="strip" style="--atoms: {to - from}; --column: {Column}px">
            <svg width="{X(to)}" height="{Height}" role="img" aria-label="The lattice">{string.Concat(edges.OrderBy(edge => edge.Won).Select(Arc))}{nodes}</svg>
            {Row("atoms", "", atoms.Select(atom => Box(sentence.Atoms[atom].Length > 2 ? "atom long" : "atom", atom, atom + 1, Escape(sentence.Atoms[atom]), sentence.Atoms[atom])))}
            {Row("path", "won", edges.Where(edge => edge.Won && !edge.Edge.IsCompound).Select(edge => Box("word", edge.Edge.Start, edge.Edge.End, $"<span>{Escape(edge.Text)}</span><i>{Escape(edge.Tag!)}</i>", edge.Text)))}
            {string.Concat(Wording.Layers.Select(layer => Layer(layer, edges.FindAll(edge => edge.Layer == layer))))}
            </div>
            """;
    }

    private static string Row(string kind, string label, IEnumerable<string> boxes) =>
        $"""<div class="row {kind}"><h4>{label}</h4><div class="cells" lang="zh">{string.Concat(boxes)}</div></div>""";

    private string Layer(Source layer, List<ExplainedEdge> edges)
    {
        string[] boxes =
        [
            .. sentence.Roles.Where(role => role.Layer == layer && role.End > from && role.Start < to).Select(role => Box("role", role.Start, role.End, $"{role.Role.Letter}", role.Role.Meaning)),
            .. edges.OrderByDescending(edge => edge.Won).ThenBy(edge => edge.Edge.Start).Select(edge => Box(
                edge.Won ? "candidate won" : "candidate",
                edge.Edge.Start,
                edge.Edge.End,
                $"<span>{Escape(edge.Text)}</span><i>{(edge.Edge.Length > 1 ? Wording.CostOf(edge.Edge) : Wording.CostOf(edge.Edge).Split(' ')[^1])}</i>",
                $"{edge.Text} {Wording.ClassOf(edge.Edge)} {Wording.CostOf(edge.Edge)}\nDictionary line: {Wording.LineFor(edge)}")),
        ];
        return boxes.Length > 0 ? Row(Wording.NameOf(layer), Wording.NameOf(layer), boxes) : "";
    }

    private string Box(string kind, int start, int end, string html, string hint) =>
        $"""<div class="{kind}" style="grid-column: {Math.Max(start, from) - from + 1} / {Math.Min(end, to) - from + 1}" title="{Escape(hint)}">{html}</div>""";

    private int X(int position) => (Math.Clamp(position, from, to) - from) * Column;

    private string Arc(ExplainedEdge edge)
    {
        int left = X(edge.Edge.Start), right = X(edge.Edge.End), rise = Math.Min(Height - 8, 2 + (int)(17 * Math.Sqrt(edge.Edge.Length)) + ((int)edge.Layer * 2));
        return $"""<path class="{Wording.NameOf(edge.Layer)}{(edge.Won ? " won" : "")}" d="M{left} {Height - 4} A{(right - left) / 2} {rise} 0 0 1 {right} {Height - 4}"><title>{Escape(edge.Text)}</title></path>""";
    }
}
