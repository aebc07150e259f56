using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Schemes;

/// <summary>
/// Tells a Chinese name from a foreign or Japanese one. For a new name, the layer that found it has said so. For one in
/// the dictionary, the role layers' emissions price its characters each way.
/// </summary>
internal sealed class NameTags(ModelTables model, ClosedClasses classes)
{
    /// <summary>What Japanese must win by: such names are few, and spelt much like Chinese ones.</summary>
    private const int JapanesePrior = 3 * Cost.PerNat;

    public string OfPerson(in Word word, ReadOnlySpan<char> text)
    {
        if (word.Origin.Source == Source.Transliteration && word.Origin.Role != RoleSet.Transliteration['W'])
        {
            return word.Origin.Role == RoleSet.Transliteration['J'] ? "nrj" : "nrf";
        }

        if (word.Origin == NameOrigin.Given || word.Origin == NameOrigin.Surname || text.Length == 1)
        {
            return word.Origin == NameOrigin.Given ? "nr2" : "nr1";
        }

        bool isChinese = word.Surname > 0 || word.Origin.Source == Source.Person;
        return classes.Find(Table.Ict, TagId.Person, text) ?? (isChinese ? "nr" : ByCharacters(text));
    }

    public string OfPlace(in Word word, ReadOnlySpan<char> text)
    {
        // 纽约市 is as foreign as 纽约, and so is a compound that opens with it.
        for (int length = Math.Min(text.Length - 1, Lexicon.MaxWord); length > 1; length--)
        {
            if (classes.Find(Table.Ict, TagId.Place, text[..length]) is string listed)
            {
                return listed;
            }
        }

        bool hasSuffix = text.Length > 2 && classes.Find(Table.Ending, TagId.Place, text[^1..]) is not null;
        if (hasSuffix && classes.Find(Table.Ending, TagId.Place, text[^1..]) == "ns")
        {
            return "ns";
        }

        ReadOnlySpan<char> stem = hasSuffix ? text[..^1] : text;
        int foreign = CostOf(stem, "BCD", RoleSet.Transliteration);
        int native = CostOf(stem, "BCC", RoleSet.Place);
        return word.Origin.Source == Source.Transliteration || foreign < native ? "nsf" : "ns";
    }

    private string ByCharacters(ReadOnlySpan<char> text)
    {
        if (text.ContainsAny('·', '•', '・'))
        {
            return "nrf";
        }

        int foreign = CostOf(text, "BCD", RoleSet.Transliteration);
        int japanese = CostOf(text, "FGHJ", RoleSet.Transliteration) + JapanesePrior;
        int whole = text.Length == 3 ? AsPerson(text, "BCD") : Cost.Infinite;
        if (text.Length == 2)
        {
            // 李鹏, 老张 or 张总.
            whole = Math.Min(AsPerson(text, "BE"), Math.Min(AsPerson(text, "FS"), AsPerson(text, "BG")));
        }

        int given = text.Length == 2 ? AsPerson(text, "CD") : Cost.Infinite;
        int least = Math.Min(Math.Min(foreign, japanese), Math.Min(whole, given));
        return least == whole ? "nr" : least == given ? "nr2" : least == foreign ? "nrf" : "nrj";
    }

    private int AsPerson(ReadOnlySpan<char> text, string roles) =>
        CostOf(text, roles, RoleSet.Person);

    // The roles are those of the first characters and then the last; the last but one repeats.
    private int CostOf(ReadOnlySpan<char> text, string roles, RoleSet set)
    {
        foreach (RoleModel layer in model.Roles)
        {
            if (layer.Set == set && text.Length <= Lexicon.MaxWord)
            {
                int cost = 0;
                for (int i = 0; i < text.Length; i++)
                {
                    WordId word = model.Lexicon.FindWord([new Atom { Symbol = model.Alphabet.SymbolOf(text[i]) }]);
                    char role = i == text.Length - 1 ? roles[^1] : roles[Math.Min(i, roles.Length - 2)];
                    cost += layer.Emissions(word.IsNone ? WordClass.Other : word)[set[role]];
                }

                return cost;
            }
        }

        return Cost.Infinite;
    }
}
