using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The features of a bracket over words: its layer's verdict, its parts and its neighbours.</summary>
internal static class CompoundFeatures
{
    /// <summary>A class token counts as a tag of its own, numbered from here.</summary>
    private const int ClassTags = 256;

    // A compound usually costs this much less than its parts' unigrams.
    private const int UsualSaving = 8 * Cost.PerNat;
    private const int OddsStep = 2 * Cost.PerNat;
    private const int ManyParts = 4;

    private enum Position
    {
        First,
        Inner,
        Last,
    }

    public static int Sum<TWeights>(
        TWeights weights,
        in Bracketing compound,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        Sentence sentence = lattice.Sentence;
        ref Edge edge = ref lattice.Edges[compound.Edge];
        int family = Family.OfCompound(edge);
        int known = weights.KnownCompound(ContextModel.CompoundKey(sentence.KeyOf(edge.Start, edge.End), edge.Class));
        var sum = new FeatureSum<TWeights>(weights, family);
        sum.AddVerdict(edge, Math.Min(compound.Parts.Length, DenseFeatures.Lengths - 1));
        sum.AddDense(DenseFeatures.Known(family, known));
        sum.AddDense(DenseFeatures.ListedTag(family, lattice.ListingOf(edge.Start, edge.End)));
        int unigrams = AddParts(ref sum, compound.Parts, lattice, entries);
        sum.AddDense(DenseFeatures.Odds(family, edge.Cost - unigrams + UsualSaving, OddsStep));

        ref Edge first = ref lattice.Edges[compound.Parts[0]];
        int firstTag = TagOf(first.Word, entries);
        int head = lattice.Edges[compound.Parts[^1]].Word;
        int ending = sentence.CodeAt(edge.End - 1);
        sum.Add(Template.CompoundEnding, ending);
        sum.Add(Template.EndingAndFirstTag, ending, firstTag);
        sum.Add(Template.HeadAndFirstTag, head, firstTag);

        int previous = compound.Before == Lattice.NoEdge ? WordClass.Begin : lattice.Edges[compound.Before].Word;
        int next = lattice.WordAfter(edge.End);
        int nextEnding =
            edge.End < lattice.Length ? sentence.CodeAt(lattice.Edges[lattice.BestAfter[edge.End]].End - 1) : 0;
        sum.Add(Template.PreviousWord, previous);
        sum.Add(Template.PreviousTagAndFirstTag, TagOf(previous, entries), firstTag);
        sum.Add(Template.NextWord, next);
        sum.Add(Template.HeadAndNextWord, head, next);
        sum.Add(Template.PreviousWordAndFirstWord, previous, first.Word);
        sum.Add(Template.NextTagAndHeadTag, TagOf(next, entries), TagOf(head, entries));
        sum.Add(Template.NextWordEnding, nextEnding);
        sum.Add(Template.FirstEndingAndFirstTag, sentence.CodeAt(first.End - 1), firstTag);
        sum.Add(Template.FirstWordAndHead, first.Word, head);
        if (weights.IsFirstFormat)
        {
            return sum.Total;
        }

        sum.Add(Template.FirstClusterAndHeadCluster, entries[first.Word].Cluster, entries[head].Cluster);
        sum.Add(Template.PreviousCluster, entries[previous].Cluster);
        sum.Add(Template.NextCluster, entries[next].Cluster);
        sum.Add(Template.HeadAndPartCount, head, Math.Min(compound.Parts.Length, ManyParts));
        sum.Add(Template.LastTwoCharactersOfCompound, sentence.CodeAt(edge.End - 2), ending);
        sum.Add(Template.FirstCharacterAndPartLength, sentence.CodeAt(edge.Start), Math.Min(first.Length, ManyParts));
        sum.Add(Template.PreviousClusterAndFirstCluster, entries[previous].Cluster, entries[first.Word].Cluster);
        sum.Add(Template.HeadAndNextCluster, head, entries[next].Cluster);
        int previousCluster = 0;
        foreach (int part in compound.Parts)
        {
            int cluster = entries[lattice.Edges[part].Word].Cluster;
            sum.Add(Template.PartClusterPair, previousCluster, cluster);
            previousCluster = cluster;
        }

        return sum.Total;
    }

    // Returns the sum of the parts' unigrams.
    private static int AddParts<TWeights>(
        ref FeatureSum<TWeights> sum,
        ReadOnlySpan<int> parts,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        int unigrams = 0, previousTag = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            ref Edge part = ref lattice.Edges[parts[i]];
            Position position = i == 0 ? Position.First : i == parts.Length - 1 ? Position.Last : Position.Inner;
            int tag = TagOf(part.Word, entries);
            sum.Add(Template.PartAndPosition, part.Word, (int)position);
            sum.Add(Template.PartTagPair, previousTag, tag);
            if (position != Position.First)
            {
                sum.Add(Template.PartPair, lattice.Edges[parts[i - 1]].Word, part.Word);
            }

            if (position == Position.Inner)
            {
                sum.Add(Template.InnerPartEnding, lattice.Sentence.CodeAt(part.End - 1));
            }

            unigrams += part.Cost + entries[part.Class].Unigram;
            previousTag = tag;
        }

        return unigrams;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TagOf(int word, ReadOnlySpan<WordEntry> entries) =>
        entries[word].Name != WordClass.None ? ClassTags + entries[word].Name
        : word < WordClass.Count ? ClassTags + word
        : entries[word].MainTag;
}
