using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Tags;

/// <summary>Learns the context costs of tags, over the best path that each sentence's unseen lattice holds.</summary>
internal sealed class TagLearner
{
    private const int Margin = 72;
    private const float Rate = 5;
    private const int MostRows = 75_000;

    private static readonly OwnParts Own = new(Rate: 0.4f, OfGold: 0.3f, OfLabels: 0.6f);
    private static readonly TemplateSet<TagTemplate> Templates = FormatProfile.Current.TagTemplates;

    private readonly LayerCascade[] cascades;
    private readonly WeightTable rows = new(Vector256<sbyte>.Count, Rate, Own);
    private readonly WeightTable steps = new(1, Rate);
    private readonly Workspace work = new();
    private readonly Oracle oracle = new();
    private readonly TagId[] gold = new TagId[Sentence.Positions];
    private readonly byte[] lanes;
    private readonly short[] counted;
    private readonly short[] transitions;

    public TagLearner(List<Sample> samples, LayerCascade[] cascades, Fold whole, int tags)
    {
        this.cascades = cascades;
        counted = whole.Sections.Get<short>(TagModel.TransitionSection).Span.ToArray();
        transitions = [.. counted];

        // Punctuation is never in doubt, and needs no lane of its own.
        List<TagId> common =
        [
            .. samples.SelectMany(sample => sample.Words)
                .CountBy(word => word.Tag)
                .OrderByDescending(tag => tag.Value)
                .Select(tag => tag.Key)
                .Except([TagId.Punctuation]),
        ];
        const int LastLane = TagWeightTables.LaneCount - 1;
        byte LaneOf(int tag) => (byte)Math.Min((uint)common.IndexOf(new TagId((byte)tag)), LastLane);

        lanes = [.. Enumerable.Range(0, tags).Select(LaneOf)];
    }

    public WeightTable[] Tables => [rows, steps];

    public void Learn(List<Sample> lessons)
    {
        foreach (Sample sample in lessons)
        {
            rows.Begin(sample.Tier);
            steps.Begin(sample.Tier);
            Learn(sample, cascades[sample.Fold]);
        }
    }

    public void Write(Sections sections)
    {
        static Vector256<sbyte> Quantize(float[] row) =>
            Vector256.Create(Array.ConvertAll(row, weight => Costs.ToByte(weight)));

        // A rare feature's weights are large, but a common one's small weights decide more tags.
        double WorthOf(ulong key, float[] row) => row.Sum(Math.Abs) * Math.Sqrt(Math.Sqrt(rows.StepsOf(key)));

        IEnumerable<(ulong, Vector256<sbyte>)> strongest = rows.Averages(1)
            .OrderByDescending(item => WorthOf(item.Key, item.Row))
            .Take(MostRows)
            .Select(item => (item.Key, Quantize(item.Row)));
        HashTableBuilder.Set(sections, TagWeightTables.RowSection, [.. strongest]);
        sections.Set<byte>(TagWeightTables.LaneSection, lanes);
        short[] learnt = [.. counted.Select((cost, step) => Costs.ToShort(cost + steps.Average((ulong)step)[0]))];
        sections.Set<short>(TagWeightTables.TransitionSection, learnt);
    }

    private void Learn(Sample sample, LayerCascade cascade)
    {
        work.Sentence.Load(sample.Atoms);
        cascade.Propose(work);
        oracle.Load(sample, cascade.Model);
        var toHope = new LossCosts<HmmCosts>(new HmmCosts(cascade.Model.Bigrams), oracle, Oracle.Overwhelming);
        work.Shortlist.TakeVisible(work.Lattice);
        work.Search.Decode(work.Lattice, work.Shortlist.Order(work.Lattice), ref toHope, work.Path);
        for (int i = 0; i < work.Path.Count; i++)
        {
            gold[i] = RightTagOf(work.EdgeOf(i));
        }

        work.Tagger.Tag(cascade.Model.Tags, cascade.Model.Lexicon, new Weights(this), Templates);
        Correct(work.Path.Count);
    }

    // None where the tagger has no choice, or could not make the right one.
    private TagId RightTagOf(in Edge edge) =>
        Tagger.TagOfClass(edge).IsNone && oracle.WordAt(edge) is GoldWord word && oracle.CanTake(edge.Word, word.Tag)
            ? word.Tag
            : TagId.None;

    private void Correct(int count)
    {
        int boundary = lanes.Length;
        var moved = new List<int>();
        for (int i = 0, rightBefore = boundary, chosenBefore = boundary; i <= count; i++)
        {
            int chosen = i < count ? work.Tagger.Tags[i] : boundary;
            int right = i < count && !gold[i].IsNone ? gold[i] : chosen;
            if (right != chosen)
            {
                var sink = new LearningSink(rows, lanes[right], lanes[chosen]);
                work.Tagger.Features.Extract(new FeatureWriter<TagTemplate, LearningSink>(sink, Templates), i);
            }

            if (right != chosen || rightBefore != chosenBefore)
            {
                moved.AddRange([(rightBefore * (boundary + 1)) + right, (chosenBefore * (boundary + 1)) + chosen]);
                steps.Move((ulong)moved[^2], -1);
                steps.Move((ulong)moved[^1], 1);
            }

            (rightBefore, chosenBefore) = (right, chosen);
        }

        rows.Step();
        steps.Step();
        moved.ForEach(step => transitions[step] = Costs.ToShort(counted[step] + steps[(ulong)step]));
    }

    /// <summary>Makes each feature cheaper for the right tag, and dearer for the one that was chosen.</summary>
    private readonly struct LearningSink(WeightTable rows, int rightLane, int chosenLane) : IFeatureSink
    {
        public void Add(ulong key)
        {
            rows.Move(key, -1, rightLane);
            rows.Move(key, 1, chosenLane);
        }
    }

    /// <summary>The weights so far, with the right tag handicapped by the margin.</summary>
    private readonly struct Weights(TagLearner learner) : ITagWeights
    {
        public static bool UsesContext => true;

        public ReadOnlySpan<short> Transitions => learner.transitions;

        public ReadOnlySpan<byte> Lanes => learner.lanes;

        public void Sum(ReadOnlySpan<Doubt> doubts, ReadOnlySpan<ulong> features, Span<LaneCosts> costs)
        {
            for (int i = 0; i < doubts.Length; i++)
            {
                int start = i > 0 ? doubts[i - 1].FeaturesEnd : 0;
                Sum(doubts[i].Word, features[start..doubts[i].FeaturesEnd], costs[i]);
            }
        }

        private void Sum(int word, ReadOnlySpan<ulong> features, Span<short> costs)
        {
            Span<Vector256<float>> vectors =
                stackalloc Vector256<float>[Vector256<sbyte>.Count / Vector256<float>.Count];
            foreach (ulong feature in features)
            {
                ReadOnlySpan<Vector256<float>> row =
                    MemoryMarshal.Cast<float, Vector256<float>>(learner.rows.Row(feature));
                for (int i = 0; i < row.Length; i++)
                {
                    vectors[i] += row[i];
                }
            }

            Span<float> sums = MemoryMarshal.Cast<Vector256<float>, float>(vectors)[..TagWeightTables.LaneCount];
            int rightLane = learner.gold[word].IsNone ? -1 : Lanes[learner.gold[word]];
            for (int lane = 0; lane < sums.Length; lane++)
            {
                costs[lane] = (short)(MathF.Round(sums[lane]) + (lane == rightLane ? Margin : 0));
            }
        }
    }
}
