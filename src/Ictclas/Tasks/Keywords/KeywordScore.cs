namespace Ictclas.Tasks.Keywords;

/// <summary>
/// The log odds that a phrase is a keyword, less a constant. The weights are those of a logistic regression on the
/// abstracts that docs/accuracy.md names, rounded. The first two make it TF-IDF, with both factors damped.
/// </summary>
internal static class KeywordScore
{
    private const float ForLogCount = 0.8f;
    private const float ForLogIdf = 0.7f;

    // Where it stands.
    private const float InHeading = 1.45f;
    private const float BeforeBracketOrQuote = 0.4f;
    private const float ForLateStart = -0.6f;

    // Whether it is a whole term. Each is for a share of its uses.
    private const float ForOpening = 0.7f;
    private const float ForClosing = 0.6f;
    private const float ForExtended = -0.9f;

    // What it is made of.
    private const float Name = 1;
    private const float OneCharacter = -2.5f;
    private const float TwoCharacters = -0.95f;
    private const float ThreeCharacterPhrase = -0.5f;
    private const float ForWordPastTwo = -1.05f;
    private const float HoldsNewWord = -0.65f;
    private const float EndsInVerb = -0.6f;
    private const float EndsInLatin = -1;
    private const float OpensWithVerb = -1.2f;
    private const float ForInnerVerb = -0.75f;

    /// <summary>
    /// A long text has many short lines that are no titles, so they count fully only up to this length.
    /// </summary>
    private const double LongestWithOneTitle = 5000;

    /// <summary>The part that its words alone give.</summary>
    /// <param name="words">Its pieces.</param>
    /// <param name="ownRarity">Its own, if the user's table lists it whole.</param>
    public static float OfMake(ReadOnlySpan<Piece> words, float? ownRarity)
    {
        float rarity = 0, score = 0;
        bool holdsNew = false;
        for (int i = 0; i < words.Length; i++)
        {
            rarity += words[i].Rarity / words.Length;
            holdsNew |= words[i].IsNew;
            bool governs = words[i].Part == Part.Verb && i < words.Length - 1;
            score += !governs ? 0 : i == 0 ? OpensWithVerb : ForInnerVerb;
        }

        int length = words[^1].End - words[0].Start;
        score += length == 1
            ? OneCharacter
            : length == 2 ? TwoCharacters : length == 3 && words.Length > 1 ? ThreeCharacterPhrase : 0;
        score += words[^1].Part == Part.Verb ? EndsInVerb : words[^1].Part == Part.Latin ? EndsInLatin : 0;
        score += ForWordPastTwo * Math.Clamp(words.Length - 2, 0, 2);
        score += holdsNew ? HoldsNewWord : 0;
        return score + (ForLogIdf * (ownRarity ?? rarity));
    }

    public static double Of(in Phrase phrase, long textLength)
    {
        double wholeness =
            (ForOpening * phrase.Opening) + (ForClosing * phrase.Closing) + (ForExtended * phrase.Extended);
        double score = phrase.Make + (ForLogCount * Math.Log(phrase.Count)) + (wholeness / phrase.Count);
        score += ForLateStart * phrase.FirstOffset / textLength;
        score += phrase.InHeading ? InHeading * Math.Min(1, LongestWithOneTitle / textLength) : 0;
        score += phrase.IsQuoted ? BeforeBracketOrQuote : 0;
        return score + (phrase.IsName ? Name : 0);
    }
}
