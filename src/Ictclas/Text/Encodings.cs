using System.Text;

namespace Ictclas.Text;

/// <summary>Finds legacy encodings without registering a provider, which would be global state.</summary>
internal static class Encodings
{
    public const int Gb18030Page = 54936;
    public const int Big5Page = 950;

    public static Encoding Gb18030 => OfPage(Gb18030Page);

    public static Encoding Big5 => OfPage(Big5Page);

    public static Encoding EucKr => OfPage(51949);

    public static Encoding EucJp => OfPage(51932);

    public static Encoding ShiftJis => OfPage(932);

    /// <summary>Whether it is neither UTF-8, UTF-16 nor UTF-32.</summary>
    public static bool IsLegacy(Encoding encoding) =>
        encoding is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding);

    /// <summary>The decoders of code pages ignore a fallback of their own, and ask their encoding's.</summary>
    public static Decoder DecoderOf(Encoding encoding, DecoderFallback fallback)
    {
        var copy = (Encoding)encoding.Clone();
        copy.DecoderFallback = fallback;
        return copy.GetDecoder();
    }

    /// <summary>Null if there is no such encoding.</summary>
    public static Encoding? Named(string name)
    {
        switch (string.Concat(name.Where(unit => unit is not ('-' or '_'))).ToUpperInvariant())
        {
            case "UTF8" or "UTF8SIG":
                return Encoding.UTF8;
            case "UTF16" or "UTF16LE":
                return Encoding.Unicode;
            case "UTF16BE":
                return Encoding.BigEndianUnicode;
            case "GBK" or "GB2312" or "GB18030" or "CP936":
                return Gb18030;
            case "BIG5" or "CP950":
                return Big5;
        }

        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    public static Encoding? OfByteOrderMark(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        [0x84, 0x31, 0x95, 0x33, ..] => Gb18030,
        _ => null,
    };

    /// <summary>Why a file that starts so is not text, or null.</summary>
    public static string? ContainerOf(ReadOnlySpan<byte> start) => start switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] =>
            "this is a ZIP archive, such as a .docx or .xlsx, not text; save it as plain text",
        [0xD0, 0xCF, 0x11, 0xE0, ..] => "this is an Office document, not text; save it as plain text",
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', (byte)'-', ..] => "this is a PDF, not text; save it as plain text",
        [0x1F, 0x8B, 8, ..] => "this is compressed with gzip; give it as a file whose name ends in .gz",
        _ => null,
    };

    private static Encoding OfPage(int page) => CodePagesEncodingProvider.Instance.GetEncoding(page)!;
}
