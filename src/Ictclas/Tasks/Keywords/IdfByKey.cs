using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>An <see cref="IdfTable"/>, with its words as one model's keys.</summary>
internal sealed class IdfByKey
{
    private readonly Dictionary<ulong, double> byKey = [];

    public IdfByKey(KeyValuePair<string, double>[] entries, Spelling spelling)
    {
        foreach ((string word, double idf) in entries)
        {
            byKey[spelling.KeyOf(word)] = idf;
        }

        Median = byKey.Count > 0 ? byKey.Values.Order().ElementAt(byKey.Count / 2) : 1;
    }

    public double Median { get; }

    public bool TryFind(ulong key, out double idf) => byKey.TryGetValue(key, out idf);
}
