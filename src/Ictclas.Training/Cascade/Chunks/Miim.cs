using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Chunks;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Chunks;

/// <summary>Zhou's mutual information independence model, in nats, with a maximum-entropy output model.</summary>
internal sealed class Miim
{
    private const int States = ChunkState.Count;
    private const float Never = -1000;
    private const int CommonPair = 400;
    private const double Smoothing = 200;
    private const float Rate = 0.25f;
    private const float FirstSquare = 0.1f;

    /// <summary>A state that is this nearly certain is not worth a step.</summary>
    private const float LeastMiss = 0.002f;

    private readonly ChunkData data;
    private readonly bool[] selected;
    private readonly float[] weights;

    public Miim(ChunkData data, bool[] selected, List<ChunkSentence> sentences, int epochs)
    {
        this.data = data;
        this.selected = selected;
        weights = new float[selected.Length * States];
        CountTransitions(sentences);
        float[] squares = new float[selected.Length];
        for (int epoch = 0; epoch < epochs; epoch++)
        {
            foreach (ChunkSentence sentence in Shuffled.Of(sentences, epoch))
            {
                for (int atom = sentence.First; atom < sentence.First + sentence.Count; atom++)
                {
                    Learn(atom, squares);
                }
            }
        }
    }

    /// <summary>PMI of neighbouring states, as [previous × states + state].</summary>
    public float[] UsualTransitions { get; private set; } = [];

    /// <summary>The same for each common pair of formation patterns, which complete the states.</summary>
    public Dictionary<int, float[]> Transitions { get; } = [];

    public ReadOnlySpan<float> WeightsOf(int context) => weights.AsSpan(context * States, States);

    /// <summary>
    /// Viterbi over Σ PMI(sᵢ, sᵢ₋₁) + ln p(sᵢ | O). Marks each word atom whose state comes out wrong.
    /// </summary>
    public void MarkErrors(ChunkSentence sentence, bool[] wrong)
    {
        Span<float> scores = stackalloc float[States], previous = stackalloc float[States];
        Span<byte> back = stackalloc byte[sentence.Count * States];
        for (int i = 0; i < sentence.Count; i++)
        {
            float[] transitions = Transitions.GetValueOrDefault(data.PatternPair(sentence.First + i), UsualTransitions);
            scores.CopyTo(previous);
            Score(sentence.First + i, scores);
            for (int state = 0; state < States; state++)
            {
                float best = i > 0 ? float.MinValue : ChunkState.Opens(state) ? 0 : Never;
                for (int from = 0; i > 0 && from < States; from++)
                {
                    float score = previous[from] + transitions[(from * States) + state];
                    if (score > best)
                    {
                        (best, back[(i * States) + state]) = (score, (byte)from);
                    }
                }

                scores[state] += best + (i == sentence.Count - 1 && !ChunkState.Closes(state) ? Never : 0);
            }
        }

        int chosen = scores.IndexOf(Largest(scores));
        for (int i = sentence.Count - 1; i >= 0; i--)
        {
            wrong[sentence.First + i] = chosen != data.States[sentence.First + i];
            chosen = back[(i * States) + chosen];
        }
    }

    private static float Largest(ReadOnlySpan<float> scores)
    {
        float largest = float.MinValue;
        foreach (float score in scores)
        {
            largest = score > largest ? score : largest;
        }

        return largest;
    }

    private static float[] MutualInformation(double[] joint)
    {
        double total = joint.Sum();
        double From(int state) => Enumerable.Range(0, States).Sum(other => joint[(state * States) + other]);
        double To(int state) => Enumerable.Range(0, States).Sum(other => joint[(other * States) + state]);
        float Pointwise(double count, int step) =>
            count > 0 ? (float)Math.Log(count * total / (From(step / States) * To(step % States))) : Never;

        return [.. joint.Select(Pointwise)];
    }

    private ReadOnlySpan<int> ContextsOf(int atom) =>
        CollectionsMarshal.AsSpan(data.Features).Slice(atom * ChunkData.Templates, ChunkData.Templates);

    private void Score(int atom, Span<float> scores)
    {
        Vector256<float> sum = default;
        foreach (int context in ContextsOf(atom))
        {
            if (context != ChunkData.NoContext && selected[context])
            {
                sum += Vector256.Create(WeightsOf(context));
            }
        }

        sum.CopyTo(scores);
    }

    // One step of AdaGrad on the log-likelihood.
    private void Learn(int atom, float[] squares)
    {
        Span<float> gradient = stackalloc float[States];
        Score(atom, gradient);
        float largest = Largest(gradient), total = 0;
        foreach (ref float score in gradient)
        {
            score = MathF.Exp(score - largest);
            total += score;
        }

        float miss = 1 - (gradient[data.States[atom]] / total);
        if (miss <= LeastMiss)
        {
            return;
        }

        Vector256<float> wanted = Vector256<float>.Zero.WithElement(data.States[atom], 1);
        Vector256<float> errors = wanted - (Vector256.Create<float>(gradient) / total);
        foreach (int context in ContextsOf(atom))
        {
            if (context != ChunkData.NoContext && selected[context])
            {
                squares[context] += miss * miss;
                float step = Rate / MathF.Sqrt(squares[context] + FirstSquare);
                (Vector256.Create(WeightsOf(context)) + (step * errors)).CopyTo(weights, context * States);
            }
        }
    }

    private void CountTransitions(List<ChunkSentence> sentences)
    {
        static double Prior(int step) => ChunkState.CanFollow(step / States, step % States) ? 1 : 0;
        double[] all = [.. Enumerable.Range(0, States * States).Select(Prior)];
        var byPair = new Dictionary<int, double[]>();
        foreach (ChunkSentence sentence in sentences)
        {
            for (int atom = sentence.First + 1; atom < sentence.First + sentence.Count; atom++)
            {
                int step = (data.States[atom - 1] * States) + data.States[atom], pair = data.PatternPair(atom);
                all[step]++;
                if (pair != ChunkData.NoContext && data.Contexts[pair].Count >= CommonPair)
                {
                    ref double[]? counts = ref CollectionsMarshal.GetValueRefOrAddDefault(byPair, pair, out _);
                    (counts ??= new double[all.Length])[step]++;
                }
            }
        }

        UsualTransitions = MutualInformation(all);
        double total = all.Sum();
        foreach ((int pair, double[] counts) in byPair)
        {
            double[] smoothed = [.. counts.Select((count, step) => count + (Smoothing * all[step] / total))];
            Transitions[pair] = MutualInformation(smoothed);
        }
    }
}
