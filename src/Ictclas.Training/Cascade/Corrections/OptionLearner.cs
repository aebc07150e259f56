using System.Runtime.InteropServices;
using Ictclas.Cascade.Corrections;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>The size of AdaGrad's steps. The larger the first square, the less a rare feature moves.</summary>
internal sealed record Pace(float Rate, float FirstSquare)
{
    public static Pace Usual { get; } = new(Rate: 0.035f, FirstSquare: 0.1f);

    /// <summary>Labels of names are noisy, and what recurs in them is a convention. So common features lead.</summary>
    public static Pace OfNames { get; } = new(Rate: 0.25f, FirstSquare: 12);
}

/// <summary>Learns the weights of one topic's options by logistic regression, from those that it already has.</summary>
/// <param name="stored">The weights by key, as costs.</param>
/// <param name="pace">How fast they move.</param>
internal sealed class OptionLearner(Dictionary<ulong, int> stored, Pace pace)
{
    private const int Epochs = 12;

    /// <summary>Each feature is left out of an example this often, so that no few of them decide alone.</summary>
    private const int DroppedPercent = 15;

    /// <summary>What the right answer must lead by, where it has to be insisted on.</summary>
    private const int Lead = Cost.PerNat;
    private const int InsistingPasses = 3;

    private readonly Dictionary<ulong, int> numbers = [];
    private readonly List<Example> lessons = [];
    private readonly List<Example> trials = [];
    private ulong draws;

    /// <summary>Adds a question to learn from, with some of its options.</summary>
    public void AddLesson(Question question, int right, IEnumerable<int> options) =>
        Add(lessons, question, right, options);

    /// <summary>Adds a question as analysis will meet it, whose answer must come out right.</summary>
    public void AddTrial(Question question, int right) =>
        Add(trials, question, right, Enumerable.Range(0, question.Options.Length));

    public void Finish(CancellationToken cancellation)
    {
        ulong[] keys = [.. numbers.Keys];
        var weights = new Weight[keys.Length];
        for (int i = 0; i < keys.Length; i++)
        {
            weights[i].Nats = (float)Cost.ToNats(stored.GetValueOrDefault(keys[i]));
        }

        for (int epoch = 0; epoch < Epochs; epoch++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (Example example in Shuffled.Of(lessons, epoch))
            {
                Learn(example, weights);
            }
        }

        int[] costs = Array.ConvertAll(weights, weight => (int)Costs.ToShort(weight.Nats * Cost.PerNat));

        // What nothing general explains is learnt for the same few characters, and failing that for the same sentence.
        for (int pass = 0; pass < InsistingPasses; pass++)
        {
            trials.ForEach(trial => Insist(trial, costs, Question.WindowKey));
        }

        trials.ForEach(trial => Insist(trial, costs, Question.SentenceKey));
        for (int i = 0; i < keys.Length; i++)
        {
            stored[keys[i]] = Costs.ToShort(costs[i]);
        }
    }

    private static void Insist(Example example, int[] costs, int key)
    {
        int CostOf(Choice choice) => choice.Prior + choice.Features.Sum(feature => costs[feature]);

        Choice right = example.Choices[example.Right];
        int behind = CostOf(right) - example.Choices.Where((_, i) => i != example.Right).Min(CostOf);
        if (behind > 0 || (behind == 0 && example.Right > 0))
        {
            costs[right.Features[key]] -= behind + Lead;
        }
    }

    private void Add(List<Example> examples, Question question, int right, IEnumerable<int> options)
    {
        int[] kept = [.. options];
        Choice ChoiceOf(int option) =>
            new(question.Options[option].Prior, Array.ConvertAll(question.KeysOf(option).ToArray(), NumberOf));

        if (kept.Length > 1 && kept.Contains(right))
        {
            examples.Add(new Example(Array.ConvertAll(kept, ChoiceOf), Array.IndexOf(kept, right)));
        }
    }

    private int NumberOf(ulong key)
    {
        ref int number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out bool known);
        number = known ? number : numbers.Count - 1;
        return number;
    }

    // One step of AdaGrad.
    private void Learn(Example example, Weight[] weights)
    {
        const float LeastError = 1e-3f;
        ulong draw = PerfectHash.Hash(++draws);
        Span<float> shares = stackalloc float[example.Choices.Length];
        FindShares(example, weights, draw, shares);
        for (int i = 0; i < shares.Length; i++)
        {
            float error = shares[i] - (i == example.Right ? 1 : 0);
            if (MathF.Abs(error) < LeastError)
            {
                continue;
            }

            foreach (int feature in example.Choices[i].General)
            {
                float step = IsShown(feature, draw) ? error : 0;
                ref Weight weight = ref weights[feature];
                weight.Squares += step * step;
                weight.Nats += pace.Rate * step / MathF.Sqrt(weight.Squares + pace.FirstSquare);
            }
        }
    }

    // The probability of each choice.
    private static void FindShares(Example example, Weight[] weights, ulong draw, Span<float> shares)
    {
        float boost = 100f / (100 - DroppedPercent), least = float.MaxValue, total = 0;
        for (int i = 0; i < shares.Length; i++)
        {
            shares[i] = (float)Cost.ToNats(example.Choices[i].Prior);
            foreach (int feature in example.Choices[i].General)
            {
                shares[i] += IsShown(feature, draw) ? boost * weights[feature].Nats : 0;
            }

            least = MathF.Min(least, shares[i]);
        }

        foreach (ref float share in shares)
        {
            share = MathF.Exp(least - share);
            total += share;
        }

        foreach (ref float share in shares)
        {
            share /= total;
        }
    }

    private static bool IsShown(int feature, ulong draw) =>
        PerfectHash.Scale(PerfectHash.Hash(draw + (ulong)feature), 100) >= DroppedPercent;

    private sealed record Example(Choice[] Choices, int Right);

    private readonly record struct Choice(int Prior, int[] Features)
    {
        /// <summary>All but the two that are kept for insisting.</summary>
        public ReadOnlySpan<int> General => Features.AsSpan(Question.WindowKey + 1);
    }

    private struct Weight
    {
        public float Nats;
        public float Squares;
    }
}
