using System.Text;
using Ictclas.Cascade.Lattices;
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
            foreach (Source layer in Wording.Layers)
            {
                lines.AddRange(OfLayer(sentence, layer));
            }

            lines.Add("");
        }

        lines.Add("result: " + explanation.Analysis);
        foreach (ExplainedName name in explanation.Names)
        {
            lines.Add($"{JsonFormat.NameOf(name.Entity.Kind)} {name.Entity.Text}: {Wording.Why(name)}");
            lines.AddRange(Wording.Remedies(name).Select(remedy => $"    dictionary line \"{remedy.Line}\": {remedy.Effect}"));
        }

        lines.AddRange(["", "* marks what won. " + Wording.Costs]);
        return lines.Aggregate(new StringBuilder(), (text, line) => text.Append(Terminal.Disarm(line)).Append('\n')).ToString();
    }

    private static IEnumerable<string> OfLayer(ExplainedSentence sentence, Source layer)
    {
        List<ExplainedRole> roles = sentence.Roles.FindAll(role => role.Layer == layer);
        List<ExplainedEdge> edges = sentence.Edges.FindAll(edge => edge.Layer == layer);
        yield return $"{Wording.NameOf(layer)}:{string.Concat(roles.Select(role => $" {role.Text}/{role.Role.Letter}"))}{(roles.Count + edges.Count == 0 ? " nothing" : "")}";
        foreach (ExplainedEdge edge in edges)
        {
            yield return $"  {(edge.Won ? '*' : ' ')} {string.Join("  ", new[] { edge.Text, Wording.ClassOf(edge.Edge), Wording.CostOf(edge.Edge) }.Where(cell => cell.Length > 0))}";
        }
    }
}
