namespace Ictclas.Lucene;

/// <summary>
/// Lucene demands that tokens which start or end at one position share that offset. So the 76 of 76% takes the
/// offsets of the whole.
/// </summary>
internal sealed class PositionOffsets
{
    private readonly int[] starts;
    private readonly int[] ends;

    public PositionOffsets(SearchToken[] tokens)
    {
        int positions = tokens.Select(token => token.Position + token.PositionLength).DefaultIfEmpty().Max() + 1;
        (starts, ends) = (new int[positions], new int[positions]);
        Array.Fill(starts, int.MaxValue);
        foreach (SearchToken token in tokens)
        {
            int after = token.Position + token.PositionLength;
            starts[token.Position] = Math.Min(starts[token.Position], token.Start);
            ends[after] = Math.Max(ends[after], token.End);
        }
    }

    public int StartOf(SearchToken token) => starts[token.Position];

    public int EndOf(SearchToken token) => ends[token.Position + token.PositionLength];
}
