using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;

namespace Ictclas.Cascade.Steps;

/// <summary>
/// The scratch memory for one sentence: the lattice, and a worker for each step. Each worker alone writes its buffers,
/// and shows the others its results. Nothing here comes from the model, or outlives the sentence.
/// </summary>
internal sealed class Workspace
{
    public Workspace()
    {
        FirstPass = new FirstPass(Sentence);
        Scorer = new ContextScorer(Lattice, Shortlist);
        Tagger = new Tagger(Lattice, Path);
        LoneNames = new LoneNames(Lattice, Path);
        LastPass = new LastPass(new TaggedWords(Lattice, Path, Tagger, Scorer));
        Corrector = new Corrector(Lattice, Path, FirstPass, Tagger);
    }

    public Sentence Sentence => Lattice.Sentence;

    public Lattice Lattice { get; } = new(new Sentence());

    public FirstPass FirstPass { get; }

    public FastCutter FastCutter { get; } = new();

    public RoughScratch Rough { get; } = new();

    public Gate Gate { get; } = new();

    public RoleTrellis Trellis { get; } = new();

    public PatternMatcher Patterns { get; } = new();

    public Chunker Chunker { get; } = new();

    public WeightReader Weights { get; } = new();

    public ContextScorer Scorer { get; }

    public Shortlist Shortlist { get; } = new();

    public WordSearch Search { get; } = new();

    /// <summary>What <see cref="Search"/> chose.</summary>
    public WordPath Path { get; } = new();

    public Tagger Tagger { get; }

    public LoneNames LoneNames { get; }

    public LastPass LastPass { get; }

    public Corrector Corrector { get; }

    /// <summary>The edge of a word of <see cref="Path"/>.</summary>
    public ref readonly Edge EdgeOf(int word) => ref Lattice[Path.Words[word]];

    /// <summary>Whether this sentence's compounds will be read, or can change its words.</summary>
    public bool WantsCompounds { get; private set; }

    /// <summary>Whether nothing will be read of this sentence's words but where they start and end.</summary>
    public bool WantsOnlyCuts { get; private set; }

    /// <summary>Forgets what the workers that may not run have found in the last sentence.</summary>
    public void Begin(bool wantsCompounds, bool wantsOnlyCuts)
    {
        (WantsCompounds, WantsOnlyCuts) = (wantsCompounds, wantsOnlyCuts);
        Chunker.Forget();
        LoneNames.Forget();
        LastPass.Forget();
    }

    /// <summary>Tags <see cref="Path"/> with the context layer's weights.</summary>
    public void TagInContext(ModelTables model)
    {
        var weights = new ContextTagWeights(model.TagWeights!, Tagger.Reader);
        Tagger.Tag(model.Tags, model.Lexicon, weights, model.Profile.TagTemplates, model.SureTags);
    }

    /// <summary>Sets <see cref="Path"/> to the cheapest way through the shortlist.</summary>
    public void FindPath<TCosts>(in Bigrams bigrams, TCosts costs)
        where TCosts : struct, IPathCosts
    {
        ReadOnlySpan<int> order = Shortlist.Order(Lattice);
        Search.Prefetch(Lattice, order, bigrams);
        Search.Decode(Lattice, order, ref costs, Path, brackets: !Sentence.IsSettled);

        // After a first pass the words are chosen first, so whoever wants only those need not look for compounds.
        if (Sentence.IsSettled && WantsCompounds && Lattice.HasCompounds)
        {
            Span<int> words = stackalloc int[Path.Count];
            Path.Words.CopyTo(words);
            Search.Decode(Lattice, words, ref costs, Path);
        }
    }
}
