using System.Numerics;
using System.Runtime.InteropServices;
using Ictclas.Cascade.Entities;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>A span with its features, and the answers that are right for it.</summary>
/// <param name="Keys">Its features.</param>
/// <param name="FirstKeys">How many of them are the few that are read first.</param>
/// <param name="Spelling">The feature that is its own spelling.</param>
/// <param name="Chosen">What the cascade made of it.</param>
/// <param name="Right">The right answers.</param>
/// <param name="Weight">What it counts for.</param>
internal sealed record SpanExample(
    ulong[] Keys,
    int FirstKeys,
    ulong Spelling,
    WordClass Chosen,
    Answers Right,
    float Weight);

/// <summary>Learns the weights of the <see cref="LastPass"/> by logistic regression over its four answers.</summary>
internal sealed class SpanLearner
{
    private const int Epochs = 8;
    private const float Rate = 0.06f;
    private const float FirstSquare = 0.1f;

    /// <summary>How much it matters that the first few features are right by themselves.</summary>
    private const float FirstShare = 0.3f;

    /// <summary>A name is seen only a few times, and its spelling must be learnt in those.</summary>
    private const float SpellingRate = 2.5f;

    /// <summary>Each feature is left out of an example this often, so that no few of them decide alone.</summary>
    private const int DroppedPercent = 30;

    /// <summary>A feature whose costs are all nearer to 0 than this is not worth its bytes.</summary>
    private const int LeastCost = 2;

    /// <summary>So many features are kept, and then learn for a few more epochs to do without the others.</summary>
    private const int MostFeatures = 260_000;
    private const int EpochsAfterPruning = 6;

    private readonly Dictionary<ulong, int> numbers = [];
    private readonly List<Numbered> examples = [];
    private readonly HashSet<int> spellings = [];
    private Weight[] weights = [];
    private ulong draws;

    public void Add(SpanExample example)
    {
        int[] features = [.. example.Keys.Select(NumberOf)];
        spellings.Add(NumberOf(example.Spelling));
        KindCosts presumed = KindCosts.Presumed(example.Chosen);
        Vector4 odds = new Vector4(0, presumed.Person, presumed.Place, presumed.Organization) / -Cost.PerNat;
        float Is(Answers answer) => example.Right.HasFlag(answer) ? 1 : 0;
        var right = new Vector4(Is(Answers.NoName), Is(Answers.Person), Is(Answers.Place), Is(Answers.Organization));
        examples.Add(new Numbered(features, example.FirstKeys, odds, right, example.Weight));
    }

    /// <summary>Learns from all that has been added, and lists the weights that are worth keeping.</summary>
    public List<(ulong Key, EntitySlot Slot)> Finish()
    {
        weights = new Weight[numbers.Count];
        for (int feature = 0; feature < weights.Length; feature++)
        {
            weights[feature].Rate = spellings.Contains(feature) ? SpellingRate * Rate : Rate;
        }

        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            foreach (Numbered example in Shuffled.Of(examples, epoch))
            {
                Learn(example);
            }
        }

        Prune();
        Vector4[] averages = LearnAverages();
        var slots = new List<(ulong, EntitySlot)>();
        foreach ((ulong key, int feature) in numbers)
        {
            Vector4 odds = averages[feature];
            Vector4 costs = (new Vector4(odds.X) - odds) * Cost.PerNat;
            var slot = new EntitySlot(Costs.ToByte(costs.Y), Costs.ToByte(costs.Z), Costs.ToByte(costs.W), 0);
            int[] stored = [slot.Person, slot.Place, slot.Organization];
            if (stored.Max(Math.Abs) >= LeastCost)
            {
                slots.Add((key, slot));
            }
        }

        return slots;
    }

    // How the odds should move: toward the right answers, each in proportion to how likely it is already.
    private static Vector4 ErrorOf(Vector4 odds, Vector4 right)
    {
        const float Floor = 1e-20f;
        float most = MathF.Max(MathF.Max(odds.X, odds.Y), MathF.Max(odds.Z, odds.W));
        float Share(float lane) => MathF.Exp(lane - most) + Floor;
        var shares = new Vector4(Share(odds.X), Share(odds.Y), Share(odds.Z), Share(odds.W));
        static Vector4 Normalized(Vector4 v) => v / (v.X + v.Y + v.Z + v.W);
        return Normalized(shares * right) - Normalized(shares);
    }

    private int NumberOf(ulong key)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out bool known);
        number = known ? number : numbers.Count - 1;
        return number;
    }

    // The common features' weights never stop moving, so the last step's would be a matter of luck.
    private Vector4[] LearnAverages()
    {
        const int Snapshots = 40;
        Numbered[] lessons =
            [.. Enumerable.Range(Epochs, EpochsAfterPruning).SelectMany(epoch => Shuffled.Of(examples, epoch))];
        Numbered[][] stretches = [.. lessons.Chunk((lessons.Length / Snapshots) + 1)];
        var averages = new Vector4[weights.Length];
        foreach (Numbered[] stretch in stretches)
        {
            Array.ForEach(stretch, Learn);
            for (int feature = 0; feature < weights.Length; feature++)
            {
                averages[feature] += weights[feature].Odds / stretches.Length;
            }
        }

        return averages;
    }

    // A weight matters by its size, and by how hard the examples have pulled on it.
    private void Prune()
    {
        float Pull(int feature) => MathF.Sqrt(MathF.Sqrt(Vector4.Sum(weights[feature].Squares)));
        float Worth(int feature) => weights[feature].Odds.LengthSquared() * Pull(feature);
        foreach (int feature in Enumerable.Range(0, weights.Length).OrderByDescending(Worth).Skip(MostFeatures))
        {
            weights[feature] = default;
        }
    }

    // One step of AdaGrad.
    private void Learn(Numbered example)
    {
        const float LeastError = 1e-5f;
        float boost = 100f / (100 - DroppedPercent);
        Span<bool> shown = stackalloc bool[example.Features.Length];
        Vector4 first = example.Presumed, all = example.Presumed;
        for (int i = 0; i < shown.Length; i++)
        {
            draws++;
            shown[i] = PerfectHash.Scale(PerfectHash.Hash(draws), 100) >= DroppedPercent;
            Vector4 odds = shown[i] ? boost * weights[example.Features[i]].Odds : default;
            all += odds;
            first += i < example.FirstCount ? odds : default;
        }

        Vector4 error = example.Weight * ErrorOf(all, example.Right);
        Vector4 firstError = error + (example.Weight * FirstShare * ErrorOf(first, example.Right));
        int count = error.LengthSquared() > LeastError ? shown.Length : example.FirstCount;
        for (int i = 0; i < count; i++)
        {
            if (shown[i])
            {
                Vector4 step = i < example.FirstCount ? firstError : error;
                ref Weight weight = ref weights[example.Features[i]];
                weight.Squares += step * step;
                weight.Odds += weight.Rate * step / Vector4.SquareRoot(weight.Squares + new Vector4(FirstSquare));
            }
        }
    }

    /// <summary>Each vector has a lane for no name, a person, a place and an organization.</summary>
    private sealed record Numbered(int[] Features, int FirstCount, Vector4 Presumed, Vector4 Right, float Weight);

    private struct Weight
    {
        public Vector4 Odds;
        public Vector4 Squares;
        public float Rate;
    }
}
