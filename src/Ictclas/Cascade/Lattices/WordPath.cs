using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Lattices;

/// <summary>A compound's edge, and its parts as a range of the path's words.</summary>
internal readonly record struct Bracket(int Edge, int First, int Count);

/// <summary>A word of the path, and the class of name that it is by itself.</summary>
internal readonly record struct LoneName(int Word, ushort Class);
/// <summary>What the final search chose: words, and brackets over some runs of them.</summary>
internal sealed class WordPath
{
    public readonly Buffer<int> Words = new(Sentence.Positions);
    public readonly Buffer<Bracket> Brackets = new(Sentence.Positions);

    /// <summary>The tag of each word, once the tagger has run.</summary>
    public readonly byte[] Tags = new byte[Sentence.Positions];

    /// <summary>For each word, the tags that the user gave it, if any.</summary>
    public readonly UserTag?[] OwnTags = new UserTag?[Sentence.Positions];

    /// <summary>The words that name a place or an organization although their tags do not say so, in order.</summary>
    public readonly Buffer<LoneName> LoneNames = new(Sentence.Positions);
}
