using System.Numerics;
using Ictclas.Cascade.Rough;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>How often each word of a fold had each tag.</summary>
internal sealed class TagCounts(int words, int tags)
{
    private readonly Dictionary<byte, double>?[] counts = new Dictionary<byte, double>?[words];

    public int Tags => tags;

    /// <summary>The commonest tag first.</summary>
    public (byte Tag, double Count)[] this[int word] =>
        counts[word] is { } seen
            ? [.. seen.OrderByDescending(tag => tag.Value).ThenBy(tag => tag.Key).Select(tag => (tag.Key, tag.Value))]
            : [];

    public void Add(int word, byte tag, double count) =>
        (counts[word] ??= [])[tag] = counts[word]!.GetValueOrDefault(tag) + count;
}

/// <summary>Counts a fold's words, and gives each its class and unigram cost (Liu §3).</summary>
internal static class LexiconTrainer
{
    /// <summary>The count of a character that was never seen as a word.</summary>
    private const double Unseen = 0.3;

    /// <summary>A name or numeral that is rarer than this shares the statistics of its class.</summary>
    private const int OwnClass = 8;

    public static TagCounts Train(Fold fold, TermIndex termIndex, int tags)
    {
        var tagCounts = new TagCounts(termIndex.Count, tags);
        double[] counts = fold.Counts;
        bool[] proven = Proven(fold, termIndex);
        foreach (Sample sample in fold.Samples)
        {
            double weight = sample.Weight;
            counts[WordClass.End] += weight;
            Array.ForEach(sample.Compounds, compound => counts[compound.Class] += weight);
            foreach (GoldWord word in sample.Words)
            {
                int id = proven[word.Word] ? word.Word : word.Class;
                counts[id] += weight;
                tagCounts.Add(id, word.Tag, weight);
            }
        }

        double total = counts.Sum() + WordClass.Count;
        for (int id = WordClass.Count; id < termIndex.Count; id++)
        {
            Term term = termIndex.Terms[id];
            double seen = counts[id];
            foreach (
                (byte tag, double count) in term.Given.Where(given =>
                    seen < given.Count || tagCounts[id].All(known => known.Tag != given.Tag)))
            {
                tagCounts.Add(id, tag, count);
                counts[id] += count;
            }

            fold.Entries[id] = Describe(id, term, seen, counts[id], tagCounts[id]);
            counts[fold.Entries[id].Class] += fold.Entries[id].Class == id ? 0 : seen;
        }

        for (int id = 1; id < termIndex.Count; id++)
        {
            ref WordEntry entry = ref fold.Entries[id];
            counts[id] += id < WordClass.Count ? 1 : 0;
            entry.Class = id < WordClass.Count ? (ushort)id : entry.Class;
            entry.Name = WordClass.IsName(id) ? (byte)id : entry.Name;
            entry.Cluster = id < WordClass.Count ? id : entry.Cluster;
            entry.Unigram = Costs.Of(Math.Max(counts[id], Unseen) / total);
            entry.Cost =
                entry.Class is WordClass.None || entry.Class == id
                    ? default
                    : Costs.Of(Math.Max(counts[id], Unseen) / counts[entry.Class]);
        }

        return tagCounts;
    }

    // The words that the fold's own samples prove to be words. The others count for their classes.
    private static bool[] Proven(Fold fold, TermIndex termIndex)
    {
        double[] proofs = new double[termIndex.Count];
        foreach (Sample sample in fold.Samples)
        {
            foreach (GoldWord word in sample.Words)
            {
                proofs[word.Word] += TermIndex.ProofOf(sample.IsSilver, word.Tag);
            }
        }

        return [.. proofs.Select((proof, id) => proof >= 1 || id < WordClass.Count || termIndex.Terms[id].Always)];
    }
    private static WordEntry Describe(int id, Term term, double seen, double count, (byte Tag, double Count)[] tags)
    {
        var entry = new WordEntry { Listing = term.Listing };
        if (count == 0)
        {
            return entry with { Class = term.Always ? Lexicon.ClassOf(term.Kind) : WordClass.None };
        }

        entry.Cluster = seen >= Clusters.LeastCount ? term.Cluster : Clusters.OfRare(tags[0].Tag);
        entry.MainTag = (byte)(tags[0].Tag + 1);
        entry.SecondTag = tags.Length > 1 && tags[1].Count * 10 >= count ? (byte)(tags[1].Tag + 1) : default;
        entry.Band = (byte)Math.Min(BitOperations.Log2((uint)Math.Ceiling(count)) + 1, 15);
        entry.Name = tags[0].Count * 2 > count ? (byte)TagSet.NameClassOf(tags[0].Tag) : default;
        entry.Surname = term.Surname;
        bool rare = seen < OwnClass || id >= ushort.MaxValue,
            numeric = NumberProposer.CanStart(term.Key[0]) && term.Kind == AtomKind.Han;
        entry.Class =
            entry.Name != 0 && term.Key.Length > 1 && (rare || entry.Name == WordClass.Person) ? entry.Name
            : rare && numeric && tags[0].Tag == TagSet.Number ? WordClass.Number
            : rare && numeric && tags[0].Tag == TagSet.Time ? WordClass.Time
            : seen < 2 || id >= ushort.MaxValue
                ? Lexicon.ClassOf(term.Kind == AtomKind.Punctuation ? term.Kind : AtomKind.Han)
            : (ushort)id;
        return entry;
    }
}
