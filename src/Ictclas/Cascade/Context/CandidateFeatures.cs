using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The features of gaps, candidate words and compounds. Their numbering is part of the model format.</summary>
internal static class Features
{
    // A family is a source and a class; a kind is a source and the role that ended its pattern.
    private const int Families = 32;
    private const int Kinds = 256;
    private const int Buckets = 16;
    private const int Lengths = 8;

    private const int ChunkCut = 0;
    private const int ListedGap = ChunkCut + Buckets;
    private const int KindLength = ListedGap + (3 * Lengths * Listing.Count);
    private const int KindMargin = KindLength + (Kinds * Lengths);
    private const int FamilyCost = KindMargin + (Kinds * Buckets);
    private const int FamilyOdds = FamilyCost + (Families * Buckets);
    private const int FamilyBand = FamilyOdds + (Families * Buckets);
    private const int FamilyListTag = FamilyBand + (Families * Lengths * Listing.Bands);
    private const int FamilyKnown = FamilyListTag + (Families * Listing.Tags);

    public const int DenseCount = FamilyKnown + (Families * Buckets * Buckets);

    /// <summary>What the chunker thinks of a cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfChunkGap(int odds) => ChunkCut + Signed(odds, Cost.PerNat);

    /// <summary>The first of three: a cut before a listed string, within it, and after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfListedGaps(ListMatch match) => ListedGap + (3 * ((match.Listing * Lengths) + Branchless.Min(match.End - match.Start, Lengths - 1)));

    /// <summary>A word that the dictionary lacks: what its layer thought of it, what it is made of, and its neighbours.</summary>
    public static int OfCandidate<TWeights>(ref TWeights weights, in Edge edge, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        int family = FamilyOf(edge), length = Math.Min(edge.Length, Lengths - 1);
        int listing = lattice.ListingOf(edge.Start, edge.End);
        int cost = OfProposal(ref weights, edge, family, length);
        cost += weights.Dense(FamilyCost + (family * Buckets) + Math.Clamp(edge.Cost / (edge.Length * Cost.PerNat), 0, Buckets - 1));
        cost += weights.Dense(FamilyBand + (((family * Lengths) + length) * Listing.Bands) + Listing.Band(listing));
        cost += weights.Dense(FamilyListTag + (family * Listing.Tags) + Listing.Tag(listing));
        if (edge.Source == Source.Chunk)
        {
            cost += weights.Dense(FamilyOdds + (family * Buckets) + Signed(edge.Odds, 3 * Cost.PerNat / 2));
        }

        int first = sentence.CodeAt(edge.Start), last = sentence.CodeAt(edge.End - 1);
        cost += Sparse(ref weights, 1, first, length, family);
        cost += Sparse(ref weights, 2, last, length, family);
        cost += Sparse(ref weights, 3, lattice.WordBefore(edge.Start), 0, family);
        cost += Sparse(ref weights, 4, lattice.WordAfter(edge.End), 0, family);
        if (WordClass.IsName(edge.Class))
        {
            for (int i = edge.Start + 1; i < edge.End; i++)
            {
                cost += Sparse(ref weights, 5, sentence.CodeAt(i), 0, family);
            }
        }
        else if (edge.Class != WordClass.Other)
        {
            return cost + Sparse(ref weights, 6, first, last, family);
        }

        ref Edge head = ref lattice.Edges[lattice.BestAfter[edge.Start]];
        ref Edge tail = ref lattice.Edges[lattice.BestBefore[edge.End]];
        ref readonly WordEntry headEntry = ref entries[head.Word];
        ref readonly WordEntry tailEntry = ref entries[tail.Word];
        int shape = (((Math.Min(head.Length, 3) * 4) + Math.Min(tail.Length, 3)) * Lengths) + length;
        cost += Sparse(ref weights, 7, head.Word, shape, family);
        cost += Sparse(ref weights, 8, tail.Word, shape, family);
        cost += Sparse(ref weights, 9, (headEntry.MainTag << 8) | tailEntry.MainTag, shape, family);
        cost += Sparse(ref weights, 10, ((headEntry.Band / 2) << 8) | (tailEntry.Band / 2), (shape * Listing.Bands) + Listing.Band(listing), family);
        cost += Sparse(ref weights, 11, tail.Word, headEntry.MainTag, family);
        return cost + Sparse(ref weights, 12, listing, shape, family);
    }

