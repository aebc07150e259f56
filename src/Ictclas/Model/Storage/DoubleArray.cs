using System.Runtime.CompilerServices;

namespace Ictclas.Model.Storage;

/// <summary>
/// One cell of the double array: 16 bits of label, 24 of base and 24 of value. No two nodes share a base, so the
/// label alone proves that a cell is the child that was asked for. A leaf has base 0, where no cell has a label.
/// </summary>
internal readonly struct TrieNode(ulong bits)
{
    public const int Limit = 1 << 24;

    public TrieNode(int label, int childBase, int value)
        : this((uint)label | ((ulong)childBase << 16) | ((ulong)value << 40))
    {
    }

    private ulong Bits => bits;

    public ushort Label => (ushort)bits;

    public int Base => (int)(bits >> 16) & (Limit - 1);

    /// <summary>0 where no key ends.</summary>
    public int Value => (int)(bits >> 40);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode OnlyIf(bool condition) => new(bits & (ulong)-(long)Branchless.Count(condition));

    /// <summary>Whichever of two nodes is not empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Or(TrieNode other) => new(bits | other.Bits);
}

/// <summary>A trie over symbols, built by <c>DoubleArrayBuilder</c>. Symbol 0 is in no key.</summary>
internal readonly struct DoubleArray(FlatArray<TrieNode> nodes)
{
    public static TrieNode Root => new(0, 1, 0);

    /// <summary>Whether no step by one of so many symbols leaves the array, and every value is below a limit.</summary>
    public bool IsSound(int symbols, int values)
    {
        int lastBase = nodes.Length - symbols;
        return Root.Base <= lastBase && nodes.Span.ToArray().All(node => node.Base <= lastBase && node.Value < values);
    }

    /// <summary>Starts to fetch what <see cref="Step"/> will read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(TrieNode parent, ushort symbol) => nodes.Prefetch(parent.Base + symbol);

    /// <summary>The child, or a node without value or children.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TrieNode Step(TrieNode parent, ushort symbol)
    {
        TrieNode child = nodes[parent.Base + symbol];
        return child.OnlyIf(child.Label == symbol);
    }
}
