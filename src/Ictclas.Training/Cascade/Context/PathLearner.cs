using Ictclas.Cascade;
using Ictclas.Cascade.Chunks;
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
internal sealed class PathLearner(Vocabulary vocabulary, List<Sample> samples, LayerCascade[] cascades)
{
    public const int Epochs = 6;

    /// <summary>The right path must win by this much for each half character that a rival has wrong.</summary>
    private const int Margin = 40;

    /// <summary>Far wider than in analysis: the right path must stay in sight while the weights are still poor.</summary>
    private const int Beam = 640;

    private readonly PathWeights weights = new(vocabulary);
    private readonly KnownCompounds known = new(samples);
    private readonly Workspace work = new();
    private readonly WordPath hope = new(), fear = new();
    private readonly Oracle oracle = new();
    private readonly int[] moves = new int[2 * Sentence.Positions];

    public void Learn(int epoch)
    {
        foreach (Sample sample in Shuffled.Of(samples, epoch))
        {
            Learn(sample, cascades[sample.Fold]);
            weights.Step();
        }
    }

    public void Write(Fold whole, int symbols)
    {
        weights.Write(whole, symbols);
        HashTableBuilder.SetScalars(whole.Sections, ContextModel.CompoundSection, known.Keys.Select(key => (key, known.Bands(key))));
    }

    private void Learn(Sample sample, LayerCascade cascade)
    {
        work.Sentence.Load(sample.Atoms);
        cascade.Propose(work);
        oracle.Load(sample, cascade.Model);
        var reader = new LearningWeights(weights, 0);
        weights.Grams.Score(work.Sentence, work.Scorer.Boundaries);
        work.Scorer.ScoreGaps(ref reader, work.Lattice, work.Chunker.Gaps.Span);
        work.Scorer.ScoreEdges(ref reader, work.Sentence, work.Lattice, cascade.Model.Lexicon.Entries.Span, work.Shortlist, Beam);
        ReadOnlySpan<int> order = work.Shortlist.Order(work.Lattice);
        var costs = new Costs(reader, cascade.Model, work, known, sample.Fold);
        LossCosts<Costs> toHope = new(costs, oracle, LossCosts<Costs>.Overwhelming), toFear = new(costs, oracle, -Margin);
        work.Search.Decode(work.Lattice, order, ref toHope, hope);
        work.Search.Decode(work.Lattice, order, ref toFear, fear);
        if (oracle.OfPath(fear, work.Lattice) > oracle.OfPath(hope, work.Lattice))
        {
            Array.Clear(moves);
            Move(hope, fear, -1, cascade.Model, sample.Fold);
            Move(fear, hope, 1, cascade.Model, sample.Fold);
            MoveGaps(work.Chunker.Gaps.Span);
        }
    }

    // Moves the weights of what one path has and the other lacks.
    private void Move(WordPath path, WordPath other, int by, ModelTables model, int fold)
    {
        var mover = new LearningWeights(weights, by);
        Span<int> words = path.Words.Span;
        int previous = WordClass.Begin;
        bool differed = false;
        foreach (int index in words)
        {
            ref Edge edge = ref work.Lattice.Edges[index];
            bool differs = !other.Words.Span.Contains(index);
            if (differs)
            {
                ContextScorer.OfEdge(ref mover, edge, work.Sentence, work.Lattice, model.Lexicon.Entries.Span);
                moves[Grams.Origin + (2 * edge.Start)] += by;
                moves[Grams.Origin + (2 * edge.Start) + 1] += edge.Length == 1 ? by : 0;
            }

            _ = differs || differed ? mover.Bigram(previous, edge.Class) : 0;
            (previous, differed) = (edge.Class, differs);
        }

        _ = differed ? mover.Bigram(previous, WordClass.End) : 0;
        var costs = new Costs(mover, model, work, known, fold);
        foreach (Bracket bracket in path.Brackets.Span)
        {
            costs.Compound(work.Lattice.Edges[bracket.Edge], bracket.First > 0 ? words[bracket.First - 1] : Lattice.NoEdge, words.Slice(bracket.First, bracket.Count));
        }
    }

    // The mirror of ContextScorer.ScoreGaps.
    private void MoveGaps(ReadOnlySpan<ChunkGap> chunkGaps)
    {
        weights.Grams.Move(work.Sentence, moves);
        ReadOnlySpan<int> cuts = moves.AsSpan(Grams.Origin);
        foreach (ChunkGap gap in chunkGaps)
        {
            weights.Dense.Move((ulong)Features.OfChunkGap(gap.Odds), cuts[2 * gap.Position]);
        }

        foreach (ListMatch match in work.Lattice.Listed.Span)
        {
            for (int position = match.Start; position <= match.End; position++)
            {
                weights.Dense.Move((ulong)(Features.OfListedGaps(match) + (position == match.Start ? 0 : position < match.End ? 1 : 2)), cuts[2 * position]);
            }
        }
    }

    /// <summary>The twin of <see cref="ContextCosts"/> over weights that are being learnt.</summary>
    private struct Costs(LearningWeights weights, ModelTables model, Workspace work, KnownCompounds known, int fold) : IPathCosts
    {
        public static bool CompoundsAreBrackets => true;

        public readonly int Word(in Edge edge) => edge.Own;

        public readonly int Transition(int previous, int next) => model.Bigrams.Cost(previous, next, out _) + weights.Bigram(previous, next);

        public int Compound(in Edge compound, int before, ReadOnlySpan<int> parts)
        {
            int bands = known.Bands(ContextModel.CompoundKey(work.Sentence.KeyOf(compound.Start, compound.End), compound.Class), fold);
            return Features.OfCompound(ref weights, compound, before, parts, bands, work.Sentence, work.Lattice, model.Lexicon.Entries.Span);
        }
    }
}
