using System.Text;

namespace Ictclas.Text;

/// <summary>Decodes blocks of bytes in one encoding, and stops where they are not in it.</summary>
internal sealed class BlockDecoder
{
    private readonly Encoding encoding;
    private readonly Decoding decoding;
    private readonly EncodingDetector detector;
    private readonly BadBytes badBytes;
    private readonly Decoder decoder;
    private bool atLineStart = true;

    public BlockDecoder(Encoding encoding, Decoding decoding, EncodingDetector detector)
    {
        (this.encoding, this.decoding, this.detector) = (encoding, decoding, detector);
        badBytes = new BadBytes(decoding.ReplaceInvalid ? BadBytes.Replacement : BadBytes.Stop, encoding.CodePage);
        decoder = Encodings.DecoderOf(encoding, badBytes);
    }

    /// <summary>Why the text stops after what has been returned, or null.</summary>
    public TextFault? Fault { get; private set; }

    public int Decode(ReadOnlySpan<byte> bytes, Span<char> chars, bool isLast)
    {
        if (!Encodings.IsLegacy(encoding))
        {
            return UpToBadBytes(chars[..decoder.GetChars(bytes, chars, isLast)]);
        }

        // Almost any bytes are valid in a legacy encoding, so each line must show that it still is in it.
        int read = 0;
        do
        {
            int length = bytes.IndexOfAny((byte)'\n', (byte)'\r') is int end and >= 0 ? end + 1 : bytes.Length;
            read += DecodeLine(bytes[..length], chars[read..], isLast && length == bytes.Length);
            bytes = bytes[length..];
        }
        while (!bytes.IsEmpty && Fault is null);

        return read;
    }

    private int DecodeLine(ReadOnlySpan<byte> line, Span<char> chars, bool isLast)
    {
        bool isWhole = atLineStart;
        atLineStart = line is [.., (byte)'\n' or (byte)'\r'];
        Span<char> text = chars[..decoder.GetChars(line, chars, flush: isLast || atLineStart)];
        Encoding? other = isWhole && !Ascii.IsValid(line) ? detector.Overturn(line, text, encoding) : null;

        // The user's word is doubted only for UTF-8, which nothing else resembles.
        if (other is null || (encoding == decoding.Encoding && other != Encoding.UTF8))
        {
            return encoding.CodePage == Encodings.Big5Page ? UpToPrivateUse(text) : UpToBadBytes(text);
        }

        if (decoding.ReplaceInvalid)
        {
            return atLineStart || isLast ? other.GetChars(line, chars) : text.Length;
        }

        (string before, string here) = (encoding.WebName, other.WebName);
        Fault = encoding == decoding.Encoding
            ? new TextFault($"this line is in {here}, not {before}", DecodingRemedies.DetectEncoding)
            : new TextFault($"the encoding changes here from {before} to {here}; convert each part on its own");
        return 0;
    }

    // Code page 950 reads Hong Kong's characters, and the bytes 80 and FF, as private or control characters.
    private int UpToPrivateUse(Span<char> text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] is '\u0080' or (>= '\uE000' and <= '\uF8FF'))
            {
                text[i] = BadBytes.Replacement;
                if (!decoding.ReplaceInvalid)
                {
                    const string Cause = "these bytes are not standard big5; " +
                        "if they are Hong Kong's characters (HKSCS), convert the file to UTF-8";
                    Fault = new TextFault(Cause, DecodingRemedies.ReplaceInvalid);
                    return UpToBadBytes(text[..i]);
                }
            }
        }

        return UpToBadBytes(text);
    }

    private int UpToBadBytes(Span<char> text)
    {
        if (!badBytes.Occurred || decoding.ReplaceInvalid)
        {
            return text.Length;
        }

        const DecodingRemedies Either = DecodingRemedies.NameEncoding | DecodingRemedies.ReplaceInvalid;
        Fault = new TextFault($"these bytes are not valid {encoding.WebName}", Either);
        return Math.Max(0, text.IndexOf(BadBytes.Stop));
    }
}
