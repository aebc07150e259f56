using System.Runtime.CompilerServices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Schemes;

/// <summary>The names of a model's tags in one scheme.</summary>
internal sealed class TagNames
{
    // The model's own tags, and then those of URLs, e-mail addresses and emoji.
    private readonly string[] names;
    private readonly ClosedClasses classes;
    private readonly NameTags nameTags;
    private readonly bool looksAtNeighbours;

    public TagNames(ModelTables model, IEnumerable<string> modelTags, ClosedClasses classes, TagScheme scheme)
    {
        (Scheme, this.classes) = (scheme, classes);
        nameTags = new NameTags(model, classes);
        looksAtNeighbours = scheme is not (TagScheme.Pku or TagScheme.PkuLevel1);
        names = [.. modelTags, TagSet.Url, TagSet.Email, TagSet.Emoji];
        for (int i = 0; i < names.Length; i++)
        {
            names[i] = Rename(names[i]);
        }
    }

    public TagScheme Scheme { get; }

    /// <summary>Whether a tag's name may depend on what entity its word is.</summary>
    public bool NeedsEntities => looksAtNeighbours;

    /// <summary>What the scheme usually calls a tag.</summary>
    public string this[int tag] => names[tag];

    public static string NameOf(TagInfo tag, TagScheme scheme) => scheme switch
    {
        TagScheme.PkuLevel1 => tag.Level1,
        TagScheme.Universal => tag.Universal,
        TagScheme.Ict => IctTags.UsualOf(tag.Name),
        TagScheme.IctLevel1 => IctTags.Level1Of(IctTags.UsualOf(tag.Name)),
        _ => tag.Name,
    };

    /// <summary>A tag of the user's own keeps its name, except among the closed set of Universal tags.</summary>
    public string Rename(string tag) => Scheme switch
    {
        TagScheme.Pku => tag,
        _ when TagSet.IndexOf(tag) is int index and >= 0 => NameOf(TagSet.All[index], Scheme),
        TagScheme.Universal => UniversalTags.OfOther(tag),
        TagScheme.IctLevel1 when TagSet.IsForeign(tag) => IctTags.Level1Of(tag),
        _ => tag,
    };

    public Passage PassageOf(ReadOnlySpan<char> text, ReadOnlySpan<Word> words, TextResult result) =>
        new(text, words, result, classes);

    /// <summary>What it calls the tag of this word, among these neighbours.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Of(in Passage passage, int index)
    {
        int tag = passage.Words[index].Tag;
        return !looksAtNeighbours && tag >= 0 ? names[tag] : InContext(passage, index);
    }

    /// <summary>What it calls the tag of a word that has no neighbours.</summary>
    public string OfLone(ReadOnlySpan<char> text, in Word word, TextResult result) =>
        Of(PassageOf(text, new ReadOnlySpan<Word>(in word), result), 0);

    private string InContext(in Passage passage, int index)
    {
        if (!looksAtNeighbours || passage.TagAt(index) < 0)
        {
            int tag = passage.Words[index].Tag;
            return tag >= 0 ? names[tag] : Rename(passage.Result.UserTags[~tag]);
        }

        return Scheme switch
        {
            TagScheme.Universal => UniversalTags.Of(passage, index),
            TagScheme.Ict => IctTags.Of(passage, index, nameTags),
            _ => IctTags.Level1Of(IctTags.Of(passage, index, nameTags)),
        };
    }
}
