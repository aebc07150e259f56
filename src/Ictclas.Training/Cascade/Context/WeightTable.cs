using System.Runtime.InteropServices;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Context;

/// <summary>How the parts of a weight that only one tier of text sets are treated.</summary>
/// <param name="Rate">Their steps, as a share of the shared part's.</param>
/// <param name="OfGold">How much of gold's part the finished model has.</param>
/// <param name="OfLabels">The same for the files of labels.</param>
internal readonly record struct OwnParts(float Rate, float OfGold, float OfLabels);

/// <summary>
/// Rows of costs that are being learnt, by key. Each moves by AdaGrad steps, so a common feature settles while a
/// rare one can still learn; what is stored is its average over all the steps of training.
/// </summary>
/// <remarks>
/// A weight has three parts. Every example moves the shared one. Gold alone sees and moves the second, and the files of
/// labels the third, so each takes up whatever its text does differently from silver. The finished model keeps some of
/// each: with all of gold's, it would be a model of gold's genre alone.
/// </remarks>
internal sealed class WeightTable(int width, float rate, OwnParts own = default)
{
    private readonly Dictionary<ulong, int> rows = [];

    // By tier: the weights as its examples see them. Silver sees the shared part alone.
    private readonly Buffer<float>[] views = [new(), new(), new()];

    // By index of weight. Most lanes of a wide row never move.
    private readonly Dictionary<int, History> histories = [];
    private readonly Dictionary<int, int> pending = [];

    // By row: how many steps its weights have taken.
    private readonly Buffer<int> steps = new();
    private WeightTable? twin;
    private Tier tier;
    private int time;
    private bool hasOthersThanGold;

    private Buffer<float> Seen => views[(int)tier];

    public int this[ulong key] => rows.TryGetValue(key, out int row) ? (int)MathF.Round(Seen[row]) : 0;

    public int Sum(ReadOnlySpan<ulong> keys)
    {
        int sum = 0;
        foreach (ulong key in keys)
        {
            sum += this[key];
        }

        return sum;
    }

    /// <summary>Starts an example.</summary>
    public void Begin(Tier ofExample) => tier = ofExample;

    /// <summary>Empty if the feature has never moved.</summary>
    public ReadOnlySpan<float> Row(ulong key) => rows.TryGetValue(key, out int row) ? Seen.Span.Slice(row, width) : [];

    /// <summary>Notes a move. Moves that cancel before <see cref="Step"/> leave no trace on the weight.</summary>
    public void Move(ulong key, int by, int lane = 0)
    {
        if (by == 0)
        {
            return;
        }

        ref int row = ref CollectionsMarshal.GetValueRefOrAddDefault(rows, key, out bool exists);
        if (!exists)
        {
            row = Seen.Count;
            steps.Add() = 0;
            Array.ForEach(views, view => view.Extend(width).Clear());
        }

        CollectionsMarshal.GetValueRefOrAddDefault(pending, row + lane, out _) += by;
    }

    /// <summary>Ends an example.</summary>
    public void Step()
    {
        hasOthersThanGold |= tier != Tier.Gold;
        foreach ((int index, int by) in pending)
        {
            if (by == 0)
            {
                continue;
            }

            ref History history = ref CollectionsMarshal.GetValueRefOrAddDefault(histories, index, out _);
            steps[index / width]++;
            float change = history.Shared.Step(by, rate, time);
            foreach (Buffer<float> view in views)
            {
                view[index] += change;
            }

            if (hasOthersThanGold && tier != Tier.Silver)
            {
                ref Part part = ref tier == Tier.Gold ? ref history.Gold : ref history.Labels;
                Seen[index] += part.Step(by, own.Rate * rate, time);
            }
        }

        pending.Clear();
        time++;
    }

    /// <summary>From now on, each average is the mean of this table's and another's.</summary>
    public void Blend(WeightTable other) => twin = other;

    public float[] Average(ulong key)
    {
        float[] average = new float[width];
        if (rows.TryGetValue(key, out int row))
        {
            for (int lane = 0; lane < width; lane++)
            {
                average[lane] = AverageAt(row + lane);
            }
        }

        return twin is null ? average : [.. average.Zip(twin.Average(key), (own, other) => (own + other) / 2)];
    }

    /// <summary>How many steps a row's weights have taken, which tells how often it is of use.</summary>
    public int StepsOf(ulong key) =>
        (rows.TryGetValue(key, out int row) ? steps[row / width] : 0) + (twin?.StepsOf(key) ?? 0);

    /// <summary>The averaged rows that have a weight of at least this size.</summary>
    public IEnumerable<(ulong Key, float[] Row)> Averages(double least) => rows.Keys
            .Union(twin?.rows.Keys ?? Enumerable.Empty<ulong>())
            .Select(key => (key, Row: Average(key)))
        .Where(item => Array.Exists(item.Row, weight => Math.Abs(weight) >= least));

    private float AverageAt(int index)
    {
        if (!histories.TryGetValue(index, out History history))
        {
            return 0;
        }

        float shared = views[(int)Tier.Silver][index];
        float gold = views[(int)Tier.Gold][index] - shared - (history.Gold.Lag / time);
        float labels = views[(int)Tier.Labels][index] - shared - (history.Labels.Lag / time);
        return shared - (history.Shared.Lag / time) + (own.OfGold * gold) + (own.OfLabels * labels);
    }

    private struct History
    {
        public Part Shared;
        public Part Gold;
        public Part Labels;
    }

    private struct Part
    {
        private float squares;

        /// <summary>The sum of its changes, each times its time. The average lags by this over the time.</summary>
        public float Lag { readonly get; private set; }

        public float Step(int by, float rate, int time)
        {
            squares += by * by;
            float change = rate * by / MathF.Sqrt(squares);
            Lag += change * time;
            return change;
        }
    }
}
