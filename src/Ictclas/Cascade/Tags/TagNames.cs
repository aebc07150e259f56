using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Tags;

/// <summary>The names of a model's tags in one scheme. After the model's own come those of URLs, addresses and emoji.</summary>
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

    public string Rename(string tag) => Scheme == TagScheme.Pku || TagSet.IndexOf(tag) is not (>= 0 and int index) ? tag
        : Scheme == TagScheme.Universal ? TagSet.All[index].Universal
        : TagSet.All[index].Level1;
}
