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

    public static int Sum<TWeights>(TWeights weights, in Edge edge, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        Sentence sentence = lattice.Sentence;
        int family = Family.OfWord(edge);
        int length = Math.Min(edge.Length, DenseFeatures.Lengths - 1);
        int listing = lattice.ListingOf(edge.Start, edge.End);
        var sum = new FeatureSum<TWeights>(weights, family);
        sum.AddVerdict(edge, length);
        sum.AddDense(DenseFeatures.CostForAtom(family, edge));
        sum.AddDense(DenseFeatures.ListedBand(family, length, listing));
        sum.AddDense(DenseFeatures.ListedTag(family, listing));
        if (edge.Source == Source.Chunk)
        {
            sum.AddDense(DenseFeatures.Odds(family, edge.Odds, OddsStep));
        }

        int first = sentence.CodeAt(edge.Start), last = sentence.CodeAt(edge.End - 1);
        sum.Add(Template.FirstCharacterAndLength, first, length);
        sum.Add(Template.LastCharacterAndLength, last, length);
        sum.Add(Template.WordBefore, lattice.WordBefore(edge.Start));
        sum.Add(Template.WordAfter, lattice.WordAfter(edge.End));
        if (WordClass.IsName(edge.Class))
        {
            for (int i = edge.Start + 1; i < edge.End; i++)
            {
                sum.Add(Template.NameCharacter, sentence.CodeAt(i));
            }
        }
        else if (edge.Class != WordClass.Other)
        {
            sum.Add(Template.FirstAndLastCharacters, first, last);
            return sum.Total;
        }

        ref Edge head = ref lattice.Edges[lattice.BestAfter[edge.Start]];
        ref Edge tail = ref lattice.Edges[lattice.BestBefore[edge.End]];
        ref readonly WordEntry headEntry = ref entries[head.Word];
        ref readonly WordEntry tailEntry = ref entries[tail.Word];
        var shape = new WordShape(head.Length, tail.Length, length);
        sum.Add(Template.HeadAndShape, head.Word, shape.Code);
        sum.Add(Template.TailAndShape, tail.Word, shape.Code);
        sum.Add(Template.EndTagsAndShape, BytePair(headEntry.MainTag, tailEntry.MainTag), shape.Code);
        sum.Add(Template.EndBandsAndShape, BytePair(headEntry.Band / 2, tailEntry.Band / 2), shape.With(listing));
        sum.Add(Template.TailAndHeadTag, tail.Word, headEntry.MainTag);
        sum.Add(Template.ListingAndShape, listing, shape.Code);
        if (weights.IsFirstFormat)
        {
            return sum.Total;
        }

        ref readonly WordEntry before = ref entries[lattice.WordBefore(edge.Start)];
        ref readonly WordEntry after = ref entries[lattice.WordAfter(edge.End)];
        sum.Add(Template.ClusterBeforeAndLength, before.Cluster, length);
        sum.Add(Template.ClusterAfterAndLength, after.Cluster, length);
        sum.Add(Template.EndClustersAndShape, BytePair(headEntry.Cluster, tailEntry.Cluster), shape.Code);
        sum.Add(Template.LastCharacterAndClusterAfter, last, after.Cluster);
        sum.Add(Template.TagsAround, before.MainTag, after.MainTag);
        if (edge.Length > 1)
        {
            sum.Add(Template.FirstTwoCharacters, first, sentence.CodeAt(edge.Start + 1));
            sum.Add(Template.LastTwoCharacters, sentence.CodeAt(edge.End - 2), last);
        }

        return sum.Total;
    }

    private static int BytePair(int high, int low) => (high << 8) | low;
}
