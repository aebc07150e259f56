using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Words;

/// <summary>What the final search pays for: the word HMM alone, or the word HMM with context costs.</summary>
internal interface IPathCosts
{
    /// <summary>
    /// False if a compound is one token of its class, whose cost replaces that of its parts. True if it is a bracket
    /// whose cost adds to theirs.
    /// </summary>
    static abstract bool CompoundsAreBrackets { get; }

    int Word(in Edge edge);

    int Transition(int previous, int next);

    /// <param name="compound">The compound's edge.</param>
    /// <param name="before">The edge of the word before it, or <see cref="Lattice.NoEdge"/>.</param>
    /// <param name="parts">The edges of its words.</param>
    int Compound(in Edge compound, int before, ReadOnlySpan<int> parts);
}

/// <summary>The paper's costs: Σ −ln p(wᵢ | cᵢ) − ln p(cᵢ | cᵢ₋₁).</summary>
internal readonly struct HmmCosts(Bigrams bigrams) : IPathCosts
{
    public static bool CompoundsAreBrackets => false;

    public int Word(in Edge edge) => edge.Cost;

    public int Transition(int previous, int next) => bigrams.Cost(previous, next, out _);

    public int Compound(in Edge compound, int before, ReadOnlySpan<int> parts) => compound.Cost;
}

internal static class PathCosts
{
    /// <summary>What a path costs in all. The search itself leaves out the steps that every path takes.</summary>
    public static int Cost<TCosts>(this WordPath path, Lattice lattice, TCosts costs)
        where TCosts : struct, IPathCosts
    {
        Span<int> words = path.Words.Span;
        int total = 0, previous = WordClass.Begin;
        for (int i = 0, next = 0; i < words.Length; i++)
        {
            Edge edge = lattice.Edges[words[i]];
            int own = costs.Word(edge);
            if (next < path.Brackets.Count && path.Brackets[next] is Bracket bracket && bracket.First == i)
            {
                int compound = costs.Compound(lattice.Edges[path.Brackets[next++].Edge], i > 0 ? words[i - 1] : Lattice.NoEdge, words.Slice(i, bracket.Count));
                (own, edge, i) = TCosts.CompoundsAreBrackets ? (own + compound, edge, i) : (compound, lattice.Edges[bracket.Edge], i + bracket.Count - 1);
            }

            total += own + costs.Transition(previous, edge.Class);
            previous = edge.Class;
        }

        return total + costs.Transition(previous, WordClass.End);
    }
}
