using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Chunks;

/// <summary>A cost for each state. Sums saturate, so the largest value means "impossible".</summary>
[InlineArray(ChunkState.Count)]
internal struct StateCosts
{
    private ushort first;

    public Vector128<ushort> Vector
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        readonly get => Unsafe.As<StateCosts, Vector128<ushort>>(ref Unsafe.AsRef(in this));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set => Unsafe.As<StateCosts, Vector128<ushort>>(ref this) = value;
    }
}

[InlineArray(ChunkState.Count)]
internal struct StateMatrix
{
    private StateCosts first;

    /// <summary>result[j] = min over i of (costs[i] + this[i][j]).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector128<ushort> Step(in StateCosts costs)
    {
        Vector128<ushort> pure = Vector128.Min(Two(costs, 0), Two(costs, 2));
        Vector128<ushort> mixed = Vector128.Min(Two(costs, 4), Two(costs, 6));
        return Vector128.Min(pure, mixed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Vector128<ushort> Two(in StateCosts costs, int i) =>
        Vector128.Min(Row(costs[i], this[i]), Row(costs[i + 1], this[i + 1]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Row(in ushort cost, in StateCosts row) =>
        Vector128.AddSaturate(Vector128.Create(cost), row.Vector);
}

/// <summary>
/// −PMI of neighbouring states, given their formation patterns, plus a constant that keeps it positive.
/// </summary>
[StructLayout(LayoutKind.Sequential)]
internal struct ChunkTransitions
{
    public StateMatrix Forward;
    public StateMatrix Backward;
}

/// <summary>
/// The stored MIIM. Its output model is log-linear, and the normaliser is the same for every state, so decoding
/// needs only each state's weights less those of <see cref="ChunkState.Whole"/>.
/// </summary>
internal sealed class ChunkModel(Sections sections, int words)
{
    public const string WordSection = "chunk.words";
    public const string PairSection = "chunk.pairs";
    public const string TransitionSection = "chunk.transitions";
    public const string TransitionIndexSection = "chunk.transition-index";

    /// <summary>The costs from the two templates that look at one word atom.</summary>
    public readonly SharedRows<Vector128<short>> Words = new(sections, WordSection, words);

    private readonly HashTable<Vector128<sbyte>> pairs = new(sections, PairSection);
    private readonly FlatArray<ChunkTransitions> transitions = sections.Get<ChunkTransitions>(TransitionSection);
    private readonly ScalarTable transitionIndex = new(sections, TransitionIndexSection);

    public bool IsSound() => transitionIndex.IsBelow(transitions.Length);

    /// <summary>Index 0 holds the transitions of all rare pairs of patterns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int TransitionIndex(WordAtom left, WordAtom right) =>
        transitionIndex[ChunkContexts.Pair(ChunkContexts.BothPatterns, left, right)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly ChunkTransitions Transitions(int index) => ref transitions[index];

    /// <summary>The costs that a pair gives to its left atom, in the lower half, and to its right.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<short> Pair(WordAtom left, WordAtom right) =>
        View(ChunkContexts.BothPatterns, left, right) + View(ChunkContexts.LeftWord, left, right) +
        View(ChunkContexts.RightWord, left, right) + View(ChunkContexts.BothWords, left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Prefetch(WordAtom left, WordAtom right)
    {
        Words.Prefetch(right.Word);
        pairs.Prefetch(ChunkContexts.Pair(ChunkContexts.BothPatterns, left, right));
        pairs.Prefetch(ChunkContexts.Pair(ChunkContexts.LeftWord, left, right));
        pairs.Prefetch(ChunkContexts.Pair(ChunkContexts.RightWord, left, right));
        pairs.Prefetch(ChunkContexts.Pair(ChunkContexts.BothWords, left, right));
    }

    // A slot holds seven costs for the left atom, seven for the right, and the fingerprint. The shuffle puts before
    // each seven the cost of ChunkState.Whole, which is 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector256<short> View(int view, WordAtom left, WordAtom right)
    {
        Vector128<sbyte> slot = pairs.Probe(ChunkContexts.Pair(view, left, right), out ushort fingerprint);
        Vector128<sbyte> found = Vector128.Create((sbyte)PerfectHash.Mask(slot.AsUInt16()[7], fingerprint));
        Vector128<sbyte> sides = Vector128.Create(-1, 0, 1, 2, 3, 4, 5, 6, -1, 7, 8, 9, 10, 11, 12, 13);
        Vector128<sbyte> costs = Vector128.Shuffle(slot & found, sides);
        return Vector256.WidenLower(costs.ToVector256Unsafe());
    }
}
