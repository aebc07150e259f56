using System.Runtime.InteropServices;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// Rows of costs that are being learnt, by key. Each moves by AdaGrad steps, so a common feature settles while a
/// rare one can still learn; what is stored is its average over all the steps of training.
/// </summary>
internal sealed class WeightTable(int width, float rate)
{
    private readonly Dictionary<ulong, int> rows = [];
    private readonly Buffer<float> weights = new();
    private readonly Buffer<(float Squares, float Lag)> history = new();
    private readonly Dictionary<int, int> pending = [];
    private int time;

    public int this[ulong key] => rows.TryGetValue(key, out int row) ? (int)MathF.Round(weights[row]) : 0;

    /// <summary>Empty if the feature has never moved.</summary>
    public ReadOnlySpan<float> Row(ulong key) =>
        rows.TryGetValue(key, out int row) ? weights.Span.Slice(row, width) : [];

    /// <summary>Notes a move. Moves that cancel before <see cref="Step"/> leave no trace on the weight.</summary>
    public void Move(ulong key, int by, int lane = 0)
    {
        if (rows.TryAdd(key, weights.Count))
        {
            weights.Extend(width).Clear();
            history.Extend(width).Clear();
        }

        CollectionsMarshal.GetValueRefOrAddDefault(pending, rows[key] + lane, out _) += by;
    }

    /// <summary>Ends an example.</summary>
    public void Step()
    {
        foreach ((int index, int by) in pending)
        {
            if (by != 0)
            {
                float change = rate * by / MathF.Sqrt(history[index].Squares += by * by);
                weights[index] += change;
                history[index].Lag += change * time;
            }
        }

        pending.Clear();
        time++;
    }

    public float[] Average(ulong key)
    {
        float[] average = new float[width];
        for (int lane = 0; rows.TryGetValue(key, out int row) && lane < width; lane++)
        {
            average[lane] = weights[row + lane] - (history[row + lane].Lag / Math.Max(time, 1));
        }

        return average;
    }

    /// <summary>The averaged rows that have a weight of at least this size.</summary>
    public IEnumerable<(ulong Key, float[] Row)> Averages(double least) =>
        rows
            .Keys.Select(key => (key, Row: Average(key)))
            .Where(item => Array.Exists(item.Row, weight => Math.Abs(weight) >= least));
}
