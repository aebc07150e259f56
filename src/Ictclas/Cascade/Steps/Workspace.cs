using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>
/// The scratch memory for one sentence. It holds nothing from the model, and nothing that outlives a sentence.
/// </summary>
internal sealed class Workspace
{
    public readonly Lattice Lattice = new(new Sentence());
    public readonly WordPath Path = new();
    public readonly RoughScratch Rough = new();
    public readonly Gate Gate = new();
    public readonly RoleTrellis Trellis = new();
    public readonly PatternMatcher Matcher = new();
    public readonly Chunker Chunker = new();
    public readonly ContextScorer Scorer = new();
    public readonly Buffer<Probe> Probes = new(1024);
    public readonly FeatureBatch Features = new();
    public readonly Shortlist Shortlist = new();
    public readonly TransitionPrefetcher Prefetcher = new();
    public readonly WordSearch Search = new();
    public readonly Tagger Tagger = new();

    public Sentence Sentence => Lattice.Sentence;

    /// <summary>For explanations: called each time <see cref="Trellis"/> has tagged a stretch.</summary>
    public Action<RoleModel>? RolesTagged { get; set; }

    /// <summary>Sets <see cref="Path"/> to the cheapest way through the live edges.</summary>
    public void FindPath<TCosts>(in Bigrams bigrams, TCosts costs)
        where TCosts : struct, IPathCosts
    {
        ReadOnlySpan<int> order = Shortlist.Order(Lattice);
        Prefetcher.Run(Lattice, order, bigrams);
        Search.Decode(Lattice, order, ref costs, Path);
    }
}
