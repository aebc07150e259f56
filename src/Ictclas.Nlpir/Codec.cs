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

    /// <summary>UTF-8 spells Chinese in three bytes, which another encoding all but never does by chance.</summary>
    private const char FirstOfThreeBytes = '\u0800';

    private static readonly Codec Gbk = new(Gb18030Page);
    private static readonly Codec Big5 = new(Big5Page);

    private readonly Encoding strict;
    private readonly Encoding lenient;
    private volatile Codec? detected;

    private Codec(int page)
    {
        Encoding Find(DecoderFallback fallback) =>
            CodePagesEncodingProvider.Instance.GetEncoding(page, EncoderFallback.ReplacementFallback, fallback) ??
            Encoding.GetEncoding(page, EncoderFallback.ReplacementFallback, fallback);

        (lenient, strict) = (Find(DecoderFallback.ReplacementFallback), Find(DecoderFallback.ExceptionFallback));
    }

    public static Codec Utf8 { get; } = new(Encoding.UTF8.CodePage);

    /// <summary>If the encoding is detected, it is that of the last text that showed one.</summary>
    public Encoding Encoding => (detected ?? this).lenient;

    private bool Detects { get; init; }

    /// <summary>Traditional text needs no code of its own here, since look-up folds it.</summary>
    public static Codec Numbered(int code) => code switch
    {
        -1 => new Codec(Encoding.UTF8.CodePage) { Detects = true },
        0 or 3 => Gbk,
        1 or 4 => Utf8,
        2 => Big5,
        _ => throw new ArgumentException($"the encoding must be from -1 to 4, not {code}"),
    };

    /// <summary>The text, and the encoding that gives its bytes back.</summary>
    public (string Text, Encoding Encoding) Read(byte* text)
    {
        ReadOnlySpan<byte> bytes = BytesOf(text);
        if (Detects)
        {
            Codec codec = Ascii.IsValid(bytes) ? detected ?? Utf8 : Detect(bytes);
            detected = codec;
            return codec.Read(text);
        }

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
        Codec legacy = lenient.CodePage == Encoding.UTF8.CodePage ? Gbk : this;
        if (!System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return legacy.Read(path).Text;
        }

        // 系统 in GBK is valid UTF-8 too. A file that exists settles it.
        (string modern, string old) = (Encoding.UTF8.GetString(bytes), legacy.lenient.GetString(bytes));
        if (Path.Exists(modern) || Path.Exists(old))
        {
            return Path.Exists(modern) && (legacy != this || !Path.Exists(old)) ? modern : old;
        }

        return legacy != this || modern.Any(unit => unit >= FirstOfThreeBytes) ? modern : old;
    }

    /// <summary>Opens a file that is in this encoding, or plainly in another.</summary>
    public LineReader Open(byte* path) =>
        LineReader.Open(ReadPath(path), Detects ? null : new Decoding(Encoding) { PrefersDetected = true });

    // The codec that reads the bytes as the library's reader of files does; or the likeliest, if that cannot tell.
    private static Codec Detect(ReadOnlySpan<byte> bytes)
    {
        byte[] copy = bytes.ToArray();
        try
        {
            using var lines = new LineReader(new MemoryStream(copy), "text");
            string first = lines.ReadLines().First(line => !Ascii.IsValid(line));
            return Array.Find([Utf8, Gbk, Big5], codec =>
                codec.lenient.GetString(copy).Contains(first, StringComparison.Ordinal)) ?? Utf8;
        }
        catch (Exception error) when (error is InputException or InvalidOperationException)
        {
            return System.Text.Unicode.Utf8.IsValid(bytes) ? Utf8 : Gbk;
        }
    }

    private static ReadOnlySpan<byte> BytesOf(byte* text) => text is null
        ? throw new ArgumentException("a string is a null pointer")
        : MemoryMarshal.CreateReadOnlySpanFromNullTerminated(text);
}
