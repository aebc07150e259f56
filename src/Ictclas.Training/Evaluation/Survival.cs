using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Evaluation;

/// <summary>
/// Measures how often the right cut of a clause is among the N best rough paths. A new word may be in pieces.
/// </summary>
internal static class Survival
{
    public static double Percent(LexicalModel model, List<GoldLine> gold, int n)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Model = model, Layers = Layers.None, NBest = n });
        var text = new TextWorkspace();
        int clauses = 0, survivors = 0;
        foreach (GoldLine line in gold.Where(line => line.Words.Count > 0))
        {
            // For each character: the gold word that holds it, and whether that word may be in pieces.
            var holders = new (Tagged Word, bool New)[line.Text.Length];
            foreach ((Tagged word, int surname) in line.WholeNames())
            {
                bool isNew = surname > 0 || !analyzer.Knows(line.TextOf(word));
                holders.AsSpan(word.Start..word.End).Fill((word, isNew));
            }

            analyzer.Pipeline.Run(line.Text, text, Detail.Words, work =>
            {
                ReadOnlySpan<Edge> edges = work.Lattice.Edges;
                for (int first = 0, last; first < edges.Length; first = last)
                {
                    last = NBest.EndOfClause(work.Sentence, edges, first, out int to);

                    // A mark on its own is no clause.
                    if (to - edges[first].Start > 1)
                    {
                        clauses++;
                        survivors += Survives(work, edges[first..last], to, n, holders) ? 1 : 0;
                    }
                }
            });
        }

        return 100.0 * survivors / Math.Max(clauses, 1);
    }

    // Whether the cheapest path that agrees with the gold file costs no more than the Nth.
    private static bool Survives(
        Workspace work,
        ReadOnlySpan<Edge> edges,
        int to,
        int n,
        (Tagged Word, bool New)[] holders)
    {
        int[] costs = [.. Enumerable.Repeat(Cost.Infinite, to + 1)];
        costs[edges[0].Start] = 0;
        foreach (Edge edge in edges)
        {
            int start = work.Sentence[edge.Start].Start, end = work.Sentence[edge.End - 1].End;
            (Tagged word, bool isNew) = holders[start];
            if (isNew ? end <= word.End : start == word.Start && end == word.End)
            {
                costs[edge.End] = Math.Min(costs[edge.End], costs[edge.Start] + edge.Unigram);
            }
        }

        return costs[to] < Cost.Infinite && costs[to] <= work.Rough.NBest.NthByLists(edges, edges[0].Start, to, n);
    }
}
