using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Ictclas.Cli.Output;

/// <summary>Collects output as UTF-8, without a string for each token.</summary>
internal sealed class Utf8Buffer
{
    private const int SpillLength = 1 << 20;

    private byte[] bytes = new byte[1 << 12];

    public int Length { get; set; }

    public ReadOnlySpan<byte> Span => bytes.AsSpan(0, Length);

    /// <summary>Takes what has been collected so far, while a giant line is being written; otherwise null.</summary>
    public Action<Utf8Buffer>? Drain { get; set; }

    /// <summary>Says that nothing added so far will be taken back, so that it need not be held.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Settle()
    {
        if (Length > SpillLength && Drain is not null)
        {
            Drain(this);
            Length = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        Length++;
    }

    public void Add(ReadOnlySpan<byte> utf8)
    {
        utf8.CopyTo(Room(utf8.Length));
        Length += utf8.Length;
    }

    public void Add(long number)
    {
        number.TryFormat(Room(20), out int written, provider: CultureInfo.InvariantCulture);
        Length += written;
    }

    // A word has a few characters, for which the encoder's own set-up costs more than this loop.
    public void Add(ReadOnlySpan<char> text)
    {
        Span<byte> room = Room(3 * text.Length);
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char unit = text[i];
            if (unit < 0x80)
            {
                room[length++] = (byte)unit;
            }
            else if (unit >= 0x800 && !char.IsSurrogate(unit))
            {
                room[length++] = (byte)(0xE0 | (unit >> 12));
                room[length++] = (byte)(0x80 | ((unit >> 6) & 0x3F));
                room[length++] = (byte)(0x80 | (unit & 0x3F));
            }
            else
            {
                length += Encoding.UTF8.GetBytes(text[i..], room[length..]);
                break;
            }
        }

        Length += length;
    }

    /// <summary>Adds a word of a text, and then an ASCII character.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddWord(ReadOnlySpan<char> word, char after)
    {
        // Most words are one or two characters of three bytes. Which is a toss-up, so both are written without a jump.
        (char first, char last) = (word[0], word[^1]);
        if (word.Length > 2 | !HasThreeBytes(first) | !HasThreeBytes(last))
        {
            Add(word);
            Add(after);
            return;
        }

        Span<byte> room = Room(sizeof(ulong));
        BinaryPrimitives.WriteUInt64LittleEndian(room, ThreeBytesOf(first) | (ThreeBytesOf(last) << 24));
        room[3 * word.Length] = (byte)after;
        Length += (3 * word.Length) + 1;
    }

    /// <summary>The same for a tag, which is mostly one or two letters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTag(string tag, char after)
    {
        if (tag.Length is not (1 or 2) || !char.IsAscii((char)(tag[0] | tag[^1])))
        {
            Add(tag);
            Add(after);
            return;
        }

        Span<byte> room = Room(3);
        room[0] = (byte)tag[0];
        room[1] = (byte)tag[^1];
        room[tag.Length] = (byte)after;
        Length += tag.Length + 1;
    }

    /// <summary>Adds a JSON string, with everything escaped that some reader takes for the end of a line.</summary>
    public void AddJson(ReadOnlySpan<char> text)
    {
        Add('"');
        AddEscaped(text);
        Add('"');
    }

    /// <summary>Adds the inside of a JSON string.</summary>
    public void AddEscaped(ReadOnlySpan<char> text)
    {
        int start = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is < ' ' or '"' or '\\' or '\u0085' or '\u2028' or '\u2029')
            {
                Add(text[start..i]);
                Add(
                    text[i] is '"' or '\\' ? "\\" + text[i]
                    : text[i] == '\n' ? "\\n"
                    : "\\u" + ((int)text[i]).ToString("x4", CultureInfo.InvariantCulture));
                start = i + 1;
            }
        }

        Add(text[start..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasThreeBytes(char unit) => (unit >= 0x800) & ((unit & 0xF800) != 0xD800);

    // The first byte lowest.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ThreeBytesOf(ulong unit) =>
        0x8080E0 | (unit >> 12) | ((unit & 0xFC0) << 2) | ((unit & 0x3F) << 16);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int count)
    {
        if (count > bytes.Length - Length)
        {
            Array.Resize(ref bytes, (int)Math.Min((2L * Length) + count, Array.MaxLength));
        }

        return bytes.AsSpan(Length);
    }
}
