using Ictclas.Model.Lexicons;

namespace Ictclas.Tests.Model;

/// <summary>Holds each named number to the table that it indexes.</summary>
public class NumberingTests
{
    [Test]
    public void TheNamedSymbolsAreThoseOfTheirCharacters()
    {
        ushort[] named =
        [
            Symbols.Nine, Symbols.Ten, Symbols.LastNumeral, Symbols.Point, Symbols.Month, Symbols.Second,
            Symbols.MonthSuffix, Symbols.ClockSuffix, Symbols.Ordinal, Symbols.Minus, Symbols.NameDot,
            Symbols.FullStop, Symbols.QuestionMark, Symbols.LastCloser,
        ];

        Assert.That(string.Concat(named.Select(symbol => Symbols.Fixed[symbol - Symbols.FirstFixed])), Is.EqualTo("九十亿点月秒份钟第-·。?)"));
    }

    [Test]
    public void TheNamedTagsAreThoseOfTheTagSet()
    {
        TagId[] named =
        [
            TagId.Noun, TagId.Person, TagId.Place, TagId.Organization, TagId.Foreign, TagId.Number, TagId.Time,
            TagId.Punctuation, TagId.ProperNoun, TagId.Verb, TagId.Preposition, TagId.Particle, TagId.Abbreviation,
        ];

        Assert.That(string.Join(' ', named.Select(tag => TagSet.All[tag].Name)), Is.EqualTo("n nr ns nt nx m t w nz v p u j"));
    }
}
