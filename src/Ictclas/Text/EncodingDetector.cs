using System.Buffers;
using System.Text;
using Ictclas.Model.Storage;

namespace Ictclas.Text;

/// <summary>The likeliest encoding of some bytes, and what is wrong with believing it, if anything.</summary>
internal readonly record struct EncodingGuess(Encoding Encoding, string? Doubt = null, bool Binary = false);

/// <summary>Decodes a sample in every way, and takes the cheapest <see cref="Reading"/>.</summary>
/// <param name="chinese">Tells how common characters are, and which pairs are words.</param>
internal sealed class EncodingDetector(Spelling chinese)
{
    /// <summary>The lead that makes one reading about twenty times as likely as the next.</summary>
    private const int Decisive = 3 * Cost.PerNat;

    /// <summary>Most text is UTF-8, and little else is valid as UTF-8.</summary>
    private const int Utf8Prior = 8 * Cost.PerNat;

    /// <summary>What a reading gains if the user named its encoding, and loses if it is Korean or Japanese.</summary>
    private const int Presumption = 8 * Cost.PerNat;

    /// <summary>The lead by which one line overturns the encoding of its file.</summary>
    private const int Overwhelming = 40 * Cost.PerNat;

    /// <summary>The most of a line that is weighed.</summary>
    private const int LongestLine = 512;

    /// <summary>Among many lines, one of three rare characters is now and then two of UTF-8; never so many.</summary>
    private const int LeastToOverturn = 3;

    /// <param name="sample">Bytes that start at a character.</param>
    /// <param name="atStart">Whether they open the file. After an ASCII start, it cannot be UTF-16.</param>
    /// <param name="named">The encoding that the user expects, if any.</param>
    public EncodingGuess Guess(ReadOnlySpan<byte> sample, bool atStart, Encoding? named = null)
    {
        if (IsPlainlyUtf8(sample))
        {
            return new EncodingGuess(Encoding.UTF8);
        }

        if (atStart && BinaryLists.ByStart(sample) is string cause)
        {
            return new EncodingGuess(Encoding.UTF8, cause, Binary: true);
        }

        List<Reading> readings = ReadingsOf(sample, atStart, named);
        Reading InPage(int page) => readings.First(reading => reading.Encoding.CodePage == page && !reading.IsForeign);

        EncodingGuess guess = Weigh(readings, sample, named);
        Reading utf8 = InPage(Encoding.UTF8.CodePage);
        bool isAlphabetic = utf8.Controls == 0 && OneScript.Writes(utf8.Text);
        bool isUnclear =
            guess.Doubt is not null && named is null && !HasChineseWord(InPage(Encodings.Gb18030Page).Text);
        return isAlphabetic && guess.Encoding != named && (isUnclear || OneScript.IsBeyondChance(utf8.Text, sample))
            ? new EncodingGuess(Encoding.UTF8)
            : guess;
    }

    /// <summary>The encoding that a line is plainly in, if that is not the one that it was read in.</summary>
    public Encoding? Overturn(ReadOnlySpan<byte> line, ReadOnlySpan<char> text, Encoding current)
    {
        bool isChinese = current.CodePage is Encodings.Gb18030Page or Encodings.Big5Page;
        line = line[..Math.Min(line.Length, LongestLine)];
        if (IsPlainlyUtf8(line, LeastToOverturn) &&
            Read(Encoding.UTF8, line).Price < Read(current, line).Price)
        {
            return Encoding.UTF8;
        }

        if (!isChinese || !Reading.IsSuspect(text, chinese.Alphabet))
        {
            return null;
        }

        // A line of rare characters is dear in its own encoding too, so the other reading must look like plain text.
        Reading best = ReadingsOf(line, atStart: false, named: null)[0];
        bool isPlain = best.IsForeign ? best.IsMostlySyllables : !Reading.IsSuspect(best.Text, chinese.Alphabet);
        bool leads = best.Price + Overwhelming < Read(current, line).Price;
        return isPlain && leads && best.Encoding != Encoding.UTF8 ? best.Encoding : null;
    }

    private static EncodingGuess Weigh(List<Reading> readings, ReadOnlySpan<byte> sample, Encoding? named)
    {
        Reading best = readings[0];
        bool unreadable =
            best.Controls * 20 > best.Text.Length || (!best.IsPlausible && best.Encoding is UnicodeEncoding);
        if (unreadable && sample.Contains((byte)0))
        {
            return new EncodingGuess(best.Encoding, "this is a binary file, not text", Binary: true);
        }

        if (best.Encoding == named || (best.Encoding == Encoding.UTF8 && !best.HasOnlyLooseLetters))
        {
            return new EncodingGuess(best.Encoding);
        }

        Reading? rival = readings.Find(other => other.Price < best.Price + Decisive && other.Text != best.Text);
        string? doubt =
            rival is not null
                ? $"the encoding is ambiguous: it could be {best.Encoding.WebName} or {rival.Encoding.WebName}"
            : best.IsForeign ? $"this is not in a Chinese encoding: it looks like {best.Encoding.WebName}"
            : best.IsPlausible || best.Encoding == Encoding.UTF8 ? null
            : "the encoding is unclear: it does not read as UTF-8, UTF-16, GB18030 or Big5";
        return new EncodingGuess(best.Encoding, doubt);
    }

    // 谢谢 in GBK is two Cyrillic letters in UTF-8.
    private bool HasChineseWord(string text) =>
        text.Zip(text.Skip(1)).Any(pair => chinese.IsWord(pair.First, pair.Second));

    private Reading Read(Encoding encoding, ReadOnlySpan<byte> sample, bool isForeign = false) =>
        new(chinese, encoding, sample, isForeign);

    // The cheapest first.
    private List<Reading> ReadingsOf(ReadOnlySpan<byte> sample, bool atStart, Encoding? named)
    {
        var utf8 = Read(Encoding.UTF8, sample);
        utf8.Price -= utf8.HasOnlyLooseLetters ? 0 : Utf8Prior;
        List<Reading> readings = [utf8, Read(Encodings.Gb18030, sample), Read(Encodings.Big5, sample)];
        foreach (Encoding encoding in new[] { Encodings.EucKr, Encodings.EucJp, Encodings.ShiftJis })
        {
            readings.Add(Read(encoding, sample, isForeign: true));
            readings[^1].Price += Presumption;
        }

        if (atStart)
        {
            readings.AddRange([Read(Encoding.Unicode, sample), Read(Encoding.BigEndianUnicode, sample)]);
        }

        if (named is not null)
        {
            readings.Add(Read(named, sample, isForeign: true));
            readings[^1].Price -= Presumption;
        }

        readings.Sort((a, b) => (a.Price, -a.Encoding.CodePage).CompareTo((b.Price, -b.Encoding.CodePage)));
        return readings;
    }

    // Valid, with two sequences of three bytes or more, which other encodings all but never spell. This needs no model.
    private static bool IsPlainlyUtf8(ReadOnlySpan<byte> sample, int least = 2)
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

        return longOnes >= least;
    }
}
