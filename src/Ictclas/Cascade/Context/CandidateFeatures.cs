using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The lengths of a candidate and of the rough words at its two ends, as one number.</summary>
internal readonly struct WordShape(int head, int tail, int length)
{
    private const int LongestEnd = 3;

    public int Code { get; } =
        (((Math.Min(head, LongestEnd) * (LongestEnd + 1)) + Math.Min(tail, LongestEnd)) * DenseFeatures.Lengths) +
        length;

    public int With(int listing) => (Code * Listing.Bands) + Listing.Band(listing);
}

/// <summary>
/// The features of a word that the dictionary lacks: its layer's verdict, its make and its neighbours.
/// </summary>
internal static class CandidateFeatures
{
    private const int OddsStep = 3 * Cost.PerNat / 2;

    public static void Extract<TSink>(TSink sink, in Edge edge, Lattice lattice, FeatureScope scope)
        where TSink : struct, IPathFeatureSink
    {
        ReadOnlySpan<WordEntry> entries = scope.Lexicon.Entries.Span;
        Sentence sentence = lattice.Sentence;
        int family = Family.OfWord(edge);
        int length = Math.Min(edge.Length, DenseFeatures.Lengths - 1);
        int listing = lattice.Listed.Of(edge.Start, edge.End);
        var features = new EdgeFeatureWriter<TSink>(sink, scope.Templates, family);
        features.AddVerdict(edge, length);
        features.AddDense(DenseFeatures.CostForAtom(family, edge));
        features.AddDense(DenseFeatures.ListedBand(family, length, listing));
        features.AddDense(DenseFeatures.ListedTag(family, listing));
        if (edge.Source == Source.Chunk)
        {
            features.AddDense(DenseFeatures.Odds(family, edge.Odds, OddsStep));
        }

        int first = sentence.CodeAt(edge.Start), last = sentence.CodeAt(edge.End - 1);
        features.Add(Template.FirstCharacterAndLength, first, length);
        features.Add(Template.LastCharacterAndLength, last, length);
        features.Add(Template.WordBefore, lattice.WordBefore(edge.Start));
        features.Add(Template.WordAfter, lattice.WordAfter(edge.End));
        if (edge.Class.IsName)
        {
            for (int i = edge.Start + 1; i < edge.End; i++)
            {
                features.Add(Template.NameCharacter, sentence.CodeAt(i));
            }
        }
        else if (edge.Class != WordClass.Other)
        {
            features.Add(Template.FirstAndLastCharacters, first, last);
            return;
        }

        ref readonly Edge head = ref lattice.EdgeAfter(edge.Start);
        ref readonly Edge tail = ref lattice.EdgeBefore(edge.End);
        ref readonly WordEntry headEntry = ref entries[head.Word];
        ref readonly WordEntry tailEntry = ref entries[tail.Word];
        var shape = new WordShape(head.Length, tail.Length, length);
        features.Add(Template.HeadAndShape, head.Word, shape.Code);
        features.Add(Template.TailAndShape, tail.Word, shape.Code);
        features.Add(Template.EndTagsAndShape, BytePair(headEntry.MainTag.Code, tailEntry.MainTag.Code), shape.Code);
        int bands = BytePair(headEntry.Band / 2, tailEntry.Band / 2);
        features.Add(Template.EndBandsAndShape, bands, shape.With(listing));
        features.Add(Template.TailAndHeadTag, tail.Word, headEntry.MainTag.Code);
        features.Add(Template.ListingAndShape, Listing.Evidence(listing), shape.Code);

        ref readonly WordEntry before = ref entries[lattice.WordBefore(edge.Start)];
        ref readonly WordEntry after = ref entries[lattice.WordAfter(edge.End)];
        features.Add(Template.ClusterBeforeAndLength, before.Cluster, length);
        features.Add(Template.ClusterAfterAndLength, after.Cluster, length);
        features.Add(Template.EndClustersAndShape, BytePair(headEntry.Cluster, tailEntry.Cluster), shape.Code);
        features.Add(Template.LastCharacterAndClusterAfter, last, after.Cluster);
        features.Add(Template.TagsAround, before.MainTag.Code, after.MainTag.Code);

        int kinds = (int)Listing.Kinds(listing);
        features.Add(Template.KindsAndLength, kinds, length);
        if (kinds != 0)
        {
            features.Add(Template.KindsAndListedTag, kinds, Listing.Tag(listing));
            features.Add(Template.KindsAndTagBefore, kinds, before.MainTag.Code);
            features.Add(Template.KindsAndTagAfter, kinds, after.MainTag.Code);
        }
        else if (edge.Class.IsName && edge.Length > 2)
        {
            features.Add(Template.KindsOfStem, (int)Listing.Kinds(lattice.Listed.Of(edge.Start, edge.End - 1)), length);
        }

        if (edge.Length > 1)
        {
            features.Add(Template.FirstTwoCharacters, first, sentence.CodeAt(edge.Start + 1));
            features.Add(Template.LastTwoCharacters, sentence.CodeAt(edge.End - 2), last);
        }
    }

    private static int BytePair(int high, int low) => (high << 8) | low;
}
