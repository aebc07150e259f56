using System.Runtime.InteropServices;
using Ictclas.Model.Storage;

namespace Ictclas.Tasks.Keywords;

/// <summary>Keeps count of phrases in bounded memory: when the table is full, its rarer half is forgotten.</summary>
internal sealed class PhraseTable(int capacity)
{
    private const int UsualCount = 128;

    private readonly Buffer<Phrase> phrases = new(UsualCount);
    private Dictionary<ulong, int> indexes = new(UsualCount);

    public int Count => phrases.Count;

    public ref Phrase this[int index] => ref phrases[index];

    /// <summary>The index of a phrase, which is blank if it is new. It holds until <see cref="MakeRoom"/>.</summary>
    public int Find(ulong key)
    {
        ref int index = ref CollectionsMarshal.GetValueRefOrAddDefault(indexes, key, out bool known);
        if (!known)
        {
            index = phrases.Count;
            phrases.Add() = default;
        }

        return index;
    }

    public void MakeRoom()
    {
        if (Count < capacity)
        {
            return;
        }

        KeyValuePair<ulong, int>[] kept =
            [
                .. indexes.OrderByDescending(item => phrases[item.Value].Count)
                .Take(capacity / 2)
                .OrderBy(item => item.Value),
            ];
        indexes = new Dictionary<ulong, int>(capacity);
        foreach ((ulong key, int index) in kept)
        {
            // Its own copy of its text lets the line go.
            phrases[indexes.Count] = phrases[index] with { Line = phrases[index].Text.ToString(), Start = 0 };
            indexes[key] = indexes.Count;
        }

        phrases.Span[kept.Length..].Clear();
        phrases.Count = kept.Length;
    }
}
