using System.Buffers;
using System.Text;
using Ictclas.Model;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Text;

/// <summary>The likeliest encoding of some bytes, and what is wrong with believing it, if anything.</summary>
internal readonly record struct EncodingGuess(Encoding Encoding, string? Doubt = null, bool Binary = false);

/// <summary>
/// Decodes a sample in every way, and prices each result by the shipped model's character frequencies.
/// </summary>
internal static class EncodingDetector
{
    private const int Ascii = 4 * Cost.PerNat;
    private const int Letter = 6 * Cost.PerNat;
    private const int Rare = 13 * Cost.PerNat;
    private const int Odd = 18 * Cost.PerNat;
    private const int Invalid = 28 * Cost.PerNat;

    /// <summary>The lead that makes one reading about twenty times as likely as the next.</summary>
    private const int Decisive = 3 * Cost.PerNat;

    /// <summary>Most text is UTF-8, and little else is valid as UTF-8.</summary>
    private const int Utf8Prior = 8 * Cost.PerNat;

    /// <param name="sample">Bytes that start at a character.</param>
    /// <param name="atStart">Whether they open the file. After an ASCII start, it cannot be UTF-16.</param>
    public static EncodingGuess Guess(ReadOnlySpan<byte> sample, bool atStart)
    {
        if (IsPlainlyUtf8(sample))
        {
            return new EncodingGuess(Encoding.UTF8);
        }

        var readings = new List<Reading>
        {
            Read(Encoding.UTF8, sample),
            Read(Encodings.Gb18030, sample),
            Read(Encodings.Big5, sample),
        };
        if (atStart)
        {
            readings.AddRange([Read(Encoding.Unicode, sample), Read(Encoding.BigEndianUnicode, sample)]);
        }

        readings.Sort((a, b) => (a.Cost, -a.Encoding.CodePage).CompareTo((b.Cost, -b.Encoding.CodePage)));
        Reading best = readings[0];
        bool plausible = best.Common * 2 >= best.Wide;
        bool unreadable = best.Controls * 20 > best.Text.Length || (!plausible && best.Encoding is UnicodeEncoding);
        if (unreadable && sample.Contains((byte)0))
        {
            return new EncodingGuess(best.Encoding, "this is a binary file, not text", Binary: true);
        }

        if (best.Encoding == Encoding.UTF8)
        {
            return new EncodingGuess(best.Encoding);
        }

        Reading? rival = readings.Find(other => other.Cost < best.Cost + Decisive && other.Text != best.Text);
        return new EncodingGuess(best.Encoding, rival is not null
            ? $"the encoding is ambiguous: it could be {best.Encoding.WebName} or {rival.Encoding.WebName}"
            : plausible ? null : "the encoding is unclear: it does not read as UTF-8, UTF-16, GB18030 or Big5");
    }

    // Valid, with two sequences of three bytes or more, which other encodings all but never spell. This needs no model.
    private static bool IsPlainlyUtf8(ReadOnlySpan<byte> sample)
    {
        if (sample.Contains((byte)0))
        {
            return false;
        }

        int longOnes = 0;
        for (int length; !sample.IsEmpty; sample = sample[length..])
        {
            if (Rune.DecodeFromUtf8(sample, out _, out length) == OperationStatus.InvalidData)
            {
                return false;
            }

            if (length > 2 && ++longOnes == 64)
            {
                break;
            }
        }

        return longOnes >= 2;
    }

    private static Reading Read(Encoding encoding, ReadOnlySpan<byte> sample)
    {
        Decoder decoder = encoding.GetDecoder();
        decoder.Fallback = new DecoderReplacementFallback("\uFFFF");
        char[] buffer = new char[sample.Length + 1];
        string text = new(buffer, 0, decoder.GetChars(sample, buffer, flush: false));
        Alphabet alphabet = EmbeddedModel.Alphabet;
        int total = encoding == Encoding.UTF8 ? -Utf8Prior : 0, wide = 0, common = 0, controls = 0;

        // The sample may end within a character, which must not come free.
        total += Math.Max(0, sample.Length - encoding.GetByteCount(text)) * Letter;
        foreach (char unit in text)
        {
            int cost = CostOf(unit, alphabet);
            total += cost;
            wide += unit >= 0x80 ? 1 : 0;
            common += unit >= 0x80 && cost <= Rare ? 1 : 0;
            controls += cost == Invalid ? 1 : 0;
        }

        return new Reading(encoding, text, total, wide, common, controls);
    }

    private static int CostOf(char unit, Alphabet alphabet) => unit switch
    {
        '\t' or '\n' or '\r' or '\f' or '\u001B' or (>= ' ' and <= '~') => Ascii,
        < '\u00A0' or '\uFFFF' or (>= '\uE000' and <= '\uF8FF') => Invalid,
        <= '\u00FF'
        or (>= '\u0391' and <= '\u03C9')
        or (>= '\u0410' and <= '\u044F')
        or '\u3000'
        or (>= '\uD800' and <= '\uDFFF') => Letter,
        _ when Characters.IsWide(unit) => Letter,
        _ when alphabet.SymbolOf(unit) != 0 => alphabet.CostOf(unit),
        (>= '\u3041' and <= '\u30FF') or (>= '\u2010' and <= '\u27BF') => Rare,
        _ => Odd,
    };

    private sealed record Reading(Encoding Encoding, string Text, int Cost, int Wide, int Common, int Controls);
}
