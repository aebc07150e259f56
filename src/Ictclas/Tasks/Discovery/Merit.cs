namespace Ictclas.Tasks.Discovery;

/// <summary>
/// The log odds that a recurring string is a word, less a constant. The weights are those of a logistic regression on
/// five of the genres that docs/accuracy.md names, rounded.
/// </summary>
internal static class Merit
{
    private const double Threshold = 3.8;

    // What the cascade made of it.
    private const double EverChosen = 1.75;
    private const double ForProposals = 0.75;
    private const double ForBreaks = -2;

    // What its pieces are, where it was left in pieces.
    private const float Term = 1.05f;
    private const float Phrase = -1.35f;
    private const float Listed = 0.6f;
    private const float ForFamiliarity = -0.5f;
    private const float HoldsLongWord = -1.45f;
    private const float ForFurtherLongWord = -0.8f;
    private const float ForPiecePastTwo = -1;
    private const float WordAndSuffix = 2.35f;
    private const float HoldsPerson = -0.55f;
    private const float OpensWithName = -0.7f;
    private const float EpithetAndNoun = 0.75f;

    // What the whole text shows.
    private const double ForExclusiveness = 1.25;
    private const double ForCohesion = 0.45;
    private const double ForFreedom = 0.6;
    private const double ForLogDensity = 0.27;

    private const double MostFreedom = 2.5;
    private const int MostCount = 30;
    private const double DensityUnit = 100_000;
    private const double MostLogDensity = 6;

    /// <summary>The part for one use, as a run of chosen words.</summary>
    public static float OfPieces(in Pieces pieces)
    {
        float merit = (pieces.FormATerm ? Term : 0) + (pieces.FormAPhrase ? Phrase : 0);
        merit += pieces.AreListed ? Listed : 0;
        merit += ForFamiliarity * pieces.Familiarity;
        merit += pieces.LongOnes > 0 ? HoldsLongWord + (ForFurtherLongWord * (pieces.LongOnes - 1)) : 0;
        merit += ForPiecePastTwo * (pieces.Count - 2);
        merit += pieces.AreWordAndSuffix ? WordAndSuffix : 0;
        merit += pieces.HoldAPerson ? HoldsPerson : 0;
        merit += pieces.OpenWithAName ? OpensWithName : 0;
        return merit + (pieces.AreEpithetAndNoun ? EpithetAndNoun : 0);
    }

    /// <summary>Above 0 for a word.</summary>
    public static double Of(Gram gram, GramCount count, GramCounts counts)
    {
        // At any joint: how often the rarer side, and the commoner, occur at all.
        long rarer = count.Count, commoner = long.MaxValue;
        for (int cut = 1; cut < gram.Length; cut++)
        {
            (long first, long last) = (counts.CountOf(gram.First(cut)), counts.CountOf(gram.Last(gram.Length - cut)));
            rarer = Math.Max(rarer, Math.Min(first, last));
            commoner = Math.Min(commoner, Math.Max(count.Count, Math.Max(first, last)));
        }

        long split = count.Aligned - count.Whole;
        double merit = split > 0 ? count.PieceMerit / split : Term;
        merit += count.Chosen > 0 ? EverChosen : 0;
        merit += ((ForProposals * count.Proposed) + (ForBreaks * count.Breaking)) / count.Count;

        double cohesion = gram.Length > 2 && !count.IsFamiliar ? (double)count.Count / rarer : 0;
        double freedom = Math.Min(count.Entropy(count.Before), count.Entropy(count.After));
        double density = Math.Log(DensityUnit * count.Count / counts.Characters);
        merit += ForExclusiveness * count.Count / commoner;
        merit += ForCohesion * cohesion * Math.Log(Math.Min(count.Count, MostCount));
        merit += ForFreedom * Math.Min(freedom, MostFreedom);
        merit += ForLogDensity * Math.Clamp(density, 0, MostLogDensity);
        return merit - Threshold;
    }
}
