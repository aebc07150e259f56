using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Words;

/// <summary>A compound as the search meets it, in indexes of edges.</summary>
/// <param name="edge">The compound's own.</param>
/// <param name="before">The word before it, or <see cref="Lattice.NoEdge"/>.</param>
/// <param name="parts">Its words.</param>
internal readonly ref struct Bracketing(int edge, int before, ReadOnlySpan<int> parts)
{
    public int Edge { get; } = edge;

    public int Before { get; } = before;

    public ReadOnlySpan<int> Parts { get; } = parts;

    public static Bracketing Of(WordPath path, Bracket bracket)
    {
        int before = bracket.First > 0 ? path.Words[bracket.First - 1] : Lattice.NoEdge;
        return new Bracketing(bracket.Edge, before, path.Words.Span.Slice(bracket.First, bracket.Count));
    }
}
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

    int Compound(in Edge edge, in Bracketing compound);
}

/// <summary>The paper's costs: Σ −ln p(wᵢ | cᵢ) − ln p(cᵢ | cᵢ₋₁).</summary>
internal readonly struct HmmCosts(Bigrams bigrams) : IPathCosts
{
    public static bool CompoundsAreBrackets => false;

    public int Word(in Edge edge) => edge.Cost - edge.Advantage;

    public int Transition(int previous, int next) => bigrams.Cost(previous, next, out _);

    public int Compound(in Edge edge, in Bracketing compound) => edge.Cost;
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
                next++;
                own = costs.Compound(lattice.Edges[bracket.Edge], Bracketing.Of(path, bracket));
                if (TCosts.CompoundsAreBrackets)
                {
                    own += costs.Word(edge);
                }
                else
                {
                    edge = lattice.Edges[bracket.Edge];
                    i += bracket.Count - 1;
                }
            }

            total += own + costs.Transition(previous, edge.Class);
            previous = edge.Class;
        }

        return total + costs.Transition(previous, WordClass.End);
    }
}
