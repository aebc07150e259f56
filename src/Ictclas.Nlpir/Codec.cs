using System.Runtime.InteropServices;
using System.Text;

namespace Ictclas.Nlpir;

/// <summary>Turns a client's bytes into text and back.</summary>
internal sealed unsafe class Codec
{
    private const int Gb18030Page = 54936;
    private const int GbkPage = 936;
    private const int Big5Page = 950;

    /// <summary>Windows writes this for the euro sign in GBK, although GB18030 has no such byte.</summary>
    private const byte Euro = 0x80;

    private readonly Encoding strict;

    private Codec(int page)
    {
        Encoding Find(DecoderFallback fallback) =>
            CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ReplacementFallback, fallback) ??
            Encoding.GetEncoding(page, EncoderFallback.ReplacementFallback, fallback);

        (Encoding, strict) = (Find(DecoderFallback.ReplacementFallback), Find(DecoderFallback.ExceptionFallback));
    }

    public static Codec Utf8 { get; } = new(Encoding.UTF8.CodePage);

    public Encoding Encoding { get; }

    /// <summary>Traditional text needs no code of its own here, since look-up folds it.</summary>
    public static Codec Numbered(int code) => code switch
    {
        0 or 3 => new Codec(Gb18030Page),
        1 or 4 => Utf8,
        2 => new Codec(Big5Page),
        _ => throw new ArgumentException($"the encoding must be from 0 to 4, not {code}"),
    };

    /// <summary>The text, and the encoding that gives its bytes back.</summary>
    public (string Text, Encoding Encoding) Read(byte* text)
    {
        ReadOnlySpan<byte> bytes = BytesOf(text);
        try
        {
            string read = strict.GetString(bytes);

            // The old code pages read the bytes 80 and FF as these, rather than refuse them.
            bool isBad = Encoding.CodePage is GbkPage or Big5Page && read.AsSpan().ContainsAny("\u0080\uF8F5\uF8F8");
            return isBad ? throw new DecoderFallbackException() : (read, Encoding);
        }
        catch (DecoderFallbackException) when (Encoding.CodePage == Gb18030Page && bytes.Contains(Euro))
        {
            return new Codec(GbkPage).Read(text);
        }
        catch (DecoderFallbackException)
        {
            throw new ArgumentException(
                $"the text is not valid {Encoding.WebName}, the encoding that NLPIR_Init was given");
        }
    }

    /// <summary>Clients give a path in the system's encoding as often as in the text's.</summary>
    public string ReadPath(byte* path)
    {
        ReadOnlySpan<byte> bytes = BytesOf(path);
        return System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes)
            : (this == Utf8 ? new Codec(Gb18030Page) : this).Read(path).Text;
    }

    /// <summary>Opens a file that is in this encoding, or plainly in another.</summary>
    public LineReader Open(byte* path) =>
        LineReader.Open(ReadPath(path), new Decoding(Encoding) { PrefersDetected = true });

    private static ReadOnlySpan<byte> BytesOf(byte* text) => text is null
        ? throw new ArgumentException("a string is a null pointer")
        : MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
}
