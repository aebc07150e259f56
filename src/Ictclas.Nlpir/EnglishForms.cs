using System.Text.RegularExpressions;

namespace Ictclas.Nlpir;

/// <summary>The base form of an English noun or verb, by spelling rules. With no dictionary, some are wrong.</summary>
internal static partial class EnglishForms
{
    /// <summary>Each base form, and then the forms that the rules would miss.</summary>
    private const string Irregular =
        "be am is are was were been being,have has had having,do does did done,go goes went gone,say said,make made," +
        "take took taken,come came,see saw seen,know knew known,get got gotten,give gave given,find found," +
        "think thought,tell told,become became,leave left,feel felt,bring brought,begin began begun,keep kept," +
        "hold held,write wrote written,stand stood,hear heard,mean meant,meet met,run ran,pay paid,sit sat," +
        "speak spoke spoken,lead led,grow grew grown,lose lost,fall fell fallen,send sent,build built," +
        "draw drew drawn," +
        "break broke broken,spend spent,drive drove driven,buy bought,choose chose chosen,eat ate eaten,teach taught," +
        "catch caught,sell sold,win won,fly flew flown,use used using,man men,woman women,child children,foot feet," +
        "tooth teeth,mouse mice,life lives,wife wives,knife knives,news,series,always,during,morning,evening,nothing," +
        "something,anything,everything";

    private static readonly Dictionary<string, string> Bases = Irregular
        .Split(',')
        .Select(group => group.Split(' '))
        .SelectMany(forms => forms.Select(form => (form, forms[0])))
        .ToDictionary();

    public static string BaseOf(string word)
    {
        word = word.Trim().ToLowerInvariant();
        return Bases.GetValueOrDefault(word) ?? word switch
        {
            [_, _, .., 'i', 'e', 's' or 'd'] => word[..^3] + "y",
            [.., 's', 's', 'e', 's'] or [.., 'x', 'e', 's'] or [.., 'c' or 's', 'h', 'e', 's'] => word[..^2],
            [_, _, .., not ('s' or 'u' or 'i'), 's'] => word[..^1],
            [.., not 'e', 'e', 'd'] => Mended(word[..^2]) ?? word,
            [.., 'i', 'n', 'g'] => Mended(word[..^3]) ?? word,
            _ => word,
        };
    }

    // Undoes what an ending did to its stem. Null if it is no stem, as the s of sing is not.
    private static string? Mended(string stem) =>
        !stem.Any("aeiouy".Contains) ? null
        : stem is [_, _, .., char before, char last] && before == last && !"lsfz".Contains(last) ? stem[..^1]
        : LostAnE().IsMatch(stem) ? stem + "e"
        : stem;

    [GeneratedRegex("^[^aeiou]+[aeiou][^aeiouwxy]$|([^aeo]at|[bpt]l|[^z]z|[vcu]|[^s]s|[^n]g|[^o]ur|[^aeo]id)$")]
    private static partial Regex LostAnE();
}
