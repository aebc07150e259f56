using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Corpora;

/// <summary>A name, and what one list says that it is.</summary>
internal readonly record struct GazetteerEntry(string Text, Gazetted Kinds);

/// <summary>Reads a list of typed names: on each line a name, a tab and its kind.</summary>
internal static class Gazetteer
{
    private const string Dots = "·•・";

    /// <summary>A province, city, county or district is as often named without these.</summary>
    private const string DroppedSuffixes = "省市县区州盟";

    private static readonly Dictionary<string, Gazetted> KindsByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["person"] = Gazetted.OtherPerson,
        ["place"] = Gazetted.Place,
        ["organization"] = Gazetted.Organization,
        ["brand"] = Gazetted.Brand,
        ["company-or-brand"] = Gazetted.MaybeCompany,
        ["surname"] = Gazetted.Surname,
        ["given-name"] = Gazetted.GivenName,
        ["sports-name"] = Gazetted.TeamOrPlayer,
        ["other"] = Gazetted.OtherName,
        ["untyped"] = Gazetted.OtherName,
    };

    /// <summary>Every person is an <see cref="Gazetted.OtherPerson"/> here, since a list does not tell which.</summary>
    public static List<GazetteerEntry> Read(LineReader lines)
    {
        var entries = new List<GazetteerEntry>();
        foreach (string line in lines.ReadLines().Where(line => !string.IsNullOrWhiteSpace(line) && line[0] != '#'))
        {
            if (line.Split('\t', StringSplitOptions.TrimEntries) is not [[_, ..] name, [_, ..] kind, ..])
            {
                throw lines.Error("the line is not a name, a tab and its kind");
            }

            entries.Add(KindsByName.TryGetValue(kind, out Gazetted kinds)
                ? new GazetteerEntry(name, kinds)
                : throw lines.Error($"the kind '{kind}' is not one of {string.Join(", ", KindsByName.Keys)}"));
        }

        return entries;
    }

    /// <summary>The entry, and the shorter names that it implies: 肯尼迪 of 约翰·肯尼迪, or 文登 of 文登区.</summary>
    public static IEnumerable<GazetteerEntry> WithShortForms(GazetteerEntry entry)
    {
        yield return entry;
        if (entry.Kinds == Gazetted.Place && entry.Text.Length > 2 && DroppedSuffixes.Contains(entry.Text[^1]))
        {
            yield return entry with { Text = entry.Text[..^1] };
        }

        string[] parts = entry.Kinds == Gazetted.OtherPerson ? entry.Text.Split(Dots.ToCharArray()) : [];
        foreach (string part in parts.Where(part => parts.Length > 1 && part.Length > 1))
        {
            yield return new GazetteerEntry(part, Gazetted.OtherPerson | Gazetted.Surname);
        }
    }
}
