using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>The scratch memory for one sentence. It holds nothing from the model, and nothing that outlives a sentence.</summary>
internal sealed class Workspace
{
    public readonly Sentence Sentence = new();
    public readonly Lattice Lattice = new();
    public readonly WordPath Path = new();
    public readonly WordFinder Finder = new();
    public readonly NBest NBest = new();
    public readonly Gate Gate = new();
    public readonly RoleTrellis Trellis = new();
    public readonly PatternMatcher Matcher = new();
    public readonly Chunker Chunker = new();
    public readonly ContextScorer Scorer = new();
    public readonly Buffer<Probe> Probes = new(1024);
    public readonly Shortlist Shortlist = new();
    public readonly TransitionPrefetcher Prefetcher = new();
    public readonly WordSearch Search = new();
    public readonly Tagger Tagger = new();

    /// <summary>For explanations: called each time <see cref="Trellis"/> has tagged a stretch.</summary>
    public Action<RoleModel>? RolesTagged { get; set; }
}
