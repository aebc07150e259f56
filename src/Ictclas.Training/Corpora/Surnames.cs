using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Corpora;

/// <summary>Learns the surnames of two characters.</summary>
internal static class Surnames
{
    private const int LeastGivenNames = 2;

    /// <summary>The usual ones, and each name of two characters that mostly comes before a given name.</summary>
    public static HashSet<string> Double(List<GoldLine> corpus)
    {
        var uses = new Tally<string>();
        var pairs = new List<(string Surname, string Given)>();
        foreach (GoldLine line in corpus)
        {
            List<(Tagged Word, int Surname)> words = line.WholeNames();
            for (int i = 0; i < words.Count; i++)
            {
                if (words[i] is not ({ Tag: "nr", Length: 2 } word, 0))
                {
                    continue;
                }

                uses.Add(line.TextOf(word));
                if (i + 1 < words.Count && words[i + 1] is ({ Tag: "nr", Length: <= 2 } given, 0))
                {
                    pairs.Add((line.TextOf(word), line.TextOf(given)));
                }
            }
        }

        IEnumerable<string> learnt = pairs
            .GroupBy(pair => pair.Surname, pair => pair.Given)
            .Where(given => given.Distinct().Count() >= LeastGivenNames && 2 * given.Count() > uses[given.Key])
            .Select(given => given.Key);
        return [.. GoldLine.DoubleSurnames, .. learnt];
    }
}
