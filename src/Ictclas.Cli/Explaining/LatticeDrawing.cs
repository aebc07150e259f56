using static Ictclas.Cli.Explaining.HtmlReport;

namespace Ictclas.Cli.Explaining;

/// <summary>
/// Draws a sentence in strips: arcs over its atoms, and under them each layer's roles and candidates.
/// </summary>
internal sealed class LatticeDrawing
{
    private const int MostAtoms = 21;
    private const int Column = 44;
    private const int Height = 76;
    private const int Baseline = Height - 4;

    /// <summary>Cutting a winner is as bad as cutting this many other edges.</summary>
    private const int WinnerWeight = 100;

    private readonly ExplainedSentence sentence;
    private readonly int from;
    private readonly int to;

    private LatticeDrawing(ExplainedSentence sentence, int from, int to) =>
        (this.sentence, this.from, this.to) = (sentence, from, to);

    public static string Of(ExplainedSentence sentence)
    {
        var strips = new List<string>();
        for (int from = 0, to; from < sentence.Atoms.Count; from = to)
        {
            to = sentence.Atoms.Count - from <= MostAtoms ? sentence.Atoms.Count : BestCut(sentence, from);
            strips.Add(new LatticeDrawing(sentence, from, to).Draw());
        }

        return string.Join('\n', strips);
    }

    // A strip ends where it cuts the fewest edges, and least of all a winner.
    private static int BestCut(ExplainedSentence sentence, int from)
    {
        int Harm(int cut) => sentence.Candidates
            .Where(edge => edge.Start < cut && cut < edge.End)
            .Sum(edge => edge.Won ? WinnerWeight : 1);

        return Enumerable.Range(from + (MostAtoms / 2), (MostAtoms / 2) + 2).Reverse().MinBy(Harm);
    }

    private string Draw()
    {
        List<Candidate> edges = [.. sentence.Candidates.Where(edge => edge.End > from && edge.Start < to)];
        IEnumerable<int> atoms = Enumerable.Range(from, to - from);
        string arcs = string.Concat(edges.OrderBy(edge => edge.Won).Select(Arc));
        string nodes = string.Concat(atoms.Append(to).Select(Node));
        return $"""
            <div class="strip" style="--atoms: {to - from}; --column: {Column}px">
            <svg width="{X(to)}" height="{Height}" role="img" aria-label="The lattice">{arcs}{nodes}</svg>
            {Row("atoms", "", atoms.Select(AtomBox))}
            {(sentence.SureCuts.Count + sentence.SureJoins.Count > 0 ? Row("first", "first pass", SettledBoxes()) : "")}
            {Row("path", "won", edges.Where(edge => edge.Won && !edge.IsCompound).Select(WordBox))}
            {string.Concat(Wording.Layers.Select(layer => Layer(layer, edges)))}
            </div>
            """;
    }

    private static string Row(string kind, string label, IEnumerable<string> boxes) =>
        $"""<div class="row {kind}"><h4>{label}</h4><div class="cells" lang="zh">{string.Concat(boxes)}</div></div>""";

    private string Layer(CandidateSource layer, List<Candidate> edges)
    {
        string[] boxes =
        [
            .. sentence.Roles
                .Where(role => role.Layer == layer && role.End > from && role.Start < to)
                .Select(role => Box("role", role.Start, role.End, $"{role.Letter}", role.Meaning)),
            .. edges
                .Where(edge => Wording.LayerOf(edge) == layer)
                .OrderByDescending(edge => edge.Won)
                .ThenBy(edge => edge.Start)
                .Select(CandidateBox),
        ];
        return boxes.Length > 0 ? Row(Wording.NameOf(layer), Wording.NameOf(layer), boxes) : "";
    }

    // A box for each stretch between sure cuts.
    private IEnumerable<string> SettledBoxes()
    {
        int[] cuts = [0, .. sentence.SureCuts, sentence.Atoms.Count];
        foreach ((int start, int end) in cuts.Zip(cuts[1..]).Where(
            stretch => stretch.Second > from && stretch.First < to))
        {
            bool isSettled = Enumerable.Range(start + 1, end - start - 1).All(sentence.SureJoins.Contains);
            yield return isSettled
                ? Box("settled", start, end, "<i>settled</i>", "The characters alone made this one word.")
                : Box("open", start, end, "<i>open</i>", "The layers weighed the cuts within this.");
        }
    }

    private string AtomBox(int atom)
    {
        string text = sentence.Atoms[atom];
        return Box(text.Length > 2 ? "atom long" : "atom", atom, atom + 1, Escape(text), text);
    }

    private string WordBox(Candidate edge) =>
        Box("word", edge.Start, edge.End, $"<span>{Escape(edge.Text)}</span><i>{Escape(edge.Tag!)}</i>", edge.Text);

    private string CandidateBox(Candidate edge)
    {
        // A box of one atom has room for one cost.
        string cost = Wording.CostOf(edge);
        string html = $"<span>{Escape(edge.Text)}</span><i>{(edge.Length > 1 ? cost : cost.Split(' ')[^1])}</i>";
        string hint = $"{edge.Text} {Wording.ClassOf(edge)} {cost}\nDictionary line: {Wording.LineFor(edge)}";
        return Box(edge.Won ? "candidate won" : "candidate", edge.Start, edge.End, html, hint);
    }

    private string Box(string kind, int start, int end, string html, string hint)
    {
        string columns = $"{Math.Max(start, from) - from + 1} / {Math.Min(end, to) - from + 1}";
        return $"""<div class="{kind}" style="grid-column: {columns}" title="{Escape(hint)}">{html}</div>""";
    }

    private string Node(int position) => $"""<circle cx="{X(position)}" cy="{Baseline}" r="3"/>""";

    private int X(int position) => (Math.Clamp(position, from, to) - from) * Column;

    private string Arc(Candidate edge)
    {
        CandidateSource layer = Wording.LayerOf(edge);
        int left = X(edge.Start), right = X(edge.End);

        // Longer edges and later layers rise higher, so that arcs do not hide each other.
        int rise = Math.Min(Height - 8, 2 + (int)(17 * Math.Sqrt(edge.Length)) + ((int)layer * 2));
        string kind = Wording.NameOf(layer) + (edge.Won ? " won" : "");
        string outline = $"M{left} {Baseline} A{(right - left) / 2} {rise} 0 0 1 {right} {Baseline}";
        return $"""<path class="{kind}" d="{outline}"><title>{Escape(edge.Text)}</title></path>""";
    }
}
