using System.Runtime.InteropServices;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>How the part of a weight that only gold sets is treated.</summary>
/// <param name="Rate">Its steps, as a share of the shared part's.</param>
/// <param name="Kept">How much of it the finished model has.</param>
internal readonly record struct GoldPart(float Rate, float Kept);
/// <summary>
/// Rows of costs that are being learnt, by key. Each moves by AdaGrad steps, so a common feature settles while a
/// rare one can still learn; what is stored is its average over all the steps of training.
/// </summary>
/// <remarks>
/// A weight has two parts. Every example moves the shared one. The other only gold sees and moves, so it takes up
/// whatever gold does differently from silver. The finished model keeps some of that: with all, it would be a model
/// of gold's genre alone.
/// </remarks>
internal sealed class WeightTable(int width, float rate, GoldPart gold = default)
{
    private readonly Dictionary<ulong, int> rows = [];
    private readonly Buffer<float> shared = new();
    private readonly Buffer<float> whole = new();

    // By index of weight. Most lanes of a wide row never move.
    private readonly Dictionary<int, History> histories = [];
    private readonly Dictionary<int, int> pending = [];
    private bool isSilver;
    private int time;
    private bool hasSilver;

    private Buffer<float> Seen => isSilver ? shared : whole;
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
    public void Begin(bool silver) => isSilver = silver;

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
            row = shared.Count;
            shared.Extend(width).Clear();
            whole.Extend(width).Clear();
        }

        CollectionsMarshal.GetValueRefOrAddDefault(pending, row + lane, out _) += by;
    }

    /// <summary>Ends an example.</summary>
    public void Step()
    {
        hasSilver |= isSilver;
        bool movesGold = hasSilver && !isSilver;
        foreach ((int index, int by) in pending)
        {
            if (by == 0)
            {
                continue;
            }

            ref History history = ref CollectionsMarshal.GetValueRefOrAddDefault(histories, index, out _);
            float change = history.Shared.Step(by, rate, time);
            shared[index] += change;
            whole[index] += change + (movesGold ? history.Gold.Step(by, gold.Rate * rate, time) : 0);
        }

        pending.Clear();
        time++;
    }

    public float[] Average(ulong key)
    {
        float[] average = new float[width];
        if (rows.TryGetValue(key, out int row))
        {
            for (int lane = 0; lane < width; lane++)
            {
                if (histories.TryGetValue(row + lane, out History history))
                {
                    float own = whole[row + lane] - shared[row + lane] - (history.Gold.Lag / time);
                    average[lane] = shared[row + lane] - (history.Shared.Lag / time) + (gold.Kept * own);
                }
            }
        }

        return average;
    }

    /// <summary>The averaged rows that have a weight of at least this size.</summary>
    public IEnumerable<(ulong Key, float[] Row)> Averages(double least) => rows.Keys
        .Select(key => (key, Row: Average(key)))
        .Where(item => Array.Exists(item.Row, weight => Math.Abs(weight) >= least));

    private struct History
    {
        public Part Shared;
        public Part Gold;
    }

    private struct Part
    {
        private float squares;

        /// <summary>
        /// The sum of its changes, each times its time. The average lags the weight by this over the time.
        /// </summary>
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
