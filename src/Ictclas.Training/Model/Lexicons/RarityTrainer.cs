using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>
/// Counts document frequencies. A word has its frequency in the genre that uses it most, since what every paper or
/// every recipe says is the subject of none.
/// </summary>
internal static class RarityTrainer
{
    /// <summary>
    /// Each genre is drawn toward the whole corpus by this many documents, so a small one says little.
    /// </summary>
    private const int PriorDocuments = 200;

    public static void Train(Sections sections, List<Sample> samples, int words)
    {
        List<(int[] Counts, int Documents)> genres =
            [.. samples.GroupBy(sample => sample.Genre).Select(genre => Count(genre, words))];
        double documents = genres.Sum(genre => genre.Documents) + PriorDocuments;
        byte[] costs = new byte[words];
        for (int word = 0; word < words; word++)
        {
            double overall = genres.Sum(genre => genre.Counts[word]) / documents;
            double prior = PriorDocuments * overall;
            double most = genres.Max(genre => (genre.Counts[word] + prior) / (genre.Documents + PriorDocuments));
            costs[word] = (byte)Costs.Of(Math.Max(most, Math.Exp(-Rarity.Most)));
        }

        sections.Set<byte>(Rarity.Section, costs);
    }

    private static (int[] Counts, int Documents) Count(IEnumerable<Sample> genre, int words)
    {
        int[] counts = new int[words];
        int documents = 0;
        foreach (GoldWord[] document in genre.SelectMany(sample => sample.Words).Chunk(Rarity.DocumentWords))
        {
            documents++;
            foreach (int word in document.Select(word => word.Word).Distinct())
            {
                counts[word]++;
            }
        }

        return (counts, documents);
    }
}
