using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>
/// No corpus has enough places or organizations that are named for two people. So each that is named for one, such as
/// 鲁迅纪念馆, is also shown with another person and 和 in front.
/// </summary>
internal static class JointNames
{
    private const string And = "和";

    public static IEnumerable<GoldLine> Of(List<GoldLine> corpus)
    {
        string? other = null;
        foreach (GoldLine line in corpus)
        {
            foreach ((Tagged person, int surname) in line.WholeNames().Where(name => name.Word.Tag == "nr"))
            {
                Tagged name =
                    line.Compounds.Find(compound => compound.Start == person.Start && compound.End > person.End);
                if (name.Tag is "ns" or "nt" && surname > 0 && other is not null)
                {
                    yield return Insert(line, name, other);
                }

                other = surname > 0 ? line.TextOf(person) : other;
            }
        }
    }

    private static GoldLine Insert(GoldLine line, Tagged name, string person)
    {
        int at = name.Start, growth = person.Length + And.Length;
        Tagged Moved(Tagged span) =>
            span.End <= at ? span : span with { Start = span.Start + growth, End = span.End + growth };
        Tagged Grown(Tagged span) => span == name ? name with { End = name.End + growth } : Moved(span);
        Tagged[] added = [new(at, at + person.Length, "nr"), new(at + person.Length, at + growth, "c")];
        return line with
        {
            Text = line.Text.Insert(at, person + And),
            Words = [.. line.Words.Select(Moved).Concat(added).OrderBy(word => word.Start)],
            Compounds = line.Compounds.ConvertAll(Grown),
        };
    }
}
