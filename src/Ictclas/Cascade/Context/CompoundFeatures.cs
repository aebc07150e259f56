using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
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

    /// <summary>What <see cref="IPathWeights.KnownCompound"/> knows a compound by.</summary>
    public static ulong KeyOf(Sentence sentence, int start, int end, WordClass name) =>
        PerfectHash.Append(sentence.KeyOf(start, end), name);

    /// <param name="sink">Receives the features.</param>
    /// <param name="compound">The compound, with the parts that the search has given it.</param>
    /// <param name="known">What <see cref="IPathWeights.KnownCompound"/> says of it.</param>
    /// <param name="lattice">The sentence's edges.</param>
    /// <param name="scope">The model's words and templates.</param>
    public static void Extract<TSink>(
        TSink sink,
        in Bracketing compound,
        int known,
        Lattice lattice,
        FeatureScope scope)
        where TSink : struct, IPathFeatureSink
    {
        ReadOnlySpan<WordEntry> entries = scope.Lexicon.Entries.Span;
        Sentence sentence = lattice.Sentence;
        ref readonly Edge edge = ref lattice[compound.Edge];
        int family = Family.OfCompound(edge);
        var features = new EdgeFeatureWriter<TSink>(sink, scope.Templates, family);
        features.AddVerdict(edge, Math.Min(compound.Parts.Length, DenseFeatures.Lengths - 1));
        features.AddDense(DenseFeatures.Known(family, known));
        int listing = lattice.Listed.Of(edge.Start, edge.End);
        features.AddDense(DenseFeatures.ListedTag(family, listing));
        features.Add(Template.KindsAndLength, (int)Listing.Kinds(listing));
        int unigrams = AddParts(features, compound.Parts, lattice, entries);
        features.AddDense(DenseFeatures.Odds(family, edge.Cost - unigrams + UsualSaving, OddsStep));

        ref readonly Edge first = ref lattice[compound.Parts[0]];
        int firstTag = TagOf(first.Word, entries);
        WordId head = lattice[compound.Parts[^1]].Word;
        int ending = sentence.CodeAt(edge.End - 1);
        features.Add(Template.CompoundEnding, ending);
        features.Add(Template.EndingAndFirstTag, ending, firstTag);
        features.Add(Template.HeadAndFirstTag, head, firstTag);

        WordId previous = compound.Before == Lattice.NoEdge ? WordClass.Begin : lattice[compound.Before].Word;
        WordId next = lattice.WordAfter(edge.End);
        int nextEnding = edge.End < lattice.Length ? sentence.CodeAt(lattice.EdgeAfter(edge.End).End - 1) : 0;
        features.Add(Template.PreviousWord, previous);
        features.Add(Template.PreviousTagAndFirstTag, TagOf(previous, entries), firstTag);
        features.Add(Template.NextWord, next);
        features.Add(Template.HeadAndNextWord, head, next);
        features.Add(Template.PreviousWordAndFirstWord, previous, first.Word);
        features.Add(Template.NextTagAndHeadTag, TagOf(next, entries), TagOf(head, entries));
        features.Add(Template.NextWordEnding, nextEnding);
        features.Add(Template.FirstEndingAndFirstTag, sentence.CodeAt(first.End - 1), firstTag);
        features.Add(Template.FirstWordAndHead, first.Word, head);

        features.Add(Template.FirstClusterAndHeadCluster, entries[first.Word].Cluster, entries[head].Cluster);
        features.Add(Template.PreviousCluster, entries[previous].Cluster);
        features.Add(Template.NextCluster, entries[next].Cluster);
        features.Add(Template.HeadAndPartCount, head, Math.Min(compound.Parts.Length, ManyParts));
        features.Add(Template.LastTwoCharactersOfCompound, sentence.CodeAt(edge.End - 2), ending);
        int firstLength = Math.Min(first.Length, ManyParts);
        features.Add(Template.FirstCharacterAndPartLength, sentence.CodeAt(edge.Start), firstLength);
        features.Add(Template.PreviousClusterAndFirstCluster, entries[previous].Cluster, entries[first.Word].Cluster);
        features.Add(Template.HeadAndNextCluster, head, entries[next].Cluster);
        int previousCluster = 0;
        foreach (int part in compound.Parts)
        {
            int cluster = entries[lattice[part].Word].Cluster;
            features.Add(Template.PartClusterPair, previousCluster, cluster);
            previousCluster = cluster;
        }
    }

    // Returns the sum of the parts' unigrams.
    private static int AddParts<TSink>(
        in EdgeFeatureWriter<TSink> features,
        ReadOnlySpan<int> parts,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries)
        where TSink : struct, IPathFeatureSink
    {
        int unigrams = 0, previousTag = 0;
        for (int i = 0; i < parts.Length; i++)
        {
            ref readonly Edge part = ref lattice[parts[i]];
            Position position = i == 0 ? Position.First : i == parts.Length - 1 ? Position.Last : Position.Inner;
            int tag = TagOf(part.Word, entries);
            features.Add(Template.PartAndPosition, part.Word, (int)position);
            features.Add(Template.PartTagPair, previousTag, tag);
            if (position != Position.First)
            {
                features.Add(Template.PartPair, lattice[parts[i - 1]].Word, part.Word);
            }

            if (position == Position.Inner)
            {
                features.Add(Template.InnerPartEnding, lattice.Sentence.CodeAt(part.End - 1));
            }

            unigrams += part.Cost + entries[part.Class].Unigram;
            previousTag = tag;
        }

        return unigrams;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TagOf(WordId word, ReadOnlySpan<WordEntry> entries) =>
        !entries[word].Name.IsNone ? ClassTags + entries[word].Name
        : word.IsClassToken ? ClassTags + word
        : entries[word].MainTag.Code;
}
