using System.IO.Hashing;
using System.Runtime.InteropServices;

namespace Ictclas.Nlpir;

/// <summary>Charikar's hash of a text's keywords: each bit is the majority's.</summary>
internal static class SimHash
{
    /// <summary>Only the best few vote, and all alike, so that a small edit leaves every bit as it was.</summary>
    private const int Voters = 3;
    private const int Bits = 64;

    /// <summary>A text without keywords is known by all its characters.</summary>
    public static ulong Of(LexicalAnalyzer analyzer, string text)
    {
        Keyword[] keywords = analyzer.ExtractKeywords(text, new KeywordOptions { Top = Voters });
        ulong[] hashes = [.. keywords.Select(keyword => keyword.Text).DefaultIfEmpty(text.Trim()).Select(HashOf)];

        // An even number gets a casting vote.
        hashes = hashes.Length % 2 == 0 ? [.. hashes, hashes.Aggregate((a, b) => unchecked(a + b))] : hashes;
        ulong hash = 0;
        for (int bit = 0; bit < Bits; bit++)
        {
            hash |= 2 * hashes.Count(voter => (voter >> bit & 1) != 0) > hashes.Length ? 1UL << bit : 0;
        }

        return hash;
    }

    private static ulong HashOf(string word)
    {
        Span<char> folded = word.ToCharArray();
        LexicalModel.Default.Fold(folded);
        return XxHash3.HashToUInt64(MemoryMarshal.AsBytes(folded));
    }
}
