using System.Runtime.InteropServices;

namespace Ictclas.Training.Model.Storage;

/// <summary>
/// Counts things. It lists them in the order that they were first counted, which keeps training repeatable.
/// </summary>
internal sealed class Tally<TKey>
    where TKey : notnull
{
    private readonly Dictionary<TKey, double> counts = [];

    public double Total { get; private set; }

    public IEnumerable<KeyValuePair<TKey, double>> Items => counts;

    public int Count => counts.Count;

    public double this[TKey key] => counts.GetValueOrDefault(key);

    public void Add(TKey key, double count = 1)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(counts, key, out _) += count;
        Total += count;
    }
}
