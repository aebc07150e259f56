using Ictclas.Atoms;
using Ictclas.Engine;
using Ictclas.Lattices;
using Ictclas.Storage;
using Ictclas.Training.Corpora;

namespace Ictclas.Training.Evaluation;

/// <summary>Measures how often the right cut of a clause is among the N best rough paths. A new word may be in pieces.</summary>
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
                holders.AsSpan(word.Start..word.End).Fill((word, surname > 0 || !analyzer.Pipeline.Knows(line.TextOf(word))));
            }

            analyzer.Pipeline.Run(line.Text, text, tag: false, work =>
            {
                foreach ((int from, int to) in Clauses(work))
                {
                    clauses++;
                    survivors += Survives(work, from, to, n, holders) ? 1 : 0;
                }
            });
        }

        return 100.0 * survivors / Math.Max(clauses, 1);
    }

    // As rough segmentation ends them. A mark on its own is not counted as a clause.
    private static IEnumerable<(int From, int To)> Clauses(Workspace work)
    {
        for (int from = 0, to = 1, edge = 0, furthest = 0; to <= work.Sentence.Length; to++)
        {
            for (; edge < work.Lattice.RoughCount && work.Lattice.Edges[edge].Start < to; edge++)
            {
                furthest = Math.Max(furthest, work.Lattice.Edges[edge].End);
            }

            bool mark = work.Sentence.Atoms[to - 1].Kind == AtomKind.Punctuation;
            if (to == work.Sentence.Length || (mark && furthest == to))
            {
                if (to - from > 1 || !mark)
                {
                    yield return (from, to);
                }

                from = to;
            }
        }
    }

    // The later layers see the edges of the N paths, so the right cut survives if it can be walked over those edges.
    private static bool Survives(Workspace work, int from, int to, int n, (Tagged Word, bool New)[] holders)
    {
        Edge[] edges = [.. work.Lattice.Edges.Span.ToArray().Where(edge => edge.Start >= from && edge.End <= to)];
        int[] costs = [.. Enumerable.Repeat(Cost.Infinite, to + 1)];
        costs[from] = 0;
        foreach (Edge edge in edges)
        {
            int start = work.Sentence.Atoms[edge.Start].Start, end = work.Sentence.Atoms[edge.End - 1].End;
            (Tagged word, bool isNew) = holders[start];
            if ((isNew ? end <= word.End : start == word.Start && end == word.End) && (edge.Live || Tune.Get("Strict", 0) == 1))
            {
                costs[edge.End] = Math.Min(costs[edge.End], costs[edge.Start] + edge.Unigram);
            }
        }

        return costs[to] < Cost.Infinite && (Tune.Get("Strict", 0) == 0 || costs[to] <= work.NBest.NthByLists(edges, from, to, n));
    }
}
