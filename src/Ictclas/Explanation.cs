using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;

namespace Ictclas;

/// <summary>An edge of the lattice, between two positions of its sentence.</summary>
/// <param name="Edge">The edge, as the final search left it.</param>
/// <param name="Text">What it covers.</param>
/// <param name="Tag">Its tag if it won, or null.</param>
internal sealed record ExplainedEdge(Edge Edge, string Text, string? Tag)
{
    public bool Won => Tag is not null;

    public Source Layer => Edge.Source < Source.Person ? Source.Dictionary : Edge.Source;
}

/// <summary>A token of a layer's best role sequence.</summary>
internal sealed record ExplainedRole(Source Layer, int Start, int End, string Text, Role Role);

/// <summary>One sentence: its atoms, every edge that survived rough segmentation or was proposed, and the layers' roles.</summary>
internal sealed record ExplainedSentence(int[] Offsets, string[] Atoms, List<ExplainedEdge> Edges, List<ExplainedRole> Roles);

/// <summary>Why something is a name.</summary>
/// <param name="Entity">The name.</param>
/// <param name="Edge">The edge that won it.</param>
/// <param name="Roles">Its layer's roles over it and its neighbours.</param>
/// <param name="Rival">How its text is read once a dictionary forbids it; empty if nothing can.</param>
/// <param name="Lead">How much more that reading costs.</param>
internal sealed record ExplainedName(Entity Entity, ExplainedEdge Edge, List<ExplainedRole> Roles, List<Token> Rival, int Lead);

/// <summary>What each layer proposed for a text, at what cost, and what won.</summary>
internal sealed record Explanation(Analysis Analysis, List<ExplainedSentence> Sentences, List<ExplainedName> Names);
