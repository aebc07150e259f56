using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Schemes;

/// <summary>
/// Tells a Chinese name from a foreign or Japanese one. For a new name, the layer that found it has said so. For one in
/// the dictionary, the role layers' emissions price its characters each way.
/// </summary>
internal static class NameTags
{
    /// <summary>What Japanese must win by: such names are few, and spelt much like Chinese ones.</summary>
    private const int JapanesePrior = 3 * Cost.PerNat;

    public static string OfPerson(in Word word, ReadOnlySpan<char> text, ModelTables model)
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
        return ClosedClasses.Find(Table.Ict, TagSet.Person, text) ?? (isChinese ? "nr" : ByCharacters(text, model));
    }

    public static string OfPlace(in Word word, ReadOnlySpan<char> text, ModelTables model)
    {
        // 纽约市 is as foreign as 纽约, and so is a compound that opens with it.
        for (int length = Math.Min(text.Length - 1, Lexicon.MaxWord); length > 1; length--)
        {
            if (ClosedClasses.Find(Table.Ict, TagSet.Place, text[..length]) is string listed)
            {
                return listed;
            }
        }

        bool hasSuffix = text.Length > 2 && ClosedClasses.Find(Table.Ending, TagSet.Place, text[^1..]) is not null;
        if (hasSuffix && ClosedClasses.Find(Table.Ending, TagSet.Place, text[^1..]) == "ns")
        {
            return "ns";
        }

        ReadOnlySpan<char> stem = hasSuffix ? text[..^1] : text;
        int foreign = CostOf(stem, "BCD", RoleSet.Transliteration, model);
        int native = CostOf(stem, "BCC", RoleSet.Place, model);
        return word.Origin.Source == Source.Transliteration || foreign < native ? "nsf" : "ns";
    }

    private static string ByCharacters(ReadOnlySpan<char> text, ModelTables model)
    {
        if (text.ContainsAny('·', '•', '・'))
        {
            return "nrf";
        }

        int foreign = CostOf(text, "BCD", RoleSet.Transliteration, model);
        int japanese = CostOf(text, "FGHJ", RoleSet.Transliteration, model) + JapanesePrior;
        int whole = text.Length == 3 ? AsPerson(text, "BCD", model) : Cost.Infinite;
        if (text.Length == 2)
        {
            // 李鹏, 老张 or 张总.
            whole = Math.Min(
                AsPerson(text, "BE", model),
                Math.Min(AsPerson(text, "FS", model), AsPerson(text, "BG", model)));
        }

        int given = text.Length == 2 ? AsPerson(text, "CD", model) : Cost.Infinite;
        int least = Math.Min(Math.Min(foreign, japanese), Math.Min(whole, given));
        return least == whole ? "nr" : least == given ? "nr2" : least == foreign ? "nrf" : "nrj";
    }

    private static int AsPerson(ReadOnlySpan<char> text, string roles, ModelTables model) =>
        CostOf(text, roles, RoleSet.Person, model);

    // The roles are those of the first characters and then the last; the last but one repeats.
    private static int CostOf(ReadOnlySpan<char> text, string roles, RoleSet set, ModelTables model)
    {
        foreach (RoleModel layer in model.Roles)
        {
            if (layer.Set == set && text.Length <= Lexicon.MaxWord)
            {
                int cost = 0;
                for (int i = 0; i < text.Length; i++)
                {
                    int word = model.Lexicon.FindWord([new Atom { Symbol = model.Alphabet.SymbolOf(text[i]) }]);
                    char role = i == text.Length - 1 ? roles[^1] : roles[Math.Min(i, roles.Length - 2)];
                    cost += layer.Emissions(word > 0 ? word : WordClass.Other)[set[role]];
                }

                return cost;
            }
        }

        return Cost.Infinite;
    }
}
