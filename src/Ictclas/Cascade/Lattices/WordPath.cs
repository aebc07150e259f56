using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>A compound's edge, and its parts as a range of the path's words.</summary>
internal readonly record struct Bracket(int Edge, int First, int Count);

/// <summary>What the final search chose: words, and brackets over some runs of them.</summary>
internal sealed class WordPath
{
    public readonly Buffer<int> Words = new(Sentence.Positions);
    public readonly Buffer<Bracket> Brackets = new(Sentence.Positions);

    /// <summary>The tag of each word, once the tagger has run.</summary>
    public readonly byte[] Tags = new byte[Sentence.Positions];
}
