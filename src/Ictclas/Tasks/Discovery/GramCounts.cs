using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Discovery;

/// <summary>Up to eight folded characters, the last in the lowest bits.</summary>
internal readonly record struct Gram(UInt128 Bits)
{
    public const int MaxLength = 8;

    public int Length => (128 + 15 - (int)UInt128.LeadingZeroCount(Bits)) / 16;

    public Gram Append(char unit) => new((Bits << 16) | unit);

    public Gram First(int length) => new(Bits >> (16 * (Length - length)));

    public Gram Last(int length) => new(Bits & ((UInt128.One << (16 * length)) - 1));

    /// <summary>Every shorter string of several characters within it.</summary>
    public IEnumerable<Gram> Parts()
    {
        for (int end = 2; end <= Length; end++)
        {
            for (int length = 2; length <= Math.Min(end, Length - 1); length++)
            {
                yield return First(end).Last(length);
            }
        }
    }

    public override string ToString()
    {
        UInt128 bits = Bits;
        return string.Concat(Enumerable.Range(0, Length).Reverse().Select(place => (char)(bits >> (16 * place))));
    }
}

/// <summary>What is known of one string of a text.</summary>
internal struct GramCount
{
    public Gram Written;
    public long Count;

    /// <summary>How often the chosen words had a boundary at both its ends.</summary>
    public long Aligned;

    /// <summary>How many of those times it was one word.</summary>
    public long Whole;

    /// <summary>The sum of its pieces' merit, over the other times.</summary>
    public double PieceMerit;

    /// <summary>Whether training had its pieces as separate words.</summary>
    public bool IsFamiliar;

    /// <summary>How often one of its ends lay within a dictionary word that was chosen.</summary>
    public long Breaking;

    /// <summary>How often a layer proposed it, and how often it was chosen.</summary>
    public long Proposed;
    public long Chosen;

    /// <summary>Σ n ln n over the counts of the characters that stand before it, and after it.</summary>
    public float Before;
    public float After;

    /// <summary>The majority's tag, by Boyer and Moore's vote; for a string that was never chosen, a guess.</summary>
    public TagId Tag;
    public short Lead;

    public void Vote(TagId tag)
    {
        Tag = Lead == 0 ? tag : Tag;
        Lead = (short)Math.Min(Lead + (Tag == tag ? 1 : -1), short.MaxValue);
    }

    /// <summary>
    /// The entropy of its neighbours. A mark, or a neighbour too rare to have been kept, is different every time.
    /// </summary>
    public readonly double Entropy(float neighbours) => Math.Log(Count) - ((double)neighbours / Count);
}

/// <summary>Counts strings in bounded memory: when the table is full, its rarer half is forgotten.</summary>
internal sealed class GramCounts(int capacity)
{
    private readonly Dictionary<Gram, GramCount> counts = [];

    public IEnumerable<KeyValuePair<Gram, GramCount>> Items => counts;

    public int Count => counts.Count;

    /// <summary>The length of the text so far.</summary>
    public long Characters { get; set; }

    public ref GramCount this[Gram gram] => ref CollectionsMarshal.GetValueRefOrAddDefault(counts, gram, out _);

    public long CountOf(Gram gram) => counts.GetValueOrDefault(gram).Count;

    public void MakeRoom()
    {
        if (counts.Count < capacity)
        {
            return;
        }

        for (long least = 2; counts.Count > capacity / 2; least *= 2)
        {
            ForgetRarerThan(least);
        }
    }

    /// <summary>Call it once, when counting is over.</summary>
    public void SumNeighbours()
    {
        List<(Gram, long)> recurring =
        [
            .. counts
                .Where(item => item.Value.Count > 1 && item.Key.Length > 2)
                .Select(item => (item.Key, item.Value.Count)),
        ];
        foreach ((Gram gram, long count) in recurring)
        {
            this[gram.First(gram.Length - 1)].After += (float)(count * Math.Log(count));
            this[gram.Last(gram.Length - 1)].Before += (float)(count * Math.Log(count));
        }
    }

    private void ForgetRarerThan(long least)
    {
        foreach ((Gram gram, GramCount count) in counts)
        {
            if (count.Count < least)
            {
                counts.Remove(gram);
            }
        }
    }
}
