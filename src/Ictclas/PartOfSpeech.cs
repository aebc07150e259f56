using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;

namespace Ictclas;

/// <summary>A tag of the Peking University set, or one of NLPIR's three additions.</summary>
public sealed class PartOfSpeech
{
    private readonly TagInfo info;

    private PartOfSpeech(TagInfo info) => this.info = info;

    /// <summary>Every standard tag.</summary>
    public static IReadOnlyList<PartOfSpeech> All { get; } = [.. TagSet.All.Select(info => new PartOfSpeech(info))];

    /// <summary>Its name in <see cref="TagScheme.Pku"/>.</summary>
    public string Name => info.Name;

    /// <summary>What it means, in English.</summary>
    public string English => info.English;

    /// <summary>What it means, in Chinese.</summary>
    public string Chinese => info.Chinese;

    /// <summary>The standard tag with this <see cref="Name"/>, or null.</summary>
    public static PartOfSpeech? Find(string name) => TagSet.IndexOf(name) is int index and >= 0 ? All[index] : null;

    /// <summary>What a scheme calls it.</summary>
    public string NameIn(TagScheme scheme) => TagNames.NameOf(info, scheme);
}
