using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Says how far each edge breaks a sentence's <see cref="Constraints"/>. Whatever they leave open costs nothing, so the
/// cheapest path without loss is the model's own best analysis that obeys them.
/// </summary>
internal sealed class PartialOracle
{
    /// <summary>A place or organization of more atoms than this may well be several words.</summary>
    private const int LongestWholeName = 3;

    // By atom: the span that holds it, or an empty one.
    private readonly GoldCompound[] holding = new GoldCompound[Sentence.Positions];
    private Sample? sample;
    private Lexicon? lexicon;

    public void Load(Sample partial, Lexicon words)
    {
        (sample, lexicon) = (partial, words);
        Array.Clear(holding);
        Array.ForEach(partial.Constraints!.Spans, span => holding.AsSpan(span.Start..span.End).Fill(span));
    }

    public int OfWord(in Edge edge)
    {
        (GoldCompound first, GoldCompound last) = (holding[edge.Start], holding[edge.End - 1]);
        bool isExact = first.Start == edge.Start && first.End == edge.End;
        if (sample!.Constraints!.AreWords)
        {
            return isExact ? 0 : 2 * edge.Length;
        }

        WordClass name = edge.Source == Source.Dictionary ? lexicon!.Entries[edge.Word].Name : edge.Class;
        name = name.IsName && edge.Length > 1 ? name : WordClass.None;
        if (isExact)
        {
            // The last pass can still make a plain word, or a town, an organization.
            bool suits = name == first.Class || first.Class == WordClass.Organization || first.Class.IsNone;
            return suits ? 0 : name.IsName ? Oracle.NameLoss : 1;
        }

        int falseName = name.IsName && edge.Source != Source.Dictionary ? Oracle.NameLoss : 0;
        if (first == last && first.End > 0)
        {
            return IsOneWord(first) ? (2 * edge.Length) + falseName : 0;
        }

        // A word may hold a whole name, as 驻华 and 法国人 do, but it may not hold a part of one.
        bool cutsAName = (first.End > 0 && first.Start < edge.Start) || last.End > edge.End;
        bool swallowsAName = edge.Source != Source.Dictionary && HoldsAName(edge);
        return (cutsAName || swallowsAName ? 2 * edge.Length : 0) + falseName;
    }

    public int OfCompound(in Edge edge)
    {
        GoldCompound span = holding[edge.Start];
        if (sample!.Constraints!.AreWords)
        {
            return 0;
        }

        // Where a set joins the levels of an address, the levels apart are right too.
        bool isInAddress = span.Class == WordClass.Place && edge.Class == WordClass.Place && edge.End <= span.End;
        bool isExact = span == new GoldCompound(edge.Start, edge.End, edge.Class);
        return isInAddress ? 0 : isExact ? -Oracle.CompoundLoss : Oracle.CompoundLoss;
    }

    private bool IsOneWord(GoldCompound name)
    {
        bool isHan = sample!.Atoms[name.Start].Kind == AtomKind.Han && sample.Atoms[name.End - 1].Kind == AtomKind.Han;
        bool isShort = name.Class == WordClass.Place && name.End - name.Start <= LongestWholeName;
        return isHan && (name.Class == WordClass.Person || isShort);
    }

    private bool HoldsAName(in Edge edge)
    {
        foreach (GoldCompound span in holding.AsSpan(edge.Start..edge.End))
        {
            if (span.Class.IsName)
            {
                return true;
            }
        }

        return false;
    }
}
