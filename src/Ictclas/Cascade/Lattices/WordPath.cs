using System.Diagnostics;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>A compound's edge, and its parts as a range of the path's words.</summary>
internal readonly record struct Bracket(int Edge, int First, int Count)
{
    public int End => First + Count;
}

/// <summary>What the final search chose: words, and brackets over some runs of them.</summary>
internal sealed class WordPath
{
    private readonly Buffer<int> words = new(Sentence.Positions);
    private readonly Buffer<Bracket> brackets = new(Sentence.Positions);

    /// <summary>The index of each word's edge.</summary>
    public ReadOnlySpan<int> Words => words.Span;

    /// <summary>In order. None overlaps another.</summary>
    public ReadOnlySpan<Bracket> Brackets => brackets.Span;

    public int Count => words.Count;

    /// <summary>Starts a path. A search traces it backward, so it is written from its last word to its first.</summary>
    public void StartFromEnd()
    {
        words.Clear();
        brackets.Clear();
    }

    public void Prepend(int edge) => words.Add() = edge;

    /// <summary>Makes it the lattice's first so many edges.</summary>
    public void TakeInOrder(int count)
    {
        StartFromEnd();
        Span<int> edges = words.Extend(count);
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = i;
        }
    }

    /// <summary>Brackets the words that were prepended last.</summary>
    public void BracketPrepended(int edge, int count)
    {
        Debug.Assert(count > 1 && count <= words.Count);
        brackets.Add() = new Bracket(edge, First: -words.Count, count);
    }

    /// <summary>Puts what was prepended in order.</summary>
    public void Finish()
    {
        words.Span.Reverse();
        brackets.Span.Reverse();
        foreach (ref Bracket bracket in brackets.Span)
        {
            bracket = bracket with { First = words.Count + bracket.First };
        }
    }

    /// <summary>Writes down what each position is, the two ends too.</summary>
    public void MarkGaps(Lattice lattice, Span<GapKind> gaps)
    {
        gaps[..lattice.Length].Clear();
        gaps[lattice.Length] = GapKind.Cut;
        foreach (int index in Words)
        {
            ref readonly Edge edge = ref lattice[index];

            // Without a surname, the second line undoes the first.
            gaps[edge.Start + edge.Surname] = GapKind.Surname;
            gaps[edge.Start] = GapKind.Cut;
        }
    }

    public bool IsInCompound(int word)
    {
        foreach (Bracket bracket in Brackets)
        {
            if (word >= bracket.First && word < bracket.End)
            {
                return true;
            }
        }

        return false;
    }
}
