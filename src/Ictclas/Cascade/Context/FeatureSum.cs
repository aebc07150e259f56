using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Context;

/// <summary>The sorts of candidate that have weights of their own. The numbers are part of the model format.</summary>
internal static class Family
{
    public const int Count = 32;

    private const int ForeignPerson = WordClass.Count;
    private const int LoneAtom = WordClass.Count + 2;
    private const int PlaceCompound = Count - 1;

    /// <summary>Mostly its class: chunks and listed strings are one sort of word, and share what is learnt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfWord(in Edge edge) => edge.Source switch
    {
        Source.Transliteration => ForeignPerson + edge.Class - WordClass.Person,
        Source.Atom => LoneAtom,
        _ => edge.Class,
    };

    public static int OfCompound(in Edge edge) => PlaceCompound - (edge.Class - WordClass.Place);
}

/// <summary>Adds up the weights of one candidate's features.</summary>
internal struct FeatureSum<TWeights>(TWeights weights, int family)
    where TWeights : struct, IWeights
{
    public int Total { readonly get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Template template, int first, int second = 0) =>
        Total += weights.Sparse(PerfectHash.Key((int)template, first, second, family));

    /// <summary>Adds one of the <see cref="DenseFeatures"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDense(int index) => Total += weights.Dense(index);

    /// <summary>Adds what the layer that proposed an edge thought of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddVerdict(in Edge edge, int length)
    {
        AddDense(DenseFeatures.KindAndLength(edge, length));
        AddDense(DenseFeatures.KindAndMargin(edge));
        AddDense(DenseFeatures.Margin(family, edge));
    }
}
