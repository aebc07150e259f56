using System.Diagnostics;
using System.Runtime.CompilerServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>
/// The edges over one sentence. It is filled in two stages. Rough segmentation adds its edges in order of start, and
/// calls <see cref="CloseRough"/>. Then the recognizers add candidates, in any order.
/// </summary>
internal sealed class Lattice(Sentence sentence)
{
    public const int NoEdge = -1;

    private readonly Buffer<Edge> edges = new(1024);

    // By position: the last edge added that starts there, and the last compound that ends there. Edge.Next goes on.
    private readonly int[] starting = new int[Sentence.Positions];
    private readonly int[] compoundsEnding = new int[Sentence.Positions];
    private readonly BestPaths roughPaths = new();
    private readonly Buffer<int> advised = new();

    public Sentence Sentence { get; } = sentence;

    public ListedStrings Listed { get; } = new(sentence);

    /// <summary>The last position.</summary>
    public int Length { get; private set; }

    /// <summary>How many edges rough segmentation added; 0 until it is done.</summary>
    public int RoughCount { get; private set; }

    public bool HasCompounds { get; private set; }

    public bool HasCandidates => edges.Count > RoughCount;

    public ReadOnlySpan<Edge> Edges => edges.Span;

    public ReadOnlySpan<Edge> RoughEdges => edges.Span[..RoughCount];

    /// <summary>The indexes of the edges that a vocabulary lists.</summary>
    public ReadOnlySpan<int> Advised => advised.Span;

    /// <summary>By position: the cost of the best rough path up to it.</summary>
    public ReadOnlySpan<int> RoughCostsUpTo => roughPaths.CostsUpTo;

    public ref readonly Edge this[int index] => ref edges[index];

    public void Reset(int length)
    {
        Debug.Assert(length <= Sentence.MaxAtoms);
        (Length, RoughCount, HasCompounds) = (length, 0, false);
        edges.Clear();
        advised.Clear();
        Listed.Clear();
        starting.AsSpan(0, length + 1).Fill(NoEdge);
        compoundsEnding.AsSpan(0, length + 1).Fill(NoEdge);
    }

    /// <summary>Adds an edge of rough segmentation.</summary>
    public void AddRough(in Proposal proposal, WordId word, int unigram)
    {
        Debug.Assert(RoughCount == 0, "Rough segmentation is over.");
        Debug.Assert(edges.Count == 0 || edges[edges.Count - 1].Start <= proposal.Start, "They come in order.");
        ref Edge edge = ref Add(proposal, ref starting[proposal.Start]);
        (edge.Word, edge.Unigram) = (word, unigram);
    }

    /// <summary>
    /// Adds the matches that are dictionary words, up to the first atom that is none. Returns how many it has passed.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public int AddWords(ReadOnlySpan<TrieMatch> matches, ReadOnlySpan<WordEntry> entries)
    {
        Debug.Assert(RoughCount == 0, "Rough segmentation is over.");
        int count = edges.Count, next = 0;
        edges.Extend(matches.Length);
        Span<Edge> all = edges.Span;
        int[] starting = this.starting;
        for (; next < matches.Length; next++)
        {
            (int value, byte start, byte end) = matches[next];
            int word = Branchless.IfElse0(value < entries.Length, value);
            ref readonly WordEntry entry = ref entries[word];
            int isWord = Branchless.Count(!entry.Class.IsNone);

            // One rare jump for "no word, and shorter than two atoms".
            if (end - start + (2 * isWord) < 2)
            {
                break;
            }

            // Whether a longer match is a word is a toss-up. So each is written down, and counted only if it is.
            ref Edge edge = ref all[count];
            ref int first = ref starting[start];
            edge = default;
            edge.Word = new WordId(word);
            edge.Next = first;
            edge.Start = start;
            edge.End = end;
            edge.Class = entry.Class;
            edge.Unigram = entry.Unigram;
            edge.Surname = entry.Surname;
            edge.Cost = entry.Cost;
            first ^= (first ^ count) & -isWord;
            count += isWord;
        }

        edges.Count = count;
        return next;
    }

    /// <summary>Adds matches up to the first that is no dictionary word, and returns how many.</summary>
    public int AddKnownWords(ReadOnlySpan<TrieMatch> matches, ReadOnlySpan<WordEntry> entries)
    {
        int known = 0;
        while (known < matches.Length && matches[known].Value < entries.Length &&
            !entries[matches[known].Value].Class.IsNone)
        {
            known++;
        }

        return AddWords(matches[..known], entries);
    }

    /// <summary>Makes it one path of edges that tell nothing but their two ends, and ends the first stage.</summary>
    /// <param name="cuts">In order, from 0 to <see cref="Length"/>.</param>
    public void TakeCuts(ReadOnlySpan<byte> cuts)
    {
        Span<Edge> words = edges.Extend(cuts.Length - 1);
        for (int i = 0; i < words.Length; i++)
        {
            ref Edge word = ref words[i];
            word = default;
            (word.Start, word.End) = (cuts[i], cuts[i + 1]);
        }

        RoughCount = edges.Count;
    }

    /// <summary>Ends the first stage of a lattice whose edges are one path.</summary>
    public void CloseAsOnePath()
    {
        RoughCount = edges.Count;
        roughPaths.Follow(edges.Span);
    }

    /// <summary>Ends the first stage, and finds the best rough paths. No edge is visible until it is kept.</summary>
    public void CloseRough()
    {
        RoughCount = edges.Count;
        roughPaths.Find(edges.Span, Length, default(UnigramCosts));
    }

