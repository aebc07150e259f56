using System.Numerics;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Roles;

/// <summary>
/// Follows a layer's patterns through every role sequence within the beam, and proposes what they match.
/// </summary>
internal sealed class PatternMatcher
{
    private const int MaxMatches = 96;
    private const int MaxCompound = 32;

    /// <summary>Only a surname of two characters makes a name so long.</summary>
    private const int LongestChineseName = 4;

    private readonly Buffer<Match> matches = new(MaxMatches);
    private readonly Buffer<Match> complete = new(MaxMatches);

    public void Propose(RoleModel model, RoleTrellis trellis, Lattice lattice, int beam)
    {
        ReadOnlySpan<Opening> openings = trellis.Openings;
        var scope = new Scope(model, trellis, lattice, trellis.Best + beam);
        for (int i = 0; i < openings.Length;)
        {
            int start = trellis.Tokens[openings[i].Token].Start;
            matches.Clear();
            complete.Clear();
            for (; i < openings.Length && trellis.Tokens[openings[i].Token].Start == start; i++)
            {
                Open(scope, trellis.Tokens[openings[i].Token], openings[i].Roles);
            }

            // Shortest first, so that all the ways into a state have been merged before it is extended.
            while (matches.Count > 0)
            {
                Match match = TakeShortest();
                if (match.End < trellis.Stretch.To && match.End - start < MaxCompound)
                {
                    Extend(scope, match);
                }
            }

            foreach (ref Match match in complete.Span)
            {
                Offer(scope, match);
            }
        }
    }

    private static void Offer(in Scope scope, in Match match)
    {
        (RoleSet set, Lattice lattice) = (scope.Model.Set, scope.Lattice);
        Role role = set.Roles[match.Role];
        bool compound = role.Is(RoleTraits.Compound);
        int length = match.End - match.Start;
        bool admitted = compound
            ? length <= MaxCompound && scope.Model.Exclusions.AdmitsCompound(lattice.Sentence, match.Start, match.End)
            : length <= Lexicon.MaxWord && scope.Model.Exclusions.AdmitsWord(lattice.Sentence, match.Start, match.End);
        if (!admitted)
        {
            return;
        }

        // The dictionary already offers this name, at a cost that was counted for it alone.
        int known = compound ? Lattice.NoEdge : lattice.FindWord(match.Start, match.End);
        if (known != Lattice.NoEdge && scope.Model.IsUsually(lattice[known].Word, role.Class))
        {
            return;
        }

        var proposal = new Proposal(set.Source, match.Start, match.End, role.Class, match.Cost)
        {
            Margin = match.Path - scope.Trellis.Best,
            Role = match.Role,
            Surname = role.Is(RoleTraits.Undivided) || match.Surname >= length ? 0 : match.Surname,
        };
        if (compound)
        {
            lattice.ProposeCompound(proposal);
        }
        else
        {
            lattice.Propose(proposal);
        }
    }

    // Zhang 2002, §1.2: a U or V token is split, and the character that belongs to the name is priced on its own.
    private static int CostOfCharacter(in Scope scope, int position, char role)
    {
        int edge = scope.Lattice.FindRough(position, position + 1);
        RoleModel model = scope.Model;
        return edge == Lattice.NoEdge
            ? Cost.Infinite
            : model.Emissions(scope.Lattice[edge].Word)[model.Set[role]];
    }

    private void Open(in Scope scope, in RoleToken token, uint roles)
    {
        ref readonly RoleTransitions transitions = ref scope.Model.Transitions;
        Vector256<ushort> closed = scope.Trellis.Arriving(token.Start).Vector | scope.Model.Closed;
        for (; roles != 0; roles &= roles - 1)
        {
            int role = BitOperations.TrailingZeroCount(roles);
            int entry = token.Start == scope.Trellis.Stretch.From
                ? transitions.Begin[role]
                : MinPlus.Least(Vector256.AddSaturate(closed, transitions.Backward[role].Vector));
            var empty = new Match { Start = token.Start, End = token.Start };
            Advance(scope, empty, token, role, entry, transitions.Opening[role]);
        }
    }

