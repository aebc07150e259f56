using System.Runtime.CompilerServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Chunks;

/// <summary>Zhou's observation: a word atom and its formation pattern.</summary>
internal readonly record struct WordAtom(WordId Word, int Formation);

/// <summary>
/// Zhou 2005, §2.2: the ten context templates. Two look at one word atom. The other eight are four views of a pair
/// of neighbours, each a context both for its left atom and for its right, so one look-up serves two templates.
/// </summary>
internal static class ChunkContexts
{
    public const int PairViews = 4;

    /// <summary>The view that sees formation patterns alone. Each of the two bits shows a word instead.</summary>
    public const int BothPatterns = 0;
    public const int LeftWord = 1;
    public const int RightWord = 2;
    public const int BothWords = LeftWord | RightWord;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Pair(int view, WordAtom left, WordAtom right)
    {
        int first = (view & LeftWord) != 0 ? left.Word : left.Formation;
        int second = (view & RightWord) != 0 ? right.Word : right.Formation;
        return PerfectHash.Key(view, first, second);
    }
}

/// <summary>Zhou's states: a boundary category within a word category. The formation pattern completes them.</summary>
internal static class ChunkState
{
    public const int Whole = 0;
    public const int Begin = 1;
    public const int Middle = 2;
    public const int End = 3;

    /// <summary>Added for a word that holds letters, digits or symbols.</summary>
    public const int Mixed = 4;

    public const int Count = 8;

    public static bool Opens(int state) => (state & 3) is Whole or Begin;

    public static bool Closes(int state) => (state & 3) is Whole or End;

    public static bool CanFollow(int previous, int state) =>
        Closes(previous) ? Opens(state) : !Opens(state) && (previous & Mixed) == (state & Mixed);
}
