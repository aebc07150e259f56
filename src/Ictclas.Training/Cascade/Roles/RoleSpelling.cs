using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>Spells the rough tokens of one name in its layer's role letters.</summary>
internal sealed class RoleSpelling(NameOrigins origins, WordEntry[] entries, Sentence sentence)
{
    /// <summary>Empty if the layer has no roles for this cut of the name.</summary>
    public string Of(Name name, List<Edge> tokens) => name.Origin switch
    {
        Origin.Chinese => string.Concat(tokens.Select(token => OfChinese(name, token))),
        Origin.Surname => "S",
        Origin.Given => tokens.Count == 1 ? "Z" : "CD",
        Origin.Prefixed => tokens.Count == 1 ? "Y" : "FS",
        Origin.Pet => tokens.Count == 1 ? "Z" : "FE",
        Origin.Suffixed => tokens.Count == 1 ? "Y" : "BG",
        Origin.Foreign or Origin.Japanese or Origin.Place when tokens.Count == 1 => "W",
        Origin.Foreign => Frame(tokens, _ => 'B', WithinForeign, _ => 'D'),
        Origin.Japanese => Frame(tokens, _ => 'F', token => token.Start == name.Start + 1 ? 'G' : 'H', _ => 'J'),
        Origin.ForeignPlace => Frame(tokens, _ => 'P', _ => 'Q', _ => 'R'),
        Origin.Place => Frame(tokens, OpeningPlace, _ => 'C', EndingPlace),
        Origin.PlaceCompound => Frame(tokens, OpeningPlaceCompound, token => NameOf(token) != 0 ? 'J' : 'I', _ => 'H'),
        _ => Frame(tokens, token => "PRGBTT"[Modifier(token)], token => "QCICUN"[Modifier(token)], _ => 'H'),
    };

    private static string Frame(
        List<Edge> tokens,
        Func<Edge, char> first,
        Func<Edge, char> middle,
        Func<Edge, char> last
    ) => tokens.Count < 2 ? "" : first(tokens[0]) + string.Concat(tokens[1..^1].Select(middle)) + last(tokens[^1]);

    // Zhang 2002, Table 1a.
    private static char OfChinese(Name name, Edge token)
    {
        int given = name.Start + name.Surname;
        return token.Start < name.Start ? 'U'
            : token.End > name.End ? 'V'
            : token.End <= given ? 'B'
            : token.Start < given ? (token.End == name.End ? 'Y' : 'X')
            : token.End < name.End ? 'C'
            : token.Start > given ? 'D'
            : token.Length == 1 ? 'E' : 'Z';
    }

    // A character that is usually a surname is not thereby a person.
    private int NameOf(Edge token) => token.Length > 1 ? entries[token.Word].Name : 0;

    private char WithinForeign(Edge token) =>
        sentence.CodeAt(token.Start) is Symbols.NameDot or Symbols.Minus ? 'O' : 'C';

    private char EndingPlace(Edge token) => origins.IsPlaceSuffix(sentence.CodeAt(token.End - 1)) ? 'S' : 'D';

    private char OpeningPlaceCompound(Edge token) => NameOf(token) != 0 ? 'G' : 'F';
    private char OpeningPlace(Edge token) =>
        NameOf(token) switch { WordClass.Place => 'P', WordClass.Person => 'E', _ => 'B' };

    // Place, person, organization, brand, trade or ordinal.
    private int Modifier(Edge token) => (NameOf(token), entries[token.Word].MainTag - 1) switch
    {
        (WordClass.Place, _) => 0,
        (WordClass.Person, _) => 1,
        (WordClass.Organization, _) => 2,
        (_, TagSet.Number) => 5,
        _ when token.Class == WordClass.Number => 5,
        (_, TagSet.ProperNoun) => 3,
        _ => token.Length == 1 ? 3 : 4,
    };
}