    /// <summary>A bracket over words. <paramref name="known"/> says how often the corpus bracketed the same string, and did not.</summary>
    public static int OfCompound<TWeights>(ref TWeights weights, in Edge edge, int before, ReadOnlySpan<int> parts, int known, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries)
        where TWeights : struct, IWeights
    {
        Span<Edge> edges = lattice.Edges.Span;
        int family = Families - 1 - (edge.Class - WordClass.Place), count = Math.Min(parts.Length, Lengths - 1);
        int first = edges[parts[0]].Word, head = edges[parts[^1]].Word, last = sentence.CodeAt(edge.End - 1);
        int previous = before == Lattice.NoEdge ? WordClass.Begin : edges[before].Word, next = lattice.WordAfter(edge.End);
        int firstTag = TagOf(first, entries), unigrams = 0, tag = 0;
        int cost = OfProposal(ref weights, edge, family, count);
        cost += weights.Dense(FamilyKnown + (family * Buckets * Buckets) + (known & ((Buckets * Buckets) - 1)));
        cost += weights.Dense(FamilyListTag + (family * Listing.Tags) + Listing.Tag(lattice.ListingOf(edge.Start, edge.End)));
        for (int i = 0; i < parts.Length; i++)
        {
            ref Edge part = ref edges[parts[i]];
            int partTag = TagOf(part.Word, entries);
            unigrams += part.Cost + entries[part.Class].Unigram;
            cost += Sparse(ref weights, 20, part.Word, i == 0 ? 0 : i == parts.Length - 1 ? 2 : 1, family);
            cost += Sparse(ref weights, 21, tag, partTag, family);
            cost += i > 0 ? Sparse(ref weights, 22, edges[parts[i - 1]].Word, part.Word, family) : 0;
            cost += i > 0 && i < parts.Length - 1 ? Sparse(ref weights, 23, sentence.CodeAt(part.End - 1), 0, family) : 0;
            tag = partTag;
        }

        cost += weights.Dense(FamilyOdds + (family * Buckets) + Signed(edge.Cost - unigrams + (8 * Cost.PerNat), 2 * Cost.PerNat));
        cost += Sparse(ref weights, 24, last, 0, family);
        cost += Sparse(ref weights, 25, last, firstTag, family);
        cost += Sparse(ref weights, 26, head, firstTag, family);
        cost += Sparse(ref weights, 27, previous, 0, family);
        cost += Sparse(ref weights, 28, TagOf(previous, entries), firstTag, family);
        cost += Sparse(ref weights, 29, next, 0, family);
        cost += Sparse(ref weights, 30, head, next, family);
        cost += Sparse(ref weights, 31, previous, first, family);
        cost += Sparse(ref weights, 32, TagOf(next, entries), tag, family);
        cost += Sparse(ref weights, 33, edge.End < lattice.Length ? sentence.CodeAt(lattice.Edges[lattice.BestAfter[edge.End]].End - 1) : 0, 0, family);
        cost += Sparse(ref weights, 34, sentence.CodeAt(edges[parts[0]].End - 1), firstTag, family);
        return cost + Sparse(ref weights, 35, first, head, family);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OfProposal<TWeights>(ref TWeights weights, in Edge edge, int family, int length)
        where TWeights : struct, IWeights
    {
        int kind = ((int)edge.Source * 16) + (edge.Source < Source.Person ? edge.Class & 15 : edge.Role);
        int margin = edge.Margin == 0 ? 0 : Math.Min(1 + (edge.Margin / Cost.PerNat), Buckets - 1);
        return weights.Dense(KindLength + (kind * Lengths) + length) + weights.Dense(KindMargin + (kind * Buckets) + margin) +
            weights.Dense(KindMargin + ((Kinds - Families + family) * Buckets) + margin);
    }

    // Chunks and listed strings are the same sort of word, and share what is learnt of their parts and neighbours.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int FamilyOf(in Edge edge) => edge.Source switch
    {
        Source.Transliteration => WordClass.Count + edge.Class - WordClass.Person,
        Source.Atom => WordClass.Count + 2,
        _ => edge.Class,
    };

    // A class token counts as a tag of its own.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int TagOf(int word, ReadOnlySpan<WordEntry> entries) =>
        entries[word].Name != 0 ? 256 + entries[word].Name : word < WordClass.Count ? 256 + word : entries[word].MainTag;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Signed(int value, int step) => Branchless.Min(Branchless.Max(value + (Buckets / 2 * step), 0), (Buckets * step) - 1) / step;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Sparse<TWeights>(ref TWeights weights, int template, int a, int b, int family)
        where TWeights : struct, IWeights => weights.Sparse(PerfectHash.Key(template, a, b, family));
}
