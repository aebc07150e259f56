
namespace Ictclas.Lucene;

/// <summary>Reads a field of any length in passages that end where the analyzer would end a sentence anyway.</summary>
internal sealed class PassageReader
{
    /// <summary>Only a stretch this long without a full stop or line break is cut anywhere else.</summary>
    public const int Capacity = 1 << 15;

    private readonly char[] buffer = new char[Capacity];
    private int count;

    private enum Safety
    {
        None,
        WholeCodePoints,
        WholeAtoms,
        WholeWords,
        SentenceEnd,
    }
    /// <summary>How many characters the passages so far have held.</summary>
    public int Offset { get; private set; }

    public void Reset() => count = Offset = 0;

    /// <summary>Empty at the end of the field.</summary>
    public string Read(TextReader input)
    {
        // A CharFilter returns −1 at its end, and overrides only this overload.
        while (count < Capacity)
        {
            int read = input.Read(buffer, count, Capacity - count);
            if (read <= 0)
            {
                break;
            }

            count += read;
        }

        string passage = new(buffer, 0, count < Capacity ? count : SafestCut());
        buffer.AsSpan(passage.Length..count).CopyTo(buffer);
        count -= passage.Length;
        Offset += passage.Length;
        return passage;
    }

    private static bool IsHan(char unit) => unit is >= '\u4E00' and <= '\u9FFF';

    // Whether it may belong to the grapheme cluster before it.
    private static bool MayAttach(char unit) =>
        unit >= '\u0300' && !IsHan(unit) && !char.IsPunctuation(unit) && !char.IsWhiteSpace(unit);

    private int SafestCut()
    {
        (int best, Safety safety) = (Capacity - 1, Safety.None);
        for (int cut = Capacity - 1; cut > 0 && safety < Safety.SentenceEnd; cut--)
        {
            Safety here = SafetyOf(cut);
            (best, safety) = here > safety ? (cut, here) : (best, safety);
        }

        return best;
    }

    private Safety SafetyOf(int cut)
    {
        (char before, char after) = (buffer[cut - 1], buffer[cut]);
        return before == '\n' || (before is '。' or '！' or '？' && IsHan(after)) ? Safety.SentenceEnd
            : cut < Capacity / 2 || char.IsSurrogatePair(before, after) ? Safety.None
            : MayAttach(after) ? Safety.WholeCodePoints
            : char.IsWhiteSpace(before) || (char.IsPunctuation(before) && IsHan(after)) ? Safety.WholeWords
            : IsHan(after) ? Safety.WholeAtoms
            : Safety.WholeCodePoints;
    }
}
