using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

/// <summary>The tag of a user's entry, or several for the tagger to choose among, the likeliest first.</summary>
internal sealed class UserTag
{
    public const int MaxLength = 64;

    private readonly Choice[] choices;

    public UserTag(string name) => choices = [new Choice(name, ModelTagOf(name), 0)];

    /// <param name="tags">Each with its frequency, or NaN. Of equals, the earlier counts as likelier.</param>
    public UserTag(IEnumerable<(string Name, double Frequency)> tags)
    {
        (string Name, double Frequency)[] ranked =
            [.. tags.Select(tag => (tag.Name, double.IsNaN(tag.Frequency) ? 1 : tag.Frequency + 1))];
        double most = ranked.Max(tag => tag.Frequency);

        // The tagger cannot tell apart two tags that it takes for one, so the likelier stands for both.
        choices =
        [
            .. ranked
                .OrderByDescending(tag => tag.Frequency)
                .Select(tag => new Choice(tag.Name, ModelTagOf(tag.Name), CostOf(most / tag.Frequency)))
                .DistinctBy(choice => choice.ModelTag),
        ];
    }

    public ReadOnlySpan<Choice> Choices => choices;

    public string First => choices[0].Name;

    /// <summary>What is wrong with a tag's name, or null.</summary>
    public static string? FaultOf(ReadOnlySpan<char> name) =>
        name.Length is 0 or > MaxLength ? $"a tag must have from 1 to {MaxLength} characters"
        : name.ContainsAnyInRange('\0', ' ') || name.ContainsAny("\u0085\u00A0\u2028\u2029\u3000")
            ? "a tag cannot hold spaces or control characters"
        : null;

    /// <summary>The user's name for the tag that the tagger chose.</summary>
    public string NameOf(TagId modelTag)
    {
        foreach (Choice choice in choices)
        {
            if (choice.ModelTag == modelTag)
            {
                return choice.Name;
            }
        }

        return First;
    }

    // By doublings, which every machine counts alike.
    private static int CostOf(double odds) => Math.ILogB(Math.Min(odds, int.MaxValue)) * (Cost.PerNat * 7 / 10);

    // To its neighbours, a tag of the user's own is a noun.
    private static TagId ModelTagOf(string name) =>
        TagSet.NameClassOf(name) is { IsName: true } nameClass ? TagId.OfName(nameClass)
        : TagSet.IndexOf(name) is int standard and >= 0 and < TagSet.CorpusTags ? new TagId((byte)standard)
        : TagId.Noun;

    public readonly record struct Choice(string Name, TagId ModelTag, int Cost);
}
