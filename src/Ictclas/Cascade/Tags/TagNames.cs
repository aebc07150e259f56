using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Tags;

/// <summary>
/// The names of a model's tags in one scheme. After the model's own come those of URLs, addresses and emoji.
/// </summary>
internal sealed class TagNames
{
    private readonly string[] names;

    public TagNames(List<string> tags, TagScheme scheme)
    {
        Scheme = scheme;
        names = [.. tags, TagSet.Url, TagSet.Email, TagSet.Emoji];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = Rename(names[i]);
        }
    }

    public TagScheme Scheme { get; }

    public string this[int tag] => names[tag];

    /// <summary>The tag of a URL, an e-mail address or an emoji.</summary>
    public static int OfAtom(AtomKind kind, int modelTags) => modelTags + (kind - AtomKind.Url);

    public static string NameOf(TagInfo tag, TagScheme scheme) => scheme switch
    {
        TagScheme.PkuLevel1 => tag.Level1,
        TagScheme.Universal => tag.Universal,
        _ => tag.Name,
    };

    /// <summary>A tag of the user's own keeps its name.</summary>
    public string Rename(string tag) =>
        Scheme != TagScheme.Pku && TagSet.IndexOf(tag) is int index and >= 0 ? NameOf(TagSet.All[index], Scheme) : tag;
}
