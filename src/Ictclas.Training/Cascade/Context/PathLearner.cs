using Ictclas.Cascade;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Learns the context costs of the final search with a structured perceptron. Each sentence is analyzed by the
/// cascade that never saw it, so the weights see the lower layers err as they will on new text.
/// </summary>
internal sealed class PathLearner(TermIndex termIndex, List<Sample> samples, LayerCascade[] cascades)
{
    /// <summary>The right path must win by this much for each half character that a rival has wrong.</summary>
    private const int Margin = 40;

    /// <summary>
    /// Far wider than in analysis: the right path must stay in sight while the weights are still poor.
    /// </summary>
    private const int Beam = 480;

    private readonly PathWeights weights = new(termIndex);
    private readonly KnownCompounds known = new(samples);
    private readonly Workspace work = new();
    private readonly WordPath hope = new(), fear = new();
    private readonly Oracle oracle = new();
    private readonly int[] moves = new int[2 * Sentence.Positions];

    public void Learn(List<Sample> lessons)
    {
        foreach (Sample sample in lessons)
        {
            weights.Begin(sample.IsSilver);
            Learn(sample, cascades[sample.Fold]);
            weights.Step();
        }
    }

    public void Write(Fold whole, int symbols)
    {
        weights.Write(whole, symbols);
        HashTableBuilder.SetScalars(
            whole.Sections,
            ContextModel.CompoundSection,
            known.Keys.Select(key => (key, known.Bands(key))));
    }

    /// <summary>Makes a fold a finished model too, once the whole one is written.</summary>
    public void Finish(Fold fold, Fold whole)
    {
        weights.WriteWords(fold);
        foreach (string name in whole.Sections.Names.Where(name => !fold.Sections.Has(name)))
        {
            fold.Sections.Map(name, whole.Sections.Bytes(name));
        }


        fold.Publish();
    }

    private void Learn(Sample sample, LayerCascade cascade)
    {
        work.Sentence.Load(sample.Atoms);
        cascade.Propose(work);
        oracle.Load(sample, cascade.Model);
        var reader = new LearningWeights(weights, new FoldView(cascade.Model.Bigrams, known, sample.Fold));
        Lexicon lexicon = cascade.Model.Lexicon;
        weights.Grams.Score(work.Sentence, work.Scorer.Boundaries);
        work.Scorer.Score(reader, work.Lattice, lexicon, work.Shortlist, new Strictness(Beam));
        ReadOnlySpan<int> order = work.Shortlist.Order(work.Lattice);
        var costs = new ContextCosts<LearningWeights>(reader, lexicon, work.Lattice);
        var toHope = new LossCosts<ContextCosts<LearningWeights>>(costs, oracle, Oracle.Overwhelming);
        var toFear = new LossCosts<ContextCosts<LearningWeights>>(costs, oracle, -Margin);
        work.Search.Decode(work.Lattice, order, ref toHope, hope);
        work.Search.Decode(work.Lattice, order, ref toFear, fear);
        if (oracle.OfPath(fear, work.Lattice) > oracle.OfPath(hope, work.Lattice))
        {
            Array.Clear(moves);
            Move(hope, fear, reader with { By = -1 }, lexicon);
            Move(fear, hope, reader with { By = 1 }, lexicon);
            weights.Grams.Move(work.Sentence, moves);
            GapFeatures.Visit(work.Lattice, new GapMover(weights.Dense, moves));
        }
    }

    // Moves the weights of what one path has and the other lacks.
    private void Move(WordPath path, WordPath other, LearningWeights mover, Lexicon lexicon)
    {
        Span<int> words = path.Words.Span;
        int previous = WordClass.Begin;
        bool differed = false;
        foreach (int index in words)
        {
            ref Edge edge = ref work.Lattice.Edges[index];
            bool differs = !other.Words.Span.Contains(index);
            if (differs)
            {
                ContextScorer.OfEdge(mover, edge, work.Lattice, lexicon.Entries.Span);
                moves[ContextScorer.CutAt(edge.Start)] += mover.By;
                moves[ContextScorer.AloneAt(edge.Start)] += edge.Length == 1 ? mover.By : 0;
            }

            _ = differs || differed ? mover.Transition(previous, edge.Class) : 0;
            (previous, differed) = (edge.Class, differs);
        }

        _ = differed ? mover.Transition(previous, WordClass.End) : 0;
        foreach (Bracket bracket in path.Brackets.Span)
        {
            CompoundFeatures.Sum(mover, Bracketing.Of(path, bracket), work.Lattice, lexicon.Entries.Span);
        }
    }

    private readonly struct GapMover(WeightTable dense, int[] moves) : IGapVisitor
    {
        public void Visit(int position, int feature) =>
            dense.Move((ulong)feature, moves[ContextScorer.CutAt(position)]);
    }
}
