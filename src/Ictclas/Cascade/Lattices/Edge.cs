using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Lattices;

/// <summary>What rough segmentation made of an edge.</summary>
[Flags]
internal enum Standing : byte
{
    Dropped = 0,

    /// <summary>It lies on one of its clause's N best paths.</summary>
    Survivor = 1,

    /// <summary>
    /// The later layers see it. They also see each candidate, and the dropped edges that lead to one.
    /// </summary>
    Visible = 2,
}

/// <summary>
/// A candidate word, or a candidate compound of words, between two positions. Only the <see cref="Lattice"/> writes it.
/// </summary>
internal struct Edge
{
    /// <summary>A class token if the dictionary lacks the word.</summary>
    public WordId Word;

    /// <summary>The next edge with the same start (for a compound, the same end), or −1.</summary>
    public int Next;

    /// <summary>−ln p(w | class).</summary>
    public int Cost;

    /// <summary>For an edge of rough segmentation: −ln p(w), which that minimises.</summary>
    public int Unigram;
    public WordClass Class;

    /// <inheritdoc cref="Proposal.Margin"/>
    public short Margin;

    /// <inheritdoc cref="Proposal.Odds"/>
    public short Odds;

    /// <summary>What the final search takes off its cost, since a vocabulary lists it.</summary>
    public short Advantage;
    public byte Start;
    public byte End;
    public Source Source;

    /// <inheritdoc cref="Proposal.Role"/>
    public RoleId Role;

    /// <inheritdoc cref="Proposal.Surname"/>
    public byte Surname;
    public Standing Standing;
    public bool IsCompound;
    public bool IsAdvised;

    public readonly int Length => End - Start;

    public readonly bool IsVisible => (Standing & Standing.Visible) != 0;

    public readonly bool IsRough => Sources.Rough.Has(Source);
}

/// <summary>What a layer offers the lattice: a word that the dictionary lacks, or a compound.</summary>
/// <param name="Source">The layer.</param>
/// <param name="Start">Its first atom.</param>
/// <param name="End">The atom after its last.</param>
/// <param name="Class">A shared class.</param>
/// <param name="Cost">−ln p(w | class).</param>
internal readonly record struct Proposal(Source Source, int Start, int End, WordClass Class, int Cost)
{
    /// <summary>How much worse than its layer's best analysis the best one that holds it is.</summary>
    public int Margin { get; init; }

    /// <summary>For a chunk: its cost less that of leaving its word atoms apart.</summary>
    public int Odds { get; init; }

    /// <summary>For a name: the role that ended its pattern.</summary>
    public RoleId Role { get; init; }

    /// <summary>For a Chinese personal name: the atoms in its surname.</summary>
    public int Surname { get; init; }
}
