using System.Runtime.CompilerServices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Schemes;

/// <summary>
/// The names of a model's tags in one scheme. After the model's own tags come those of URLs, addresses and emoji.
/// </summary>
internal sealed class TagNames
{
    private readonly string[] names;
    private readonly ModelTables model;

    public TagNames(LexicalModel model, TagScheme scheme)
    {
        (Scheme, this.model) = (scheme, model.Tables);
        names = [.. model.File.Manifest.Tags, TagSet.Url, TagSet.Email, TagSet.Emoji];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = Rename(names[i]);
        }
    }

    public TagScheme Scheme { get; }

    /// <summary>What the scheme usually calls a tag.</summary>
    public string this[int tag] => names[tag];

    /// <summary>The tag of a URL, an e-mail address or an emoji.</summary>
    public static int OfAtom(AtomKind kind, int modelTags) => modelTags + (kind - AtomKind.Url);

    public static string NameOf(TagInfo tag, TagScheme scheme) => scheme switch
    {
        TagScheme.PkuLevel1 => tag.Level1,
        TagScheme.Universal => tag.Universal,
        TagScheme.Ict => IctTags.UsualOf(tag.Name),
        TagScheme.IctLevel1 => IctTags.Level1Of(IctTags.UsualOf(tag.Name)),
        _ => tag.Name,
    };

    /// <summary>
    /// The same by name. A tag of the user's own keeps it, except among the closed set of Universal tags.
    /// </summary>
    public string Rename(string tag) =>
        Scheme == TagScheme.Pku ? tag
        : TagSet.IndexOf(tag) is int index and >= 0 ? NameOf(TagSet.All[index], Scheme)
        : Scheme == TagScheme.Universal ? UniversalTags.OfOther(tag)
        : Scheme == TagScheme.IctLevel1 && TagSet.IsForeign(tag) ? IctTags.Level1Of(tag)
        : tag;

    /// <summary>What it calls the tag of this word, among these neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Of(in Passage passage, int index) =>
        Scheme < TagScheme.Universal && passage.Words[index].Tag is int tag and >= 0
            ? names[tag]
            : InContext(passage, index);

    private string InContext(in Passage passage, int index)
    {
        int tag = passage.Words[index].Tag;
        string? own = tag < 0 ? passage.Result.UserTags[~tag] : null;
        if (Scheme < TagScheme.Universal || passage.TagAt(index) < 0)
        {
            return own is null ? names[tag] : Rename(own);
        }

        return Scheme == TagScheme.Universal ? UniversalTags.Of(passage, index)
            : Scheme == TagScheme.Ict ? IctTags.Of(passage, index, model)
            : IctTags.Level1Of(IctTags.Of(passage, index, model));
    }
}
