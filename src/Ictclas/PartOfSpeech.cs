using Ictclas.Cascade.Schemes;
using Ictclas.Model.Lexicons;

namespace Ictclas;

/// <summary>A tag of the Peking University set, or one of NLPIR's three additions.</summary>
public sealed class PartOfSpeech
{
    private readonly TagInfo info;
    private readonly string? subtypeOf;

    private PartOfSpeech(TagInfo info, string? subtypeOf = null) => (this.info, this.subtypeOf) = (info, subtypeOf);

    /// <summary>Every standard tag.</summary>
    public static IReadOnlyList<PartOfSpeech> All { get; } = [.. TagSet.All.Select(info => new PartOfSpeech(info))];

    /// <summary>The further tags of <see cref="TagScheme.Ict"/>. Each is a kind of one of <see cref="All"/>.</summary>
    public static IReadOnlyList<PartOfSpeech> IctSubtypes { get; } =
    [
        .. from tag in IctTagSet.All
           let info = new TagInfo(tag.Name, UniversalTags.OfOther(tag.Name), tag.English, tag.Chinese)
           select new PartOfSpeech(info, tag.Kind),
    ];

    /// <summary>Its name in <see cref="TagScheme.Pku"/>, or for a subtype in ICT's set.</summary>
    public string Name => info.Name;

    /// <summary>What it means, in English.</summary>
    public string English => info.English;

    /// <summary>What it means, in Chinese.</summary>
    public string Chinese => info.Chinese;

    /// <summary>The standard tag with this <see cref="Name"/>, or null.</summary>
    public static PartOfSpeech? Find(string name) => TagSet.IndexOf(name) is int index and >= 0 ? All[index] : null;

    /// <summary>What a scheme usually calls it.</summary>
    public string NameIn(TagScheme scheme) =>
        subtypeOf is not null && scheme is TagScheme.Pku or TagScheme.PkuLevel1
            ? Find(subtypeOf)!.NameIn(scheme)
            : TagNames.NameOf(info, scheme);
}
