namespace Ictclas;

/// <summary>What each layer proposed for a text, at what cost, and what won. Costs are −ln p, in nats.</summary>
public sealed class Explanation
{
    /// <summary>The most UTF-16 units that can be explained: a text is analyzed once more for each name.</summary>
    public const int MaxTextLength = 2000;

    internal Explanation(Analysis analysis, List<ExplainedSentence> sentences, List<ExplainedName> names) =>
        (Analysis, Sentences, Names) = (analysis, sentences, names);

    /// <summary>The result that is explained.</summary>
    public Analysis Analysis { get; }

    /// <summary>The sentences, in order.</summary>
    public IReadOnlyList<ExplainedSentence> Sentences { get; }

    /// <summary>One for each of the result's entities.</summary>
    public IReadOnlyList<ExplainedName> Names { get; }

    /// <summary>The names that the cascade chose, and that the last pass took for none.</summary>
    public IReadOnlyList<ExplainedName> DroppedNames { get; internal init; } = [];
}

/// <summary>The lattice of one sentence.</summary>
public sealed class ExplainedSentence
{
    internal ExplainedSentence()
    {
    }

    /// <summary>The units that no layer may split. Candidates and roles count their positions in these.</summary>
    public IReadOnlyList<string> Atoms { get; internal init; } = [];

    /// <summary>The positions between atoms that the first pass settled as cuts, which no word then crosses.</summary>
    public IReadOnlyList<int> SureCuts { get; internal init; } = [];

    /// <summary>
    /// Those that it settled as joins, where no word then starts or ends. The cascade weighs the rest.
    /// </summary>
    public IReadOnlyList<int> SureJoins { get; internal init; } = [];

    /// <summary>Every word that survived rough segmentation, then all that the later layers proposed.</summary>
    public IReadOnlyList<Candidate> Candidates { get; internal init; } = [];

    /// <summary>Each role layer's best role sequence, where it ran.</summary>
    public IReadOnlyList<ExplainedRole> Roles { get; internal init; } = [];

    internal int[] Offsets { get; init; } = [];
}

/// <summary>A token of a layer's best role sequence.</summary>
public sealed class ExplainedRole
{
    internal ExplainedRole()
    {
    }

    /// <summary>The role layer.</summary>
    public CandidateSource Layer { get; internal init; }

    /// <summary>The token.</summary>
    public string Text { get; internal init; } = "";

    /// <summary>Its first atom.</summary>
    public int Start { get; internal init; }

    /// <summary>The atom after its last.</summary>
    public int End { get; internal init; }

    /// <summary>The role's letter within its layer.</summary>
    public char Letter { get; internal init; }

    /// <summary>The role, in words.</summary>
    public string Meaning { get; internal init; } = "";
}

/// <summary>Why something is a name.</summary>
public sealed class ExplainedName
{
    internal ExplainedName(Entity entity, Candidate winner) => (Entity, Winner) = (entity, winner);

    /// <summary>The name.</summary>
    public Entity Entity { get; }

    /// <summary>The candidate that it came from.</summary>
    public Candidate Winner { get; }

    /// <summary>
    /// Whether the last pass over the tagged words made it this kind of name, as it makes 腾讯 an organization.
    /// Otherwise its tag or its candidate says so.
    /// </summary>
    public bool IsFromLastPass { get; internal init; }

    /// <summary>What weighed most with the last pass, in words, if it overruled the cascade.</summary>
    public IReadOnlyList<string> Reasons { get; internal init; } = [];

    /// <summary>Its layer's roles over it and its neighbours.</summary>
    public IReadOnlyList<ExplainedRole> Roles { get; internal init; } = [];

    /// <summary>How its text is read once a dictionary forbids it; empty if none can.</summary>
    public IReadOnlyList<Token> Rival { get; internal init; } = [];

    /// <summary>How much more that reading costs.</summary>
    public double Lead { get; internal init; }
}
