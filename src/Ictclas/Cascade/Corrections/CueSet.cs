using System.Runtime.CompilerServices;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// Four cheap facts about a gap or a word, as keys. The first is the most particular, such as a gap's two characters.
/// </summary>
[InlineArray(Count)]
internal struct Cues
{
    public const int Count = 4;

    private ulong first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Cues Of(ulong particular, ulong second, ulong third, ulong fourth)
    {
        Cues cues = default;
        cues[0] = particular;
        cues[1] = second;
        cues[2] = third;
        cues[3] = fourth;
        return cues;
    }
}

/// <summary>The first field of a cue's key. The numbers are part of the model format.</summary>
internal static class CueKind
{
    public const int GapCharacters = 1;
    public const int WordBeforeCut = 2;
    public const int WordAfterCut = 3;
    public const int TagsAroundCut = 4;
    public const int CharacterBeforeJoin = 5;
    public const int CharacterAfterJoin = 6;
    public const int WordAroundJoin = 7;
    public const int NameEnding = 8;
    public const int NameLastWord = 9;
    public const int NameLastCharacter = 10;
    public const int NameLastTag = 11;
    public const int NameOpening = 12;
    public const int TaggedWord = 13;
    public const int TaggedEnding = 14;
    public const int TaggedOpening = 15;
    public const int TaggedShape = 16;
}

/// <summary>
/// The cues that went with the cascade's errors on the user's labels, as a bit for each hash. Where none of them is met
/// nothing is weighed, which keeps a tuned model fast, and leaves most of other text as it was.
/// </summary>
internal readonly struct CueSet(FlatArray<byte> bits)
{
    private const int BitsInByte = 8;

    public static CueSet All => new(FlatArray<byte>.CopyOf([byte.MaxValue]));

    public static CueSet None => new(FlatArray<byte>.CopyOf([0]));

    /// <summary>The cue that says that one answer is worth weighing where another cue is met.</summary>
    public static ulong For(ulong cue, int answer) => PerfectHash.Append(cue, answer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Index, int Mask) PlaceOf(ulong cue, int bytes)
    {
        ulong hash = PerfectHash.Hash(cue);
        return (PerfectHash.Scale(hash, bytes), 1 << ((int)(hash >> 24) & (BitsInByte - 1)));
    }

    public bool Has(ulong cue) => BitOf(cue) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAny(in Cues cues) => (BitOf(cues[0]) | BitOf(cues[1]) | BitOf(cues[2]) | BitOf(cues[3])) != 0;

    public bool Offers(in Cues cues, int answer) =>
        HasAny(Cues.Of(For(cues[0], answer), For(cues[1], answer), For(cues[2], answer), For(cues[3], answer)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BitOf(ulong cue)
    {
        (int index, int mask) = PlaceOf(cue, bits.Length);
        return bits[index] & mask;
    }
}
