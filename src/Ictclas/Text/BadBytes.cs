using System.Text;

namespace Ictclas.Text;

/// <summary>Leaves a mark where decoding failed, so that the lines before it can still be read.</summary>
/// <param name="mark">What stands for the bytes.</param>
/// <param name="codePage">That of the encoding.</param>
internal sealed class BadBytes(char mark, int codePage) : DecoderFallback
{
    /// <summary>A noncharacter, which no text should have.</summary>
    public const char Stop = '\uFFFF';
    public const char Replacement = '\uFFFD';

    /// <summary>Windows writes this for the euro sign in GBK, although GB18030 has no such byte.</summary>
    private const byte Euro = 0x80;

    public bool Occurred { get; private set; }

    public override int MaxCharCount => 2;

    public override DecoderFallbackBuffer CreateFallbackBuffer() => new Pending(this);

    private string TextFor(byte[] bytes)
    {
        if (codePage == Encodings.Gb18030Page && bytes is [Euro])
        {
            return "€";
        }

        // A lone first byte takes the next with it, which may be the end of the line.
        Occurred = true;
        bool tookAscii = bytes is [>= 0x80, < (byte)'@'] && codePage != Encoding.Unicode.CodePage &&
            codePage != Encoding.BigEndianUnicode.CodePage;
        return tookAscii ? $"{mark}{(char)bytes[1]}" : $"{mark}";
    }

    private sealed class Pending(BadBytes owner) : DecoderFallbackBuffer
    {
        private string text = "";
        private int next;

        public override int Remaining => text.Length - next;

        public override bool Fallback(byte[] bytesUnknown, int index)
        {
            (text, next) = (owner.TextFor(bytesUnknown), 0);
            return true;
        }

        public override bool MovePrevious()
        {
            bool can = next > 0;
            next -= can ? 1 : 0;
            return can;
        }

        public override char GetNextChar() => next < text.Length ? text[next++] : '\0';
    }
}
