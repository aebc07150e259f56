using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Rough;

/// <summary>Proposes NUM and TIME edges (三分之一, 第5, 1.2万, 1893年), priced by a bigram model of their atoms.</summary>
internal sealed class NumberProposer(Sections sections, Lexicon lexicon, NameRules rules)
{
    public const string Section = "numbers";
    private const int UnseenPair = 7 * Cost.PerNat;
    private const int MaxTimeNumerals = 4;

    private readonly ScalarTable pairs = new(sections, Section);

    public static ulong Key(WordClass wordClass, int previous, int code) => PerfectHash.Key(wordClass, previous, code);

    public static bool CanStart(int code)
    {
        bool numeral = (uint)(code - Symbols.Digit) <= Symbols.LastNumeral - Symbols.Digit;
        bool prefix = (uint)(code - Symbols.Ordinal) <= Symbols.Minus - Symbols.Ordinal;
        return numeral | prefix;
    }

    /// <summary>−ln p(atoms | class).</summary>
    public int CostOf(Sentence sentence, int start, int end, WordClass wordClass)
    {
        int cost = 0, previous = Symbols.Outside;
        for (int i = start; i <= end; i++)
        {
            int code = i < end ? sentence.CodeAt(i) : Symbols.Outside;
            int pair = pairs[Key(wordClass, previous, code)];
            cost += pair > 0 ? pair : UnseenPair;
            previous = code;
        }

        return cost;
    }

    public void Propose(Sentence sentence, int start, Lattice lattice)
    {
        int limit = Math.Min(sentence.Reach[start], start + Lexicon.MaxWord);
        int code = sentence.CodeAt(start), first = code is Symbols.Ordinal or Symbols.Minus ? start + 1 : start;
        bool isHyphen = code == Symbols.Minus && !IsSign(sentence, start);
        if (first >= limit || sentence.CodeAt(first) == Symbols.ListMarker || isHyphen)
        {
            return;
        }

        if (sentence[first].Kind == AtomKind.Number)
        {
            int end = first + 1;
            Offer(sentence, lattice, start, end, WordClass.Number);
            while (end < limit && Symbols.IsMagnitude(sentence.CodeAt(end)) && sentence.CodeAt(end) != Symbols.Ten)
            {
                end++;
                Offer(sentence, lattice, start, end, WordClass.Number);
            }

            if (first == start && code != Symbols.Ratio)
            {
                OfferTime(sentence, lattice, start, first + 1, limit);
            }
        }
        else if (Symbols.IsNumeral(sentence.CodeAt(first)))
        {
            ProposeChinese(sentence, lattice, start, first, limit);
        }
    }

    /// <summary>Whether a minus is the sign of the number after it, rather than a hyphen.</summary>
    public static bool IsSign(Sentence sentence, int start)
    {
        bool opens = start == 0 || sentence[start].Before != Gap.None;
        return sentence[start + 1].Kind == AtomKind.Number &&
            (opens || sentence[start - 1].Kind is AtomKind.Han or AtomKind.Punctuation);
    }

    // Minutes after an hour, with or without 零, or before seconds.
    private static bool IsPartOfATime(Sentence sentence, int start, int unit) =>
        sentence.CodeAt(start - 1) is Symbols.Hour or Symbols.Point or Symbols.Zero ||
        Symbols.IsDigits(sentence.CodeAt(unit + 1)) || Symbols.IsNumeral(sentence.CodeAt(unit + 1));

    private static int SkipNumerals(Sentence sentence, int index, int limit)
    {
        while (index < limit && Symbols.IsNumeral(sentence.CodeAt(index)))
        {
            index++;
        }

        return index;
    }

    private void ProposeChinese(Sentence sentence, Lattice lattice, int start, int first, int limit)
    {
        int end = SkipNumerals(sentence, first, limit);
        Offer(sentence, lattice, start, end, WordClass.Number);

        // The last numeral may open the next word: 三十/一起, 二〇〇八/万众.
        if (end - first > 2 || (end - first == 2 && first > start))
        {
            Offer(sentence, lattice, start, end - 1, WordClass.Number);
        }

        if (first == start && end - start <= MaxTimeNumerals)
        {
            OfferTime(sentence, lattice, start, end, limit);
        }

        bool hasPoint = end + 1 < limit && sentence.CodeAt(end) == Symbols.Point;
        if (hasPoint && Symbols.IsChineseDigit(sentence.CodeAt(end + 1)))
        {
            Offer(sentence, lattice, start, SkipNumerals(sentence, end + 1, limit), WordClass.Number);
        }
        else if (end < limit && sentence.CodeAt(end) == Symbols.Ratio)
        {
            Offer(sentence, lattice, start, end + 1, WordClass.Number);
        }
    }

    private void OfferTime(Sentence sentence, Lattice lattice, int start, int unit, int limit)
    {
        int code = sentence.CodeAt(unit);
        bool isScore = code == Symbols.Minute && (rules & NameRules.MinutesNeedHours) != 0 &&
            !IsPartOfATime(sentence, start, unit);
        if (unit < limit && Symbols.IsTimeUnit(code) && !isScore)
        {
            Offer(sentence, lattice, start, unit + 1, WordClass.Time);
            bool hasSuffix = (code, sentence.CodeAt(unit + 1))
                is (Symbols.Month, Symbols.MonthSuffix) or (Symbols.Point, Symbols.ClockSuffix);
            if (unit + 1 < limit && hasSuffix)
            {
                Offer(sentence, lattice, start, unit + 2, WordClass.Time);
            }
        }
    }

    private void Offer(Sentence sentence, Lattice lattice, int start, int end, WordClass wordClass)
    {
        if (end - start > 1 && sentence.Allows(start, end) && lattice.FindWord(start, end) == Lattice.NoEdge)
        {
            int cost = CostOf(sentence, start, end, wordClass);
            int unigram = cost + lexicon.Entries[wordClass].Unigram;
            lattice.AddRough(new Proposal(Source.Number, start, end, wordClass, cost), wordClass, unigram);
        }
    }
}
