using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Words;

/// <summary>
/// Asks memory for most of the transitions that <see cref="WordSearch"/> will weigh, all at once; the search itself
/// would wait for each in turn. It changes no result.
/// </summary>
internal sealed class TransitionPrefetcher
{
    // For each position: the classes of the last two words that end there, sixteen bits each.
    private readonly uint[] ending = new uint[Sentence.Positions];
    private readonly uint[] pairs = new uint[1024];

    public void Run(Lattice lattice, ReadOnlySpan<int> order, in Bigrams bigrams)
    {
        ReadOnlySpan<Edge> edges = lattice.Edges;
        Span<uint> ending = this.ending, pairs = this.pairs;
        ending[..(lattice.Length + 1)].Clear();
        int count = 0;
        for (int i = 0, furthest = 0; i < order.Length && count < pairs.Length - 2; i++)
        {
            ref readonly Edge edge = ref edges[order[i]];
            uint before = ending[edge.Start];
            bool two = before > ushort.MaxValue;
            bool sharesStart = edges[order[Branchless.Min(i + 1, order.Length - 1)]].Start == edge.Start;
            bool rivalled = (furthest != edge.Start) | sharesStart;
            // A word with no rival and one word before it needs no transition. Each pair is counted only if needed.
            pairs[count] = (before << 16) | edge.Class.Id;
            count += Branchless.Count(two | rivalled);
            pairs[count] = (before & 0xFFFF0000) | edge.Class.Id;
            count += Branchless.Count(two);
            ending[edge.End] = (ending[edge.End] << 16) | edge.Class.Id;
            furthest = Branchless.Max(furthest, edge.End);
        }

        foreach (uint pair in pairs[..count])
        {
            bigrams.Prefetch(new WordClass((ushort)(pair >> 16)), new WordClass((ushort)pair));
        }
    }
}
