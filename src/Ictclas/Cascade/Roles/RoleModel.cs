using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Roles;

/// <summary>A role HMM's costs apart from its emissions. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential)]
internal struct RoleTransitions
{
    /// <summary>Zhang 2002, E7: [previous role][role].</summary>
    public RoleMatrix Forward;

    /// <summary>The same, transposed.</summary>
    public RoleMatrix Backward;

    /// <summary>−ln p(role | start of sentence).</summary>
    public RoleCosts Begin;

    /// <summary>−ln p(end of sentence | role).</summary>
    public RoleCosts End;

    /// <summary>−ln p(first role | class): the first term of a candidate's cost.</summary>
    public RoleCosts Opening;
}

/// <summary>The stored half of one role layer.</summary>
internal sealed class RoleModel
{
    /// <summary>A row of emissions for each word and layer.</summary>
    public const string EmissionSection = "roles.emissions";

    /// <summary>
    /// In place of that, since most rare words have the same emissions: for each word and layer, the number of a row in
    /// the layer's <see cref="RowSection"/>.
    /// </summary>
    public const string RowNumberSection = "roles.row-numbers";

    /// <summary>
    /// Emissions are bytes, in units of this many costs, so that a word's four rows share a cache line.
    /// </summary>
    public const int EmissionUnit = 2;

    public readonly RoleSet Set;
    public readonly Exclusions Exclusions;

    /// <summary>The patterns as an automaton: [state][role] gives the next state, or 0. It starts in state 0.</summary>
    public readonly FlatArray<RoleCosts> Patterns;

    /// <summary>A bit for each role that opens a pattern.</summary>
    public readonly uint Openers;

    /// <summary>0 for each role that a name may follow, and impossible for the others.</summary>
    public readonly Vector256<ushort> Closed;

    private readonly FlatArray<RoleTransitions> transitions;
    private readonly FlatArray<Vector128<byte>> emissions;
    private readonly FlatArray<ushort> rowNumbers;
    private readonly Lexicon lexicon;
    private readonly int row;

    public RoleModel(Sections sections, RoleSet set, Lexicon lexicon, Exclusions exclusions)
    {
        this.lexicon = lexicon;
        Set = set;
        Exclusions = exclusions;
        row = set.Index;
        transitions = sections.Get<RoleTransitions>(TransitionSection(set));
        Patterns = sections.Get<RoleCosts>(PatternSection(set));
        int rows = lexicon.Count * RoleSet.Count;
        bool sharesRows = sections.Has(RowNumberSection);
        rowNumbers = sharesRows ? sections.Get<ushort>(RowNumberSection, rows) : default;
        emissions =
            sections.Get<Vector128<byte>>(sharesRows ? RowSection(set) : EmissionSection, sharesRows ? 1 : rows);
        RoleCosts closed = default;
        for (int role = 0; role < RoleId.Count; role++)
        {
            Openers |= Patterns[0][role] != 0 ? 1u << role : 0;
            bool closes = set.Roles[role].Is(RoleTraits.Outside | RoleTraits.Final);
            closed[role] = closes ? default : ushort.MaxValue;
        }

        Closed = closed.Vector;
    }

    public ref readonly RoleTransitions Transitions => ref transitions[0];

    public static string TransitionSection(RoleSet set) => "roles." + set.Name + ".transitions";

    public static string RowSection(RoleSet set) => "roles." + set.Name + ".emissions";

    public static string PatternSection(RoleSet set) => "roles." + set.Name + ".patterns";

    /// <summary>Where a word's emissions for one layer lie, counted in rows.</summary>
    public static int RowOf(int word, int layer) => (word * RoleSet.Count) + layer;
    public bool IsUsually(WordId word, WordClass name) => lexicon.Entries[word].Name == name;

    /// <summary>Whether its patterns lead only to states that they have, and its words to rows that it has.</summary>
    public bool IsSound() =>
        Patterns.Cast<ushort>().Span.ToArray().All(state => state < Patterns.Length) &&
        Enumerable.Range(0, lexicon.Count).All(word => RowFor(word) < emissions.Length);

    /// <summary>Starts to fetch the emissions of the words that survive in a stretch.</summary>
    public void Prefetch(Lattice lattice, Stretch stretch)
    {
        // Rough segmentation's edges are in order of start.
        int first = lattice.BestAfter(stretch.From), last = lattice.BestBefore(stretch.To);
        foreach (ref readonly Edge edge in lattice.Edges[first..(last + 1)])
        {
            emissions.Prefetch(RowFor(Branchless.IfElse0(edge.IsVisible, edge.Word)));
        }
    }

    /// <summary>Zhang 2002, E6: −ln p(word | role) for every role.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<ushort> Emissions(WordId word)
    {
        Vector256<ushort> halves = Vector256.WidenLower(emissions[RowFor(word)].ToVector256Unsafe());
        return halves + halves;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RowFor(int word) => rowNumbers.Length > 0 ? rowNumbers[RowOf(word, row)] : RowOf(word, row);
}
