using Ictclas.Cascade;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Learns the context costs of the final search with a structured perceptron. Each sentence is analyzed by the
/// cascade that never saw it, so the weights see the lower layers err as they will on new text.
/// </summary>
internal sealed class PathLearner(TermIndex termIndex, KnownCompounds known, LayerCascade[] cascades)
{
    /// <summary>The right path must win by this much for each half character that a rival has wrong.</summary>
    private const int Margin = 40;

    /// <summary>Far wider than in analysis: the right path must stay in sight while the weights are poor.</summary>
    private static readonly Strictness Lenient = new(Beam: 30 * Cost.PerNat);

    private readonly PathWeights weights = new(termIndex);
    private readonly Workspace work = new();
    private readonly Rivals rivals = new();
    private readonly Oracle oracle = new();
    private readonly int[] moves = new int[2 * Sentence.Positions];

    public WeightTable[] Tables => weights.Tables;

    public void Learn(List<Sample> lessons)
    {
        foreach (Sample sample in lessons)
        {
            weights.Begin(sample.Tier);
            Learn(sample, cascades[sample.Fold]);
            weights.Step();
        }
    }

    public void Write(Fold whole, int symbols)
    {
        weights.Write(whole, symbols);
        WriteCompounds(whole, without: -1);
    }

    /// <summary>Makes a fold a finished model too, once the whole one is written.</summary>
    public void Finish(Fold fold, int number, Fold whole)
    {
        weights.WriteWords(fold);
        WriteCompounds(fold, without: number);
        foreach (string name in whole.Sections.Names.Where(name => !fold.Sections.Has(name)))
        {
            fold.Sections.Map(name, whole.Sections.Bytes(name));
        }

        fold.Publish();
    }

    private void WriteCompounds(Fold fold, int without)
    {
        IEnumerable<(ulong, int)> compounds = known.Keys.Select(key => (key, known.Bands(key, without)));
        HashTableBuilder.SetScalars(fold.Sections, ContextModel.CompoundSection, compounds);
    }

    private void Learn(Sample sample, LayerCascade cascade)
    {
        work.Sentence.Load(sample.Atoms);
        cascade.Propose(work);
        oracle.Load(sample, cascade.Model);
        var soFar = new TrainingWeights(weights, cascade.Model.Bigrams, known, sample.Fold);
        FeatureScope scope = cascade.Model.FeatureScope;
        work.Scorer.Score(soFar, scope, work.Chunker.Gaps, Lenient);
        rivals.Find(work, new ContextCosts<TrainingWeights>(soFar, scope, work.Scorer), oracle, Margin);
        if (oracle.OfPath(rivals.Fear, work.Lattice) <= oracle.OfPath(rivals.Hope, work.Lattice))
        {
            return;
        }

        Array.Clear(moves);
        MoveWords(rivals.Hope, rivals.Fear, scope, by: -1);
        MoveCompounds(rivals.Hope, scope, soFar, by: -1);
        MoveWords(rivals.Fear, rivals.Hope, scope, by: 1);
        MoveCompounds(rivals.Fear, scope, soFar, by: 1);
        weights.Grams.Move(work.Sentence, moves);
        GapFeatures.Extract(new GapLearningSink(weights.Dense, moves), work.Chunker.Gaps, work.Lattice.Listed);
    }

    // Moves the weights of the words that one path has and the other lacks, and of their transitions.
    private void MoveWords(WordPath path, WordPath other, FeatureScope scope, int by)
    {
        var sink = new LearningSink(weights, by);
        WordClass previous = WordClass.Begin;
        bool differed = false;
        foreach (int index in path.Words)
        {
            ref readonly Edge edge = ref work.Lattice[index];
            bool differs = !other.Words.Contains(index);
            if (differs)
            {
                MoveWord(sink, edge, scope);
                moves[Grams.CutAt(edge.Start)] += by;
                moves[Grams.AloneAt(edge.Start)] += edge.Length == 1 ? by : 0;
            }

            if (differs || differed)
            {
                sink.AddTransition(previous, edge.Class);
            }

            (previous, differed) = (edge.Class, differs);
        }

        if (differed)
        {
            sink.AddTransition(previous, WordClass.End);
        }
    }

    private void MoveWord(LearningSink sink, in Edge edge, FeatureScope scope)
    {
        if (edge.Source == Source.Dictionary)
        {
            sink.AddWord(edge.Word, scope.Lexicon.Entries[edge.Word]);
        }
        else
        {
            CandidateFeatures.Extract(sink, edge, work.Lattice, scope);
        }
    }

    private void MoveCompounds(WordPath path, FeatureScope scope, TrainingWeights soFar, int by)
    {
        foreach (Bracket bracket in path.Brackets)
        {
            ref readonly Edge edge = ref work.Lattice[bracket.Edge];
            int bands = soFar.KnownCompound(CompoundFeatures.KeyOf(work.Sentence, edge.Start, edge.End, edge.Class));
            var sink = new LearningSink(weights, by);
            CompoundFeatures.Extract(sink, Bracketing.Of(path, bracket), bands, work.Lattice, scope);
        }
    }

    private readonly struct GapLearningSink(WeightTable dense, int[] moves) : IGapSink
    {
        public void Add(int position, int feature) => dense.Move((ulong)feature, moves[Grams.CutAt(position)]);
    }
}
