using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>
/// Sorts the common words into clusters that predict their neighbours' clusters well, by the exchange algorithm of
/// Kneser and Ney (1993). A class token is a cluster of its own, and rare words have one for each tag.
/// </summary>
internal sealed class Clusters
{
    public const double LeastCount = 4;

    private const int FirstRare = WordId.First;
    private const int FirstLearnt = FirstRare + TagSet.CorpusTags;
    private const int Count = 256;
    private const int Passes = 3;

    /// <summary>The counts up to which n ln n is looked up.</summary>
    private const int Tabled = 1 << 16;

    private readonly float[] table = [.. Enumerable.Range(0, Tabled).Select(n => n > 0 ? (float)(n * Math.Log(n)) : 0)];
    private readonly int[] clusterOf;
    private readonly Neighbours after = new(), before = new();
    private readonly int[] sizes = new int[Count];

    private Clusters(int words) => clusterOf = new int[words];

    public static int OfRare(TagId tag) => FirstRare + (tag.IsStandard ? tag : TagId.Noun);

    public static void Assign(TermIndex termIndex, List<Sample> samples)
    {
        // Ids are in order of frequency. The rare words' stand-ins take the ids after the common ones.
        int common = WordId.First + termIndex.Terms.Skip(WordId.First).Count(term => term.Count >= LeastCount);
        var clusters = new Clusters(common + FirstLearnt);
        clusters.Start(samples, common);
        for (int pass = 0; pass < Passes; pass++)
        {
            for (int word = WordId.First; word < common; word++)
            {
                clusters.Reassign(word);
                termIndex.Terms[word].Cluster = (byte)clusters.clusterOf[word];
            }
        }
    }

    private void Start(List<Sample> samples, int common)
    {
        for (int id = 0; id < clusterOf.Length; id++)
        {
            clusterOf[id] =
                id < WordId.First ? id : id < common ? FirstLearnt + (id % (Count - FirstLearnt)) : id - common;
        }

        var pairs = new Dictionary<(int, int), int>();
        foreach (Sample sample in samples)
        {
            int previous = WordClass.Begin;
            for (int i = 0; i <= sample.Words.Length; i++)
            {
                int word = i < sample.Words.Length ? sample.Words[i].Word : WordClass.End;
                word = word < common ? word : common + OfRare(sample.Words[i].Tag);
                CollectionsMarshal.GetValueRefOrAddDefault(pairs, (previous, word), out _)++;
                previous = word;
            }
        }

        // A word beside itself would move with itself, so such pairs are left out.
        foreach (((int left, int right), int count) in pairs.Where(pair => pair.Key.Item1 != pair.Key.Item2))
        {
            after.Add(left, right, count, clusterOf);
            before.Add(right, left, count, clusterOf);
            sizes[clusterOf[left]] += count;
            sizes[clusterOf[right]] += count;
        }
    }

    private void Reassign(int word)
    {
        (int Cluster, int Count)[] right = after.ByCluster(word, clusterOf), left = before.ByCluster(word, clusterOf);
        int size = right.Sum(item => item.Count) + left.Sum(item => item.Count);
        Move(clusterOf[word], right, left, -1, size);
        double best = double.MinValue;
        for (int cluster = FirstLearnt; cluster < Count; cluster++)
        {
            double gain = Gain(after, cluster, right) + Gain(before, cluster, left) - Growth(sizes[cluster], size);
            if (gain > best)
            {
                (best, clusterOf[word]) = (gain, cluster);
            }
        }

        Move(clusterOf[word], right, left, 1, size);
    }

    private void Move(
        int cluster,
        (int Cluster, int Count)[] right,
        (int Cluster, int Count)[] left,
        int sign,
        int size)
    {
        sizes[cluster] += sign * size;
        foreach ((int other, int count) in right)
        {
            after.Pairs[(cluster * Count) + other] += sign * count;
            before.Pairs[(other * Count) + cluster] += sign * count;
        }

        foreach ((int other, int count) in left)
        {
            before.Pairs[(cluster * Count) + other] += sign * count;
            after.Pairs[(other * Count) + cluster] += sign * count;
        }
    }

    private double Gain(Neighbours side, int cluster, (int Cluster, int Count)[] counts)
    {
        double gain = 0;
        foreach ((int other, int count) in counts)
        {
            gain += Growth(side.Pairs[(cluster * Count) + other], count);
        }

        return gain;
    }

    private double Growth(int count, int by) => count + by < Tabled
        ? table[count + by] - table[count]
        : ((count + by) * Math.Log(count + by)) - (count * Math.Log(Math.Max(count, 1)));

    /// <summary>The words on one side of each word, and the same counts by cluster.</summary>
    private sealed class Neighbours
    {
        private readonly Dictionary<int, List<(int Word, int Count)>> ofWord = [];

        public int[] Pairs { get; } = new int[Count * Count];

        public void Add(int word, int neighbour, int count, int[] clusterOf)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(ofWord, word, out _) ??= []).Add((neighbour, count));
            Pairs[(clusterOf[word] * Count) + clusterOf[neighbour]] += count;
        }

        public (int Cluster, int Count)[] ByCluster(int word, int[] clusterOf)
        {
            int[] counts = new int[Count];
            foreach ((int neighbour, int count) in ofWord.GetValueOrDefault(word) ?? [])
            {
                counts[clusterOf[neighbour]] += count;
            }

            return [.. counts.Index().Where(item => item.Item > 0)];
        }
    }
}