    /// <summary>
    /// Keeps each rough edge of a range whose best path costs at most so much more than the best of all.
    /// </summary>
    /// <param name="range">The edges.</param>
    /// <param name="excess">The most for it to survive.</param>
    /// <param name="beam">The most for a survivor to be visible.</param>
    public void KeepRough(Range range, int excess, int beam)
    {
        ReadOnlySpan<int> forward = roughPaths.CostsUpTo, backward = roughPaths.CostsFrom;
        int toSurvive = backward[0] + excess, toBeSeen = backward[0] + Math.Min(excess, beam);
        foreach (ref Edge edge in edges.Span[range])
        {
            int cost = forward[edge.Start] + edge.Unigram + backward[edge.End];
            int survives = Branchless.Count(cost <= toSurvive) * (int)Standing.Survivor;
            edge.Standing = (Standing)(survives + (Branchless.Count(cost <= toBeSeen) * (int)Standing.Visible));
        }
    }

    public void KeepAllRough()
    {
        foreach (ref Edge edge in edges.Span)
        {
            edge.Standing = Standing.Survivor | Standing.Visible;
        }
    }

    /// <summary>Adds a layer's candidate word, and returns its index.</summary>
    public int Propose(in Proposal proposal)
    {
        Debug.Assert(RoughCount > 0, "Rough segmentation comes first.");
        Connect(proposal.Start, proposal.End);
        Add(proposal, ref starting[proposal.Start]).Standing = Standing.Visible;
        return edges.Count - 1;
    }

    /// <summary>Adds a word that was settled without the search, and returns its index.</summary>
    public int AddSettled(in Proposal proposal, WordId word)
    {
        ref Edge edge = ref Add(proposal, ref starting[proposal.Start]);
        (edge.Word, edge.Standing) = (word, Standing.Visible);
        return edges.Count - 1;
    }

    /// <summary>Adds a name of several words. The final search finds its parts.</summary>
    public void ProposeCompound(in Proposal proposal)
    {
        Debug.Assert(RoughCount > 0 && proposal.Class.IsName);
        ref Edge edge = ref Add(proposal, ref compoundsEnding[proposal.End]);
        (edge.Standing, edge.IsCompound) = (Standing.Visible, true);
        HasCompounds = true;
    }

    /// <summary>Notes that a vocabulary lists an edge, which makes it visible, and adds to its head start.</summary>
    public void Advise(int index, int advantage)
    {
        ref Edge edge = ref edges[index];
        edge.Advantage += (short)advantage;
        if (!edge.IsAdvised)
        {
            edge.IsAdvised = true;
            edge.Standing |= Standing.Visible;
            Connect(edge.Start, edge.End);
            advised.Add() = index;
        }
    }

    /// <summary>The first of the words that start at a position, or <see cref="NoEdge"/>.</summary>
    public int FirstStartingAt(int position) => starting[position];

    /// <summary>The first of the compounds that end at a position, or <see cref="NoEdge"/>.</summary>
    public int FirstCompoundEndingAt(int position) => compoundsEnding[position];

    /// <summary>The index of the last edge of the best rough path up to a position.</summary>
    public int BestBefore(int position) => roughPaths.Before(position);

    /// <summary>The index of the first edge of the best rough path on from a position.</summary>
    public int BestAfter(int position) => roughPaths.After(position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Edge EdgeBefore(int position) => ref edges[roughPaths.Before(position)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Edge EdgeAfter(int position) => ref edges[roughPaths.After(position)];

    /// <summary>The word that ends the best rough path up to a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordId WordBefore(int position) => position == 0 ? WordClass.Begin : EdgeBefore(position).Word;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WordId WordAfter(int position) => position == Length ? WordClass.End : EdgeAfter(position).Word;

    /// <summary>A word over exactly these atoms from one of some sources, or <see cref="NoEdge"/>.</summary>
    public int Find(int start, int end, Sources sources)
    {
        int index = starting[start];
        while (index != NoEdge && (edges[index].End != end || !sources.Has(edges[index].Source)))
        {
            index = edges[index].Next;
        }

        return index;
    }

    public int FindWord(int start, int end) => Find(start, end, default(Sources).And(Source.Dictionary));

    public int FindRough(int start, int end) => Find(start, end, Sources.Rough);

    public List<Edge> BestRoughPath()
    {
        var path = new List<Edge>();
        for (int position = 0; position < Length; position = path[^1].End)
        {
            path.Add(EdgeAfter(position));
        }

        return path;
    }

    // A candidate may start or end within a surviving word, as 李 does within 对李. The best rough edges that lead to it
    // and on from it become visible, so that some path holds it.
    private void Connect(int start, int end)
    {
        Debug.Assert(
            !Sentence.IsSettled || !(Sentence.Joined[start] || Sentence.Joined[end]), "No path leads to a sure join.");
        for (; start > 0 && !EdgeBefore(start).IsVisible; start = EdgeBefore(start).Start)
        {
            edges[BestBefore(start)].Standing |= Standing.Visible;
        }

        for (; end < Length && !EdgeAfter(end).IsVisible; end = EdgeAfter(end).End)
        {
            edges[BestAfter(end)].Standing |= Standing.Visible;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Edge Add(in Proposal proposal, ref int head)
    {
        Debug.Assert(proposal.Start >= 0 && proposal.Start < proposal.End && proposal.End <= Length);
        ref Edge edge = ref edges.Add();
        edge = new Edge
        {
            Source = proposal.Source,
            Start = (byte)proposal.Start,
            End = (byte)proposal.End,
            Word = proposal.Class,
            Class = proposal.Class,
            Cost = proposal.Cost,
            Margin = (short)proposal.Margin,
            Odds = (short)proposal.Odds,
            Role = proposal.Role,
            Surname = (byte)proposal.Surname,
            Next = head,
        };
        head = edges.Count - 1;
        return ref edge;
    }
}
