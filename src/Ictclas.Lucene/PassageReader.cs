using Ictclas.Text;

namespace Ictclas.Lucene;

/// <summary>Reads a field of any length in passages that end where the analyzer would end a sentence anyway.</summary>
internal sealed class PassageReader
{
    /// <summary>Only a stretch this long without a full stop or line break is cut anywhere else.</summary>
    public const int Capacity = 1 << 15;

    private readonly char[] buffer = new char[Capacity];
    private int count;

    /// <summary>How many characters the passages so far have held.</summary>
    public int Offset { get; private set; }

    public void Reset() => count = Offset = 0;

    /// <summary>Empty at the end of the field.</summary>
    public string Read(TextReader input)
    {
        // A CharFilter returns −1 at its end, and overrides only this overload.
        for (int read; count < Capacity && (read = input.Read(buffer, count, Capacity - count)) > 0;)
        {
            count += read;
        }

        string passage = new(buffer, 0, count < Capacity ? count : SafestCut());
        buffer.AsSpan(passage.Length..count).CopyTo(buffer);
        count -= passage.Length;
        Offset += passage.Length;
        return passage;
    }

    private int SafestCut()
    {
        (int best, int rank) = (Capacity - 1, 0);
        for (int cut = Capacity - 1; cut > 0 && rank < 4; cut--)
        {
            (char before, char after) = (buffer[cut - 1], buffer[cut]);
            int here = before == '\n' || (before is '。' or '！' or '？' && Characters.IsCommonHan(after)) ? 4
                : cut < Capacity / 2 || char.IsSurrogatePair(before, after) ? 0
                : !Characters.IsPlain(after) ? 1
                : char.IsWhiteSpace(before) || (char.IsPunctuation(before) && Characters.IsCommonHan(after)) ? 3
                : Characters.IsCommonHan(after) ? 2
                : 1;
            (best, rank) = here > rank ? (cut, here) : (best, rank);
        }

        return best;
    }
}
