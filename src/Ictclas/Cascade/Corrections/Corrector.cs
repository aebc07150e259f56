using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Tags;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// Applies what tuning has learnt to one sentence: to its cuts before it is tagged, and to the rest after.
/// </summary>
internal sealed class Corrector
{
    private readonly Lattice lattice;
    private readonly WordPath path;
    private readonly CutCorrector cuts;
    private readonly TagCorrector tags;

    public Corrector(Lattice lattice, WordPath path, FirstPass firstPass, Tagger tagger)
    {
        var question = new Question();
        (this.lattice, this.path) = (lattice, path);
        cuts = new CutCorrector(lattice, path, firstPass, question);
        Names = new NameCorrector(tagger, question);
        tags = new TagCorrector(tagger, question);
    }

    public NameCorrector Names { get; }

    public void CorrectCuts(CorrectionModel model, ReadOnlySpan<char> text)
    {
        Names.Forget();
        cuts.Run(model, text);
    }

    /// <summary>Corrects the sentence's words, which are the last that the result has.</summary>
    public void CorrectNamesAndTags(CorrectionModel model, ReadOnlySpan<char> text, TextResult result, Layers layers)
    {
        var surroundings = new Surroundings(model, lattice.Sentence, text);
        var words = new CorrectedWords(result.Words.Span[^path.Count..], lattice, path, surroundings);
        Names.Run(ref words, result, layers);
        tags.Run(ref words, result);
    }
}
