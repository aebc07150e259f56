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
        Origin.PlaceCompound => Frame(tokens, OpeningPlaceCompound, WithinPlaceCompound, _ => 'H'),
        _ => Frame(tokens, token => AsModifier(token).First, token => AsModifier(token).Inner, _ => 'H'),
    };

    private static string Frame(
        List<Edge> tokens,
        Func<Edge, char> first,
        Func<Edge, char> middle,
        Func<Edge, char> last) =>
        tokens.Count < 2 ? "" : first(tokens[0]) + string.Concat(tokens[1..^1].Select(middle)) + last(tokens[^1]);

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
    private WordClass NameOf(Edge token) => token.Length > 1 ? entries[token.Word].Name : WordClass.None;

    private char WithinForeign(Edge token) =>
        sentence.CodeAt(token.Start) is Symbols.NameDot or Symbols.Minus ? 'O' : 'C';

    private char EndingPlace(Edge token) => origins.IsPlaceSuffix(sentence.CodeAt(token.End - 1)) ? 'S' : 'D';

    private char OpeningPlaceCompound(Edge token) => NameOf(token).IsName ? 'G' : 'F';

    private char WithinPlaceCompound(Edge token) => NameOf(token).IsName ? 'J' : 'I';
    private char OpeningPlace(Edge token) =>
        NameOf(token) == WordClass.Place ? 'P' : NameOf(token) == WordClass.Person ? 'E' : 'B';

    // A word's role in an organization, if it comes first and if it comes later.
    private (char First, char Inner) AsModifier(Edge token)
    {
        (WordClass name, TagId tag) = (NameOf(token), entries[token.Word].MainTag.Tag);
        return name == WordClass.Place ? ('P', 'Q')
            : name == WordClass.Person ? ('R', 'C')
            : name == WordClass.Organization ? ('G', 'I')
            : tag == TagId.Number || token.Class == WordClass.Number ? ('T', 'N')
            : tag == TagId.ProperNoun || token.Length == 1 ? ('B', 'C')
            : ('T', 'U');
    }
}
