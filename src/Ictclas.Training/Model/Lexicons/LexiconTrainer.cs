using System.Numerics;
using Ictclas.Cascade.Rough;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>How often each word of a fold had each tag.</summary>
internal sealed class TagCounts(int words, int tags)
{
    private readonly Dictionary<TagId, double>?[] counts = new Dictionary<TagId, double>?[words];

    public int Tags => tags;

    /// <summary>The commonest tag first.</summary>
    public (TagId Tag, double Count)[] this[int word] =>
        [
        .. from tag in counts[word] ?? []
           orderby tag.Value descending, tag.Key.Value
           select (tag.Key, tag.Value),
    ];

    public void Add(int word, TagId tag, double count) =>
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

        double total = counts.Sum() + WordId.First;
        for (int id = WordId.First; id < termIndex.Count; id++)
        {
            Term term = termIndex.Terms[id];
            double seen = counts[id];
            bool IsNews((TagId Tag, double Count) given) =>
                seen < given.Count || tagCounts[id].All(known => known.Tag != given.Tag);
            foreach ((TagId tag, double count) in term.Given.Where(IsNews))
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
            if (new WordId(id) is { IsClassToken: true, TokenClass: WordClass token })
            {
                counts[id]++;
                (entry.Class, entry.Cluster) = (token, id);
                entry.Name = token.IsName ? token : WordClass.None;
            }

            entry.Unigram = Costs.Of(Math.Max(counts[id], Unseen) / total);
            entry.Cost = entry.Class.IsNone || entry.Class == id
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
                proofs[word.Word] += TermIndex.ProofOf(sample.Tier, word.Tag);
            }
        }

        return [.. proofs.Select((proof, id) => proof >= 1 || id < WordId.First || termIndex.Terms[id].Always)];
    }
    private static WordEntry Describe(int id, Term term, double seen, double count, (TagId Tag, double Count)[] tags)
    {
        var entry = new WordEntry { Listing = term.Listing };
        if (count == 0)
        {
            return entry with { Class = term.Always ? Lexicon.ClassOf(term.Kind) : WordClass.None };
        }

        entry.Cluster = seen >= Clusters.LeastCount ? term.Cluster : Clusters.OfRare(tags[0].Tag);
        entry.MainTag = StoredTag.Of(tags[0].Tag);
        entry.SecondTag = tags.Length > 1 && tags[1].Count * 10 >= count ? StoredTag.Of(tags[1].Tag) : default;
        entry.Band = (byte)Math.Min(BitOperations.Log2((uint)Math.Ceiling(count)) + 1, 15);
        entry.Name = tags[0].Count * 2 > count ? tags[0].Tag.NameClass : default;
        entry.Surname = term.Surname;
        entry.Class = ClassOf(id, term, seen, entry);
        return entry;
    }

    private static WordClass ClassOf(int id, Term term, double seen, in WordEntry entry)
    {
        bool canBeOwn = id < ushort.MaxValue, isRare = seen < OwnClass || !canBeOwn;
        if (entry.Name.IsName && term.Key.Length > 1 && (isRare || entry.Name == WordClass.Person))
        {
            return entry.Name;
        }

        TagId tag = entry.MainTag.Tag;
        bool isNumeral = NumberProposer.CanStart(term.Key[0]) && term.Kind == AtomKind.Han;
        if (isRare && isNumeral && (tag == TagId.Number || tag == TagId.Time))
        {
            return tag == TagId.Number ? WordClass.Number : WordClass.Time;
        }

        WordClass shared = term.Kind == AtomKind.Punctuation ? WordClass.Mark : WordClass.Other;
        return seen >= 2 && canBeOwn ? new WordClass((ushort)id) : shared;
    }
}
