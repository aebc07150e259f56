using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Roles;

/// <summary>An edge as the role tagger sees it.</summary>
internal struct RoleToken
{
    public RoleCosts Emissions;
    public int Edge;
    public byte Start;
    public byte End;
}

/// <summary>
/// Viterbi over the whole lattice of surviving edges, in both directions. That tags all N paths at once, and gives
/// for any role of any token the cost of the best role sequence that holds it.
/// </summary>
internal sealed class RoleTrellis
{
    /// <summary>A lower layer's candidate is a token here if its margin is within this.</summary>
    private const int Visible = 3 * Cost.PerNat;

    public readonly Buffer<RoleToken> Tokens = new(512);
    public readonly int[] FirstToken = new int[Sentence.Positions];

    /// <summary>The best cost up to a position, by the role of the token that ends there.</summary>
    public readonly RoleCosts[] Arriving = new RoleCosts[Sentence.Positions];

    /// <summary>The best cost on from a position, by the role of the token that ends there.</summary>
    public readonly RoleCosts[] Remaining = new RoleCosts[Sentence.Positions];

    /// <summary>The tokens that can open a pattern within the beam, in order, with a bit for each such role.</summary>
    public readonly Buffer<(int Token, uint Roles)> Openings = new();

    /// <summary>The cost of the best role sequence.</summary>
    public int Best { get; private set; }

    public Stretch Stretch { get; private set; }

    /// <summary>Tags a stretch as if it were a sentence.</summary>
    public void Run(RoleModel model, Lattice lattice, Stretch stretch, int beam)
    {
        Stretch = stretch;
        Collect(model, lattice);
        Backward(model);
        Forward(model, beam);
    }

    /// <summary>The best role sequence of the stretch that was last tagged.</summary>
    public List<(RoleToken Token, int Role)> BestSequence(RoleModel model)
    {
        var sequence = new List<(RoleToken Token, int Role)>();
        for (int position = Stretch.From; position < Stretch.To; position = sequence[^1].Token.End)
        {
            RoleCosts entering =
                sequence.Count == 0 ? model.Transitions.Begin : model.Transitions.Forward[sequence[^1].Role];
            int CostThrough(RoleToken token, int role) =>
                entering[role] + token.Emissions[role] + Remaining[token.End][role];

            sequence.Add(Tokens.Span[FirstToken[position]..FirstToken[position + 1]].ToArray()
                .Where(token => token.End == Stretch.To || FirstToken[token.End] < FirstToken[token.End + 1])
                .SelectMany(token => Enumerable.Range(0, RoleSet.Size).Select(role => (token, role)))
                .MinBy(step => CostThrough(step.token, step.role)));
        }

        return sequence;
    }

    private void Collect(RoleModel model, Lattice lattice)
    {
        Span<Edge> edges = lattice.Edges.Span;
        Source sees = model.Set.Source == Source.Transliteration ? Source.Person : model.Set.Source;
        Tokens.Clear();
        for (int position = Stretch.From; position < Stretch.To; position++)
        {
            FirstToken[position] = Tokens.Count;
            for (int index = lattice.Starting[position]; index != Lattice.NoEdge; index = edges[index].Next)
            {
                ref Edge edge = ref edges[index];
                if (edge.Live & (edge.Source < sees) & (edge.Margin <= Visible) & (edge.End <= Stretch.To))
                {
                    ref RoleToken token = ref Tokens.Add();
                    int isClassToken = -Branchless.Count(edge.Word < WordClass.Count);
                    int spelling = Branchless.Min(edge.Cost, short.MaxValue) & isClassToken;
                    token.Emissions.Vector = model.Emissions(edge.Word) + Vector256.Create((ushort)spelling);
                    token.Edge = index;
                    token.Start = edge.Start;
                    token.End = edge.End;
                }
            }
        }

        FirstToken[Stretch.To] = Tokens.Count;
    }

    private void Backward(RoleModel model)
    {
        ref readonly RoleTransitions transitions = ref model.Transitions;
        Span<RoleToken> tokens = Tokens.Span;
        RoleCosts[] remaining = Remaining;
        remaining[Stretch.To] = transitions.End;
        RoleCosts leaving = default;
        for (int position = Stretch.To - 1, t = tokens.Length - 1; position >= Stretch.From; position--)
        {
            Vector256<ushort> least = Vector256<ushort>.AllBitsSet;
            for (; t >= 0 && tokens[t].Start == position; t--)
            {
                Vector256<ushort> after = remaining[tokens[t].End].Vector;
                least = Vector256.Min(least, Vector256.AddSaturate(tokens[t].Emissions.Vector, after));
            }

            leaving.Vector = least;
            remaining[position].Vector = MinPlus.Step(leaving, transitions.Backward);
        }

        Best = MinPlus.Least(Vector256.AddSaturate(leaving.Vector, transitions.Begin.Vector));
    }

    private void Forward(RoleModel model, int beam)
    {
        ref readonly RoleTransitions transitions = ref model.Transitions;
        Span<RoleToken> tokens = Tokens.Span;
        RoleCosts[] arriving = Arriving, remaining = Remaining;
        for (int position = Stretch.From; position <= Stretch.To; position++)
        {
            arriving[position].Vector = Vector256<ushort>.AllBitsSet;
        }

        Openings.Clear();
        Vector256<ushort> limit = Vector256.Create((ushort)Math.Min(Best + beam, ushort.MaxValue - 1));
        Vector256<ushort> entering = transitions.Begin.Vector;
        for (int t = 0, position = Stretch.From; t < tokens.Length; t++)
        {
            ref RoleToken token = ref tokens[t];
            if (token.Start != position)
            {
                position = token.Start;
                entering = MinPlus.Step(arriving[position], transitions.Forward);
            }

            Vector256<ushort> through = Vector256.AddSaturate(entering, token.Emissions.Vector);
            arriving[token.End].Vector = Vector256.Min(arriving[token.End].Vector, through);
            Vector256<ushort> total = Vector256.AddSaturate(through, remaining[token.End].Vector);
            uint roles = Vector256.LessThanOrEqual(total, limit).ExtractMostSignificantBits() & model.Openers;
            if (roles != 0)
            {
                Openings.Add() = (t, roles);
            }
        }
    }
}
