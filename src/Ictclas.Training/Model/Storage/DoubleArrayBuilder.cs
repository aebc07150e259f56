using System.Numerics;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>
/// Writes a <see cref="DoubleArray"/>. A cell holds its own children's base, so nodes can be placed in any order:
/// widest first.
/// </summary>
internal sealed class DoubleArrayBuilder
{
    private readonly List<Node> parents = [];
    private readonly ulong[] usedCells = new ulong[(TrieNode.Limit / 64) + 2048];
    private readonly ulong[] usedBases = new ulong[TrieNode.Limit / 64];

    /// <param name="keys">Distinct strings of symbols, none of them 0, with values above 0.</param>
    /// <param name="symbols">
    /// How many symbols there are; that many cells follow the last base, so no step leaves the array.
    /// </param>
    public static TrieNode[] Build(IEnumerable<KeyValuePair<string, int>> keys, int symbols)
    {
        var builder = new DoubleArrayBuilder();
        KeyValuePair<string, int>[] sorted = [.. keys.OrderBy(key => key.Key, StringComparer.Ordinal)];
        builder.Place(builder.Grow(sorted, 0));
        var cells = new TrieNode[builder.parents.Select(parent => parent.Base).DefaultIfEmpty(1).Max() + symbols];
        foreach (Node parent in builder.parents)
        {
            foreach (Node child in parent.Children)
            {
                cells[parent.Base + child.Label] = new TrieNode(child.Label, child.Base, child.Value);
            }
        }

        return cells;
    }

    private Node Grow(ReadOnlySpan<KeyValuePair<string, int>> keys, int depth)
    {
        bool ends = depth > 0 && keys[0].Key.Length == depth;
        var node = new Node(depth > 0 ? keys[0].Key[depth - 1] : 0, ends ? keys[0].Value : 0);
        for (int first = ends ? 1 : 0, last = first; first < keys.Length; first = last)
        {
            while (last < keys.Length && keys[last].Key[depth] == keys[first].Key[depth])
            {
                last++;
            }

            node.Children.Add(Grow(keys[first..last], depth + 1));
        }

        if (node.Children.Count > 0)
        {
            parents.Add(node);
        }

        return node;
    }

    private void Place(Node root)
    {
        usedBases[0] = 1;
        Take(root, DoubleArray.Root.Base);
        int block = 0, width = 0;
        foreach (Node node in parents.Where(node => node != root).OrderByDescending(node => node.Children.Count))
        {
            // What was too full for the last node of this width is mostly too full for the next.
            block = node.Children.Count == width ? Math.Max(0, block - 16) : 0;
            width = node.Children.Count;
            ulong blocked = Blocked(node, block);
            while (blocked == ulong.MaxValue)
            {
                block++;
                if (block == usedBases.Length)
                {
                    throw new IctclasException("the word lists are too large for one model");
                }

                blocked = Blocked(node, block);
            }

            Take(node, (block * 64) + BitOperations.TrailingZeroCount(~blocked));
        }
    }

    // Tries 64 bases at once.
    private ulong Blocked(Node node, int block)
    {
        ulong blocked = usedBases[block];
        for (int i = 0; i < node.Children.Count && blocked != ulong.MaxValue; i++)
        {
            (int word, int shift) = Math.DivRem((block * 64) + node.Children[i].Label, 64);
            blocked |= (usedCells[word] >> shift) | (usedCells[word + 1] << 1 << (63 - shift));
        }

        return blocked;
    }

    private void Take(Node node, int start)
    {
        node.Base = start;
        usedBases[start / 64] |= 1UL << start;
        foreach (Node child in node.Children)
        {
            usedCells[(start + child.Label) / 64] |= 1UL << (start + child.Label);
        }
    }

    private sealed class Node(int label, int value)
    {
        public int Label => label;

        public int Value => value;

        public List<Node> Children { get; } = [];

        public int Base { get; set; }
    }
}
