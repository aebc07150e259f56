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
/// The cues that went with the cascade's errors on the user's labels. Where none of them is met nothing is weighed,
/// which keeps a tuned model fast, and leaves most of other text as it was.
/// </summary>
/// <remarks>
/// Every gap and word asks it, so it must stay in the cache. It is a Bloom filter: a cue is three bits of one block.
/// </remarks>
internal readonly struct CueSet(FlatArray<ulong> blocks)
{
    /// <summary>So many bits of a hash choose one bit of a block.</summary>
    private const int BitsForPlace = 6;

    /// <summary>The bits of a hash below this are poorly mixed.</summary>
    private const int FirstBit = 14;

    public static CueSet All => new(FlatArray<ulong>.CopyOf([ulong.MaxValue]));

    /// <summary>The cue that says that one answer is worth weighing where another cue is met.</summary>
    public static ulong For(ulong cue, int answer) => PerfectHash.Append(cue, answer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Block, ulong Bits) PlaceOf(ulong cue, int blocks)
    {
        ulong hash = PerfectHash.Hash(cue);
        int places = (int)(hash >> FirstBit);

        // A shift reads only the lowest six bits of its count.
        ulong bits = (1UL << places) | (1UL << (places >> BitsForPlace)) | (1UL << (places >> (2 * BitsForPlace)));
        return (PerfectHash.Scale(hash, blocks), bits);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(ulong cue)
    {
        (int block, ulong bits) = PlaceOf(cue, blocks.Length);
        return (blocks[block] & bits) == bits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAny(in Cues cues) => Has(cues[0]) | Has(cues[1]) | Has(cues[2]) | Has(cues[3]);

    /// <summary>Those of some cues that it has.</summary>
    public MetCues Among(Cues cues)
    {
        int count = 0;
        for (int i = 0; i < Cues.Count; i++)
        {
            cues[count] = cues[i];
            count += Branchless.Count(Has(cues[i]));
        }

        return new MetCues(this, cues, count);
    }
}

/// <summary>The cues that have raised one question, which are the first so many of some.</summary>
internal readonly struct MetCues(CueSet doubtful, Cues cues, int count)
{
    /// <summary>Whether an answer is worth weighing here.</summary>
    public bool Offer(int answer)
    {
        for (int i = 0; i < count; i++)
        {
            if (doubtful.Has(CueSet.For(cues[i], answer)))
            {
                return true;
            }
        }

        return false;
    }
}