    private void Extend(in Scope scope, in Match match)
    {
        RoleTrellis trellis = scope.Trellis;
        ref readonly RoleCosts steps = ref scope.Model.Transitions.Forward[match.Role];
        Vector256<ushort> entering = Vector256.AddSaturate(steps.Vector, Vector256.Create((ushort)match.Path));
        Vector256<ushort> limit = Vector256.Create((ushort)Math.Min(scope.Limit, ushort.MaxValue - 1));
        Vector256<ushort> nextStates = scope.Model.Patterns[match.State].Vector;
        uint allowed = ~Vector256.Equals(nextStates, Vector256<ushort>.Zero).ExtractMostSignificantBits();
        foreach (ref readonly RoleToken token in trellis.TokensAt(match.End))
        {
            Vector256<ushort> through = Vector256.AddSaturate(entering, token.Emissions.Vector);
            Vector256<ushort> total = Vector256.AddSaturate(through, trellis.Remaining(token.End).Vector);
            uint withinBeam = Vector256.LessThanOrEqual(total, limit).ExtractMostSignificantBits();
            for (uint roles = withinBeam & allowed; roles != 0; roles &= roles - 1)
            {
                int role = BitOperations.TrailingZeroCount(roles);
                Advance(scope, match, token, role, steps[role], steps[role]);
            }
        }
    }

    private void Advance(in Scope scope, Match match, in RoleToken token, int role, int pathStep, int costStep)
    {
        match.Path += pathStep + token.Emissions[role];
        int total = match.Path + scope.Trellis.Remaining(token.End)[role];
        if (total > scope.Limit)
        {
            return;
        }

        Role meaning = scope.Model.Set.Roles[role];
        int emission = token.Emissions[role];
        match.End = token.End;
        if (meaning.Is(RoleTraits.SplitBefore))
        {
            match.Start = (byte)(token.End - 1);
            emission = CostOfCharacter(scope, match.Start, 'B');
            costStep = scope.Model.Transitions.Opening[scope.Model.Set['B']];
        }
        else if (meaning.Is(RoleTraits.SplitAfter))
        {
            char last = token.Start - match.Start == match.Surname ? 'E' : 'D';
            match.End = (byte)(token.Start + 1);
            emission = CostOfCharacter(scope, token.Start, last);
            costStep = scope.Model.Transitions.Forward[match.Role][scope.Model.Set[last]];
        }

        if (emission == Cost.Infinite)
        {
            return;
        }

        if (meaning.Is(RoleTraits.Surname))
        {
            match.Surname = (byte)(token.End - match.Start);
        }
        else if (meaning.Is(RoleTraits.OpensWithSurname))
        {
            match.Surname = (byte)(token.End - match.Start == LongestChineseName ? 2 : 1);
        }

        match.Cost += costStep + emission;
        match.State = scope.Model.Patterns[match.State][role];
        match.Role = new RoleId((byte)role);
        if (meaning.Is(RoleTraits.Final))
        {
            // Whatever the pattern, one candidate for each span and kind.
            match.Path = total;
            match.State = (ushort)((meaning.Class * 2) + (meaning.Is(RoleTraits.Compound) ? 1 : 0));
            Keep(complete, match);
        }
        else
        {
            Keep(matches, match);
        }
    }

    private static void Keep(Buffer<Match> kept, in Match match)
    {
        foreach (ref Match other in kept.Span)
        {
            if (other.End == match.End && other.State == match.State && other.Start == match.Start)
            {
                if (match.Path < other.Path)
                {
                    other = match;
                }

                return;
            }
        }

        if (kept.Count < MaxMatches)
        {
            kept.Add() = match;
        }
    }

    private Match TakeShortest()
    {
        Span<Match> open = matches.Span;
        int shortest = 0;
        for (int i = 1; i < open.Length; i++)
        {
            shortest = open[i].End < open[shortest].End ? i : shortest;
        }

        Match match = open[shortest];
        open[shortest] = open[^1];
        matches.Count--;
        return match;
    }

    private readonly record struct Scope(RoleModel Model, RoleTrellis Trellis, Lattice Lattice, int Limit);

    /// <summary>The start of a pattern, matched so far.</summary>
    private struct Match
    {
        /// <summary>The best role sequence from the start of the sentence to here; when complete, to its end.</summary>
        public int Path;

        /// <summary>The terms within the span alone: −ln p(w | class) so far.</summary>
        public int Cost;

        /// <summary>Where it stands in the patterns; when complete, a number for its kind of name.</summary>
        public ushort State;
        public byte Start;
        public byte End;
        public RoleId Role;
        public byte Surname;
    }
}
