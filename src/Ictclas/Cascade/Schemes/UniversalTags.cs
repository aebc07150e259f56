using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Schemes;

/// <summary>Maps a word to its tag of Universal Dependencies, by the guidelines for Chinese.</summary>
internal static class UniversalTags
{
    /// <summary>How many words back a relative clause may have its verb.</summary>
    private const int LongestClause = 6;

    public static string Of(in Passage passage, int index)
    {
        string? listed = passage.In(Table.Ud, index);
        string? chosen = passage.Words[index].Name != WordClass.None ? "PROPN" : passage.Tag(index) switch
        {
            "v" or "vn" => OfVerb(passage, index, listed),
            "u" when passage.Cue(index) == "de" => EndsRelativeClause(passage, index) ? "SCONJ" : "PART",
            "y" when passage.Tag(index, -1) != "v" => "PART",
            "r" => OfPronoun(passage, index, listed),
            "p" when listed == "CCONJ" && !Coordinates(passage, index) => "ADP",
            "f" => OfLocalizer(passage, index, listed),
            "a" when ModifiesVerb(passage, index) => "ADV",
            "i" or "l" or "z" => OfPhrase(passage, index),
            "j" when passage.In(Table.Ict, index) == "n" => "NOUN",
            _ => listed,
        };
        return chosen ?? TagSet.All[passage.TagAt(index)].Universal;
    }

    /// <summary>
    /// For a tag that the corpus lacks: one of Universal Dependencies itself, a subtype, or else a noun's.
    /// </summary>
    public static string OfOther(string tag) => tag switch
    {
        "ADJ" or "ADP" or "ADV" or "AUX" or "CCONJ" or "DET" or "INTJ" or "NOUN" or "NUM" => tag,
        "PART" or "PRON" or "PROPN" or "PUNCT" or "SCONJ" or "SYM" or "VERB" or "X" => tag,
        "eng" or "x" => "X",
        "vshi" or "pbei" or "ule" or "uzhe" or "uguo" or "ul" or "uz" or "ug" => "AUX",
        _ when TagSet.NameClassOf(tag) != WordClass.None => "PROPN",
        _ when TagSet.IsForeign(tag) => TagSet.All[TagSet.IndexOf(tag.AsSpan(0, 1))].Universal,
        _ => "NOUN",
    };

    private static string? OfVerb(in Passage passage, int index, string? listed) => listed switch
    {
        "AUX" when !IsAuxiliary(passage, index) => "VERB",
        "SCONJ" when !OpensPurpose(passage, index) => "VERB",
        "ADP" when passage.Tag(index, 1) == "w" => "VERB",
        null when IsNominalized(passage, index) => "NOUN",
        _ => listed,
    };

    private static string? OfPronoun(in Passage passage, int index, string? listed)
    {
        string next = passage.Tag(index, 1);
        bool hasHead = IsNominal(next) || next is "q" or "m" or "a" or "b";
        return listed == "DET" && !hasHead ? "PRON" : listed ?? (IsDeterminedNoun(passage, index) ? "NOUN" : null);
    }

    // A postposition needs a phrase before it; 北部 and 旁边 are plain nouns.
    private static string OfLocalizer(in Passage passage, int index, string? listed) =>
        listed is null || passage.Cue(index, -1) == "de" ? "NOUN" : OpensClause(passage, index) ? "ADV" : listed;

    private static string? OfPhrase(in Passage passage, int index)
    {
        bool isArgument = passage.Tag(index) == "l" && passage.Tag(index, -1) is "q" or "p" or "n";
        return passage.Cue(index, 1) == "manner" ? "ADV"
            : passage.Cue(index, 1) == "de" || passage.Cue(index, -1) == "degree" ? "ADJ"
            : passage.Cue(index, -1) == "de" || isArgument ? "NOUN"
            : null;
    }

    // The 来 of 用水来灭火.
    private static bool OpensPurpose(in Passage passage, int index) =>
        passage.Tag(index, 1) == "v" && passage.Tag(index, -1) is not ("w" or "c" or "d" or "r" or "v");

    private static bool ModifiesVerb(in Passage passage, int index) =>
        passage.Tag(index, 1) == "v" && passage.Cue(index, -1) != "degree" && !IsNominal(passage.Tag(index, -1));

    // 一至三, or 老师与学生 with no verb for "with" to modify.
    private static bool Coordinates(in Passage passage, int index)
    {
        (string before, string after) = (passage.Tag(index, -1), passage.Tag(index, 1));
        return before == after || (IsNominal(before) && IsNominal(after) && !HasVerbAhead(passage, index));
    }

    private static bool IsNominal(string tag) => tag is ['n', ..] or "Ng" or "vn" or "an" or "j" or "s" or "t";

    private static bool OpensClause(in Passage passage, int index) => passage.Tag(index, -1) is "w" or "c";

    // A copula always; a modal only with a predicate to follow, unlike the 要 of 要一杯水.
    private static bool IsAuxiliary(in Passage passage, int index) =>
        passage.Cue(index) == "copula"
            ? passage.Tag(index, -1) != "v"
            : HasVerbAhead(passage, index) || passage.Tag(index, 1) is "a" or "ad";

    private static bool HasVerbAhead(in Passage passage, int index)
    {
        for (int step = 1; step <= LongestClause && passage.Tag(index, step) is not "w" and string tag; step++)
        {
            if (tag is "v" or "i" or "l" or "vd" or "Vg" || (step == 1 && tag is "p" or "d"))
            {
                return true;
            }
        }

        return false;
    }

    // 经济的发展。
    private static bool IsNominalized(in Passage passage, int index) =>
        passage.TextAt(index).Length > 1 && passage.Cue(index, -1) == "de" &&
        (passage.Tag(index, 1) is "w" or "c" or "d" or "f" || passage.Cue(index, 1) == "copula");

    // 该校, 本国: a determiner and a noun, which the corpus takes for one pronoun.
    private static bool IsDeterminedNoun(in Passage passage, int index) =>
        passage.TextAt(index) is ['该' or '該' or '本' or '各' or '每' or '全' or '此', _] && passage.Cue(index) != "person";

    // The 的 that follows a predicate and has a head after it, rather than the 的 of possession or of emphasis.
    private static bool EndsRelativeClause(in Passage passage, int index)
    {
        if (passage.Tag(index, 1) is "w" or "y" && passage.Cue(index, 1) != "opener")
        {
            return false;
        }

        for (int step = -1; step >= -LongestClause; step--)
        {
            string tag = passage.Tag(index, step);
            if (step == -1 && tag is "v" or "a" or "i" or "l" or "z" or "b" or "Vg" or "vn")
            {
                return tag != "vn";
            }

            // After an object, only a verb that is not the sentence's own opens a clause: one that follows a
            // preposition, a measure word or another verb.
            if (tag == "v" && passage.Cue(index, step) != "copula")
            {
                return passage.Tag(index, step - 1) is "q" or "p" || passage.Cue(index, step - 1) == "copula";
            }

            if (tag == "w" || passage.Cue(index, step) is "de" or "copula")
            {
                return false;
            }
        }

        return false;
    }
}
