using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Entities;

/// <summary>What it costs for a span to be each kind of entity. Being none costs 0.</summary>
internal readonly record struct KindCosts(int Person, int Place, int Organization)
{
    /// <summary>Before any feature, a span is this likely to be what the cascade made of it.</summary>
    private const int Presumption = 2 * Cost.PerNat;

    /// <summary>
    /// Added in analysis but not in training. F is best if a name is given whenever its odds are not far below even.
    /// </summary>
    public static KindCosts Eagerness { get; } =
        new(Person: 0, Place: -Cost.PerNat * 5 / 8, Organization: -Cost.PerNat / 4);

    /// <summary>What a span costs that can be no entity, whatever its features say.</summary>
    public static KindCosts Barred => new(short.MaxValue, short.MaxValue, short.MaxValue);

    /// <summary>The cheapest kind, which may be none.</summary>
    public WordClass Best
    {
        get
        {
            int least = Math.Min(Person, Math.Min(Place, Organization));
            return least >= 0 ? WordClass.None
                : least == Person ? WordClass.Person
                : least == Place ? WordClass.Place
                : WordClass.Organization;
        }
    }

    public int this[WordClass name] =>
        name == WordClass.Person ? Person : name == WordClass.Place ? Place : name.IsName ? Organization : 0;

    public static KindCosts operator +(KindCosts a, KindCosts b) =>
        new(a.Person + b.Person, a.Place + b.Place, a.Organization + b.Organization);

    public static KindCosts Presumed(WordClass chosen)
    {
        int Of(WordClass name) => name == chosen ? -Presumption : Presumption;
        return new KindCosts(Of(WordClass.Person), Of(WordClass.Place), Of(WordClass.Organization));
    }

    /// <summary>How much less one answer costs than the best of the others.</summary>
    public int LeadOf(WordClass name)
    {
        int rival = name.IsNone ? Cost.Infinite : 0;
        rival = name == WordClass.Person ? rival : Math.Min(rival, Person);
        rival = name == WordClass.Place ? rival : Math.Min(rival, Place);
        rival = name == WordClass.Organization ? rival : Math.Min(rival, Organization);
        return rival - this[name];
    }
}
