using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Context;

/// <summary>The sorts of candidate that have weights of their own. The numbers are part of the model format.</summary>
internal static class Family
{
    public const int Count = 32;

    // A shared class is the family with its own number, and these follow.
    private const int ForeignPerson = 11;
    private const int ForeignPlace = 12;
    private const int LoneAtom = 13;
    private const int OrganizationCompound = 30;
    private const int PlaceCompound = 31;

    /// <summary>Mostly its class: chunks and listed strings are one sort of word, and share what is learnt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int OfWord(in Edge edge) => edge.Source switch
    {
        Source.Transliteration => edge.Class == WordClass.Person ? ForeignPerson : ForeignPlace,
        Source.Gazetteer when edge.Class == WordClass.Person && edge.Surname == 0 => ForeignPerson,
        Source.Atom => LoneAtom,
        _ => edge.Class,
    };

    public static int OfCompound(in Edge edge) => edge.Class == WordClass.Place ? PlaceCompound : OrganizationCompound;
}

/// <summary>What the features of a sentence's edges are drawn from, and which of them the model's format has.</summary>
internal sealed record FeatureScope(Lexicon Lexicon, TemplateSet<Template> Templates);

/// <summary>Writes the features of one edge, each keyed by the edge's <see cref="Family"/> too.</summary>
internal readonly struct EdgeFeatureWriter<TSink>(TSink sink, TemplateSet<Template> templates, int family)
    where TSink : struct, IPathFeatureSink
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Template template, int first, int second = 0) =>
        new FeatureWriter<Template, TSink>(sink, templates).Add(template, first, second, family);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDense(int index) => sink.AddDense(index);

    /// <summary>Adds what the layer that proposed an edge thought of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddVerdict(in Edge edge, int length)
    {
        AddDense(DenseFeatures.KindAndLength(edge, length));
        AddDense(DenseFeatures.KindAndMargin(edge));
        AddDense(DenseFeatures.Margin(family, edge));
    }
}
