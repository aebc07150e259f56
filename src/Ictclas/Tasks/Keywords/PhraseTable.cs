using System.Runtime.InteropServices;
using Ictclas.Model.Storage;

namespace Ictclas.Tasks.Keywords;

/// <summary>Keeps count of phrases in bounded memory: when the table is full, its rarer half is forgotten.</summary>
internal sealed class PhraseTable(int capacity)
{
    private const int UsualCount = 128;

    /// <summary>
    /// A Latin word may be of any length, so the table is also full at this many characters for each.
    /// </summary>
    private const long CharactersForPhrase = 32;

    private readonly Buffer<Phrase> phrases = new(UsualCount);
    private Dictionary<ulong, int> indexes = new(UsualCount);
    private long characters;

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

    /// <summary>Says whether a phrase may be a keyword. If it has just become so, this is how it is written.</summary>
    public void Want(int index, bool wanted, ReadOnlySpan<char> text)
    {
        ref Phrase phrase = ref phrases[index];
        if (wanted && !phrase.IsWanted)
        {
            characters += text.Length - phrase.Length;
            phrase.Text = text.ToString();
        }

        phrase.IsWanted = wanted;
    }

    public void MakeRoom()
    {
        if (Count < capacity && characters < CharactersForPhrase * capacity)
        {
            return;
        }

        List<KeyValuePair<ulong, int>> kept = CommonerHalf();
        indexes = new Dictionary<ulong, int>(kept.Count);
        foreach ((ulong key, int index) in kept.OrderBy(item => item.Value))
        {
            phrases[indexes.Count] = phrases[index];
            indexes[key] = indexes.Count;
        }

        phrases.Span[kept.Count..].Clear();
        phrases.Count = kept.Count;
    }

    private List<KeyValuePair<ulong, int>> CommonerHalf()
    {
        var kept = new List<KeyValuePair<ulong, int>>();
        characters = 0;
        foreach (KeyValuePair<ulong, int> item in indexes.OrderByDescending(item => phrases[item.Value].Count))
        {
            int length = phrases[item.Value].Length;
            if (kept.Count < capacity / 2 && characters + length <= CharactersForPhrase * capacity / 2)
            {
                kept.Add(item);
                characters += length;
            }
        }

        return kept;
    }
}
