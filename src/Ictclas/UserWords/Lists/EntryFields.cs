namespace Ictclas.UserWords.Lists;

/// <summary>Collects the tags and frequencies of one line at a time, and remembers which tags the file uses.</summary>
internal sealed class EntryFields
{
    private readonly Dictionary<string, UserTag> used = new(StringComparer.Ordinal);
    private readonly List<(string Name, double Frequency)> tags = [];

    /// <summary>The first thing that is wrong with the line, or null.</summary>
    public string? Fault { get; private set; }

    /// <summary>The sum of its frequencies; NaN if it has none.</summary>
    public double Frequency { get; private set; }

    public int TagCount => tags.Count;

    public UserTag? Tag => tags.Count == 0 ? null : tags.Count == 1 ? used[tags[0].Name] : new UserTag(tags);

    public void Clear()
    {
        (Fault, Frequency) = (null, double.NaN);
        tags.Clear();
    }

    public void Fail(string? cause) => Fault ??= cause;

    /// <summary>Whether it is a standard tag, or one that the file has used.</summary>
    public bool IsTag(ReadOnlySpan<char> field) => used.TryFind(field, out _) || Fields.IsKnownTag(field);

    /// <summary>The name of a tag, which counts as used from now on.</summary>
    public string Use(ReadOnlySpan<char> field)
    {
        if (used.TryFind(field, out UserTag? known))
        {
            return known.First;
        }

        bool couldBeTag = field.ContainsAnyInRange('\u3400', '\u9FFF') || field.ContainsAnyInRange('A', 'Z');
        Fail(
            char.IsAsciiDigit(field[0]) && !couldBeTag
                ? $"the frequency '{field}' is not a number"
                : UserTag.FaultOf(field));
        string name = field.ToString();
        if (Fault is null)
        {
            used[name] = new UserTag(name);
        }

        return name;
    }

    /// <param name="tag">One tag, several standard ones as in v,n or v|n, or null.</param>
    /// <param name="frequency">NaN if there is none.</param>
    /// <param name="first">Whether it stands before those added so far.</param>
    public void Add(string? tag, double frequency, bool first = false)
    {
        Fail(frequency < 0 ? "the frequency is negative" : null);
        Frequency = double.IsNaN(Frequency) ? frequency : Frequency + (double.IsNaN(frequency) ? 0 : frequency);
        string[] names = tag.AsSpan().ContainsAny(",|/") ? tag!.Split([',', '|', '/']) : [];
        if (names.Length > 0 && names.All(name => Fields.IsKnownTag(name)))
        {
            tags.AddRange(names.Select(name => (Use(name), frequency)));
        }
        else if (tag is not null)
        {
            tags.Insert(first ? 0 : tags.Count, (tag, frequency));
        }
    }
}
