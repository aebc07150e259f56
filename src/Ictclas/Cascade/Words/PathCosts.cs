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
        return new Bracketing(bracket.Edge, before, path.Words.Slice(bracket.First, bracket.Count));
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

    int Word(int index, in Edge edge);

    int Transition(WordClass previous, WordClass next);

    int Compound(in Edge edge, in Bracketing compound);
}

/// <summary>The paper's costs: Σ −ln p(wᵢ | cᵢ) − ln p(cᵢ | cᵢ₋₁).</summary>
internal readonly struct HmmCosts(Bigrams bigrams) : IPathCosts
{
    public static bool CompoundsAreBrackets => false;

    public int Word(int index, in Edge edge) => edge.Cost - edge.Advantage;

    public int Transition(WordClass previous, WordClass next) => bigrams.Cost(previous, next, out _);

    public int Compound(in Edge edge, in Bracketing compound) => edge.Cost;
}

internal static class PathCosts
{
    /// <summary>What a path costs in all. The search itself leaves out the steps that every path takes.</summary>
    public static int Cost<TCosts>(this WordPath path, Lattice lattice, TCosts costs)
        where TCosts : struct, IPathCosts
    {
        int total = 0;
        WordClass previous = WordClass.Begin;
        ReadOnlySpan<Bracket> brackets = path.Brackets;
        for (int i = 0; i < path.Count; i++)
        {
            Edge token = lattice[path.Words[i]];
            int own = costs.Word(path.Words[i], token);
            if (brackets is [Bracket bracket, ..] && bracket.First == i)
            {
                brackets = brackets[1..];
                int compound = costs.Compound(lattice[bracket.Edge], Bracketing.Of(path, bracket));
                if (TCosts.CompoundsAreBrackets)
                {
                    own += compound;
                }
                else
                {
                    (own, token, i) = (compound, lattice[bracket.Edge], bracket.End - 1);
                }
            }

            total += own + costs.Transition(previous, token.Class);
            previous = token.Class;
        }

        return total + costs.Transition(previous, WordClass.End);
    }
}
