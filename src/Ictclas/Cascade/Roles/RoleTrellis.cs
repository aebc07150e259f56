using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Roles;

/// <summary>An edge as the role tagger sees it.</summary>
internal struct RoleToken
{
    public RoleCosts Emissions;
    public byte Start;
    public byte End;
}

/// <summary>A token that can open a pattern within the beam, and a bit for each role in which it can.</summary>
internal readonly record struct Opening(int Token, uint Roles);

/// <summary>
/// Viterbi over the whole lattice of visible edges, in both directions. That tags all N paths at once, and gives for
/// any role of any token the cost of the best role sequence that holds it.
/// </summary>
internal sealed class RoleTrellis
{
    /// <summary>A lower layer's candidate is a token here if its margin is within this.</summary>
    private const int WidestMargin = 3 * Cost.PerNat;

    private readonly Buffer<RoleToken> tokens = new(512);
    private readonly int[] firstToken = new int[Sentence.Positions];
    private readonly RoleCosts[] arriving = new RoleCosts[Sentence.Positions];
    private readonly RoleCosts[] remaining = new RoleCosts[Sentence.Positions];
    private readonly Buffer<Opening> openings = new();

    /// <summary>In order of start.</summary>
    public ReadOnlySpan<RoleToken> Tokens => tokens.Span;

    /// <summary>In order of start.</summary>
    public ReadOnlySpan<Opening> Openings => openings.Span;

    /// <summary>The cost of the best role sequence.</summary>
    public int Best { get; private set; }

    public Stretch Stretch { get; private set; }

    public ReadOnlySpan<RoleToken> TokensAt(int position) => Tokens[firstToken[position]..firstToken[position + 1]];

    /// <summary>The best cost up to a position, by the role of the token that ends there.</summary>
    public ref readonly RoleCosts Arriving(int position) => ref arriving[position];

    /// <summary>The best cost on from a position, by the role of the token that ends there.</summary>
    public ref readonly RoleCosts Remaining(int position) => ref remaining[position];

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
        RoleCosts entering = model.Transitions.Begin;
        for (int position = Stretch.From; position < Stretch.To; position = sequence[^1].Token.End)
        {
            IEnumerable<(RoleToken Token, int Role)> steps =
                from token in TokensAt(position).ToArray()
                where token.End == Stretch.To || !TokensAt(token.End).IsEmpty
                from role in Enumerable.Range(0, RoleId.Count)
                select (token, role);
            sequence.Add(steps.MinBy(step => CostThrough(step.Token, step.Role)));
            entering = model.Transitions.Forward[sequence[^1].Role];
        }

        return sequence;

        int CostThrough(RoleToken token, int role) =>
            entering[role] + token.Emissions[role] + remaining[token.End][role];
    }

    private void Collect(RoleModel model, Lattice lattice)
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        Sources sees = model.Set.Sees;
        tokens.Clear();
        for (int position = Stretch.From; position < Stretch.To; position++)
        {
            firstToken[position] = tokens.Count;
            for (int index = lattice.FirstStartingAt(position); index != Lattice.NoEdge; index = edges[index].Next)
            {
                ref readonly Edge edge = ref edges[index];
                if (edge.IsVisible & sees.Has(edge.Source) & (edge.Margin <= WidestMargin) & (edge.End <= Stretch.To))
                {
                    // A class token's emission is that of its class, so its own spelling must be paid for too.
                    int spelling =
                        Branchless.IfElse0(edge.Word.IsClassToken, Branchless.Min(edge.Cost, short.MaxValue));
                    ref RoleToken token = ref tokens.Add();
                    token.Emissions.Vector = model.Emissions(edge.Word) + Vector256.Create((ushort)spelling);
                    token.Start = edge.Start;
                    token.End = edge.End;
                }
            }
        }

        firstToken[Stretch.To] = tokens.Count;
    }

    private void Backward(RoleModel model)
    {
        ref readonly RoleTransitions transitions = ref model.Transitions;
        ReadOnlySpan<RoleToken> all = Tokens;
        RoleCosts[] remaining = this.remaining;
        remaining[Stretch.To] = transitions.End;
        RoleCosts leaving = default;
        for (int position = Stretch.To - 1, t = all.Length - 1; position >= Stretch.From; position--)
        {
            Vector256<ushort> least = Vector256<ushort>.AllBitsSet;
            for (; t >= 0 && all[t].Start == position; t--)
            {
                Vector256<ushort> after = remaining[all[t].End].Vector;
                least = Vector256.Min(least, Vector256.AddSaturate(all[t].Emissions.Vector, after));
            }

            leaving.Vector = least;
            remaining[position].Vector = MinPlus.Step(leaving, transitions.Backward);
        }

        Best = MinPlus.Least(Vector256.AddSaturate(leaving.Vector, transitions.Begin.Vector));
    }

    private void Forward(RoleModel model, int beam)
    {
        ref readonly RoleTransitions transitions = ref model.Transitions;
        ReadOnlySpan<RoleToken> all = Tokens;
        RoleCosts[] arriving = this.arriving, remaining = this.remaining;
        for (int position = Stretch.From; position <= Stretch.To; position++)
        {
            arriving[position].Vector = Vector256<ushort>.AllBitsSet;
        }

        openings.Clear();
        Vector256<ushort> limit = Vector256.Create((ushort)Math.Min(Best + beam, ushort.MaxValue - 1));
        Vector256<ushort> entering = transitions.Begin.Vector;
        for (int t = 0, position = Stretch.From; t < all.Length; t++)
        {
            ref readonly RoleToken token = ref all[t];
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
                openings.Add() = new Opening(t, roles);
            }
        }
    }
}
