using System.Runtime.CompilerServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>
/// Atoms that the trie has a value for. Each atom alone is one too, and an empty one asks for the number rules.
/// </summary>
internal readonly record struct TrieMatch(int Value, byte Start, byte End);

/// <summary>A string of the sentence that an evidence list holds.</summary>
internal readonly record struct ListMatch(byte Start, byte End, ushort Listing)
{
    public int Length => End - Start;
}

/// <summary>A gap that the chunker has judged, with the cost of cutting there less that of joining.</summary>
internal readonly record struct ChunkGap(int Position, int Odds);

/// <summary>
/// The edges over one sentence. Rough segmentation's come first, in order of start; candidates follow.
/// </summary>
internal sealed class Lattice(Sentence sentence)
{
    public const int NoEdge = -1;

    public readonly Sentence Sentence = sentence;
    public readonly Buffer<Edge> Edges = new(1024);

    /// <summary>The head of each position's list of edges that start there.</summary>
    public readonly int[] Starting = new int[Sentence.Positions];

    /// <summary>The head of each position's list of compounds that end there.</summary>
    public readonly int[] CompoundsEnding = new int[Sentence.Positions];

    /// <summary>The last edge of the best rough path up to each position.</summary>
    public readonly int[] BestBefore = new int[Sentence.Positions];

    /// <summary>The first edge of the best rough path on from each position.</summary>
    public readonly int[] BestAfter = new int[Sentence.Positions];

    public readonly Buffer<ListMatch> Listed = new(512);

    /// <summary>The indexes in <see cref="Listed"/> of the strings that are no dictionary words.</summary>
    public readonly Buffer<int> Unknown = new(512);

    public readonly int[] FirstListed = new int[Sentence.Positions];

    public readonly Buffer<ChunkGap> ChunkGaps = new();

    /// <summary>The edges that a vocabulary lists.</summary>
    public readonly Buffer<int> Advised = new();

    public int Length { get; private set; }

    /// <summary>How many edges rough segmentation added.</summary>
    public int RoughCount { get; set; }

    public bool HasCompounds { get; private set; }

    /// <summary>Whether any recognizer has added an edge.</summary>
    public bool HasCandidates => Edges.Count > RoughCount;

    public void Reset(int length)
    {
        Length = length;
        Edges.Clear();
        Listed.Clear();
        Unknown.Clear();
        ChunkGaps.Clear();
        Advised.Clear();
        HasCompounds = false;
        Starting.AsSpan(0, length + 1).Fill(NoEdge);
        CompoundsEnding.AsSpan(0, length + 1).Fill(NoEdge);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Edge Add(Source source, int start, int end, int word, int wordClass, int cost)
    {
        ref Edge edge = ref Create(source, start, end, word, wordClass, cost);
        edge.Next = Starting[start];
        Starting[start] = Edges.Count - 1;
        return ref edge;
    }

    /// <summary>
    /// Adds the matches that are dictionary words, up to the first atom that is none. Returns how many it has passed.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int AddWords(ReadOnlySpan<TrieMatch> matches, ReadOnlySpan<WordEntry> entries)
    {
        int count = Edges.Count, next = 0;
        Edges.Extend(matches.Length);
        Span<Edge> edges = Edges.Span;
        int[] starting = Starting;
        for (; next < matches.Length; next++)
        {
            (int value, byte start, byte end) = matches[next];
            int word = value & -Branchless.Count(value < entries.Length);
            ref readonly WordEntry entry = ref entries[word];
            int isWord = Branchless.Count(entry.Class != WordClass.None);
            if (end - start + isWord + isWord < 2)
            {
                break;
            }

            // Whether a longer match is a word is a toss-up. So each is written down, and counted only if it is.
            ref Edge edge = ref edges[count];
            ref int first = ref starting[start];
            edge = default;
            edge.Word = word;
            edge.Next = first;
            edge.Start = start;
            edge.End = end;
            edge.Class = entry.Class;
            edge.Unigram = entry.Unigram;
            edge.Surname = entry.Surname;
            edge.Live = true;
            edge.Cost = edge.Own = entry.Cost;
            first ^= (first ^ count) & -isWord;
            count += isWord;
        }

        Edges.Count = count;
        return next;
    }

    /// <summary>Adds a layer's candidate, and revives what the sentence needs to reach it and go on from it.</summary>
    public ref Edge Propose(Source source, int start, int end, int wordClass, int cost)
    {
        Connect(start, end, BestBefore, BestAfter);
        return ref Add(source, start, end, wordClass, wordClass, cost);
    }

    /// <summary>Adds a name of several words. The final search finds its parts.</summary>
    public ref Edge ProposeCompound(Source source, int start, int end, int wordClass, int cost)
    {
        ref Edge edge = ref Create(source, start, end, wordClass, wordClass, cost);
        edge.Next = CompoundsEnding[end];
        CompoundsEnding[end] = Edges.Count - 1;
        edge.IsCompound = HasCompounds = true;
        return ref edge;
    }

    /// <summary>The first edge over exactly these atoms from a source, or <see cref="NoEdge"/>.</summary>
    public int Find(int start, int end, Source source)
    {
        int index = Starting[start];
        while (index != NoEdge && (Edges[index].End != end || Edges[index].Source != source))
        {
            index = Edges[index].Next;
        }

        return index;
    }

    /// <summary>Rough segmentation's edge over exactly these atoms, or <see cref="NoEdge"/>.</summary>
    public int FindRough(int start, int end)
    {
        int index = Starting[start];
        while (index != NoEdge && (Edges[index].End != end || index >= RoughCount))
        {
            index = Edges[index].Next;
        }

        return index;
    }

    /// <summary>The edges of the best rough path.</summary>
    public List<Edge> BestRoughPath()
    {
        var path = new List<Edge>();
        for (int position = 0; position < Length; position = path[^1].End)
        {
            path.Add(Edges[BestAfter[position]]);
        }

        return path;
    }
    /// <summary>The word that ends the best rough path up to a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WordBefore(int position) => position == 0 ? WordClass.Begin : Edges[BestBefore[position]].Word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int WordAfter(int position) => position == Length ? WordClass.End : Edges[BestAfter[position]].Word;

    public int ListingOf(int start, int end)
    {
        for (int i = FirstListed[start], last = Math.Min(FirstListed[start + 1], Listed.Count); i < last; i++)
        {
            if (Listed[i].End == end)
            {
                return Listed[i].Listing;
            }
        }

        return 0;
    }

    /// <summary>
    /// Revives the best edges up to a start and on from an end. This keeps the half that is left of a split token.
    /// </summary>
    public void Connect(int start, int end, int[] before, int[] after)
    {
        for (; start > 0 && !Edges[before[start]].Live; start = Edges[before[start]].Start)
        {
            Edges[before[start]].Live = true;
        }

        for (; end < Length && !Edges[after[end]].Live; end = Edges[after[end]].End)
        {
            Edges[after[end]].Live = true;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Edge Create(Source source, int start, int end, int word, int wordClass, int cost)
    {
        ref Edge edge = ref Edges.Add();
        edge = default;
        edge.Source = source;
        edge.Start = (byte)start;
        edge.End = (byte)end;
        edge.Word = word;
        edge.Class = (ushort)wordClass;
        edge.Cost = edge.Own = cost;
        edge.Live = true;
        return ref edge;
    }
}
