using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Explaining;

/// <summary>An explanation for the terminal.</summary>
internal static class TextReport
{
    public static string Of(Explanation explanation)
    {
        var lines = new List<string>();
        foreach (ExplainedSentence sentence in explanation.Sentences)
        {
            lines.Add("atoms: " + string.Join(' ', sentence.Atoms));
            if (sentence.SureCuts.Count + sentence.SureJoins.Count > 0)
            {
                lines.Add("first pass: " +
                    string.Concat(sentence.Atoms.Select((atom, i) => Wording.GapBefore(sentence, i) + atom)));
            }

            foreach (CandidateSource layer in Wording.LayersOf(explanation))
            {
                lines.AddRange(OfLayer(sentence, layer));
            }

            lines.Add("");
        }

        lines.Add("result: " + explanation.Analysis);
        foreach (ExplainedName name in explanation.Names)
        {
            lines.Add($"{JsonFormat.NameOf(name.Entity.Kind)} {name.Entity.Text}: {Wording.Why(name)}");
            lines.AddRange(
                Wording.Remedies(name).Select(remedy => $"    dictionary line \"{remedy.Line}\": {remedy.Effect}"));
        }

        foreach (ExplainedName name in explanation.DroppedNames)
        {
            lines.Add($"no name {name.Entity.Text}: {Wording.WhyDropped(name)}");
        }
        lines.AddRange(["", "* marks what won. " + Wording.Costs]);
        return string.Concat(lines.Select(line => Terminal.Disarm(line) + "\n"));
    }

    private static IEnumerable<string> OfLayer(ExplainedSentence sentence, CandidateSource layer)
    {
        List<ExplainedRole> roles = [.. sentence.Roles.Where(role => role.Layer == layer)];
        List<Candidate> edges = [.. sentence.Candidates.Where(edge => Wording.LayerOf(edge) == layer)];
        string sequence = string.Concat(roles.Select(role => $" {role.Text}/{role.Letter}"));
        yield return $"{Wording.NameOf(layer)}:{(roles.Count + edges.Count == 0 ? " nothing" : sequence)}";
        foreach (Candidate edge in edges)
        {
            string[] cells = [edge.Text, Wording.ClassOf(edge), Wording.CostOf(edge)];
            yield return $"  {(edge.Won ? '*' : ' ')} {string.Join("  ", cells.Where(cell => cell.Length > 0))}";
        }
    }
}
