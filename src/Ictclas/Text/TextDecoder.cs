using System.Text;

namespace Ictclas.Text;

/// <summary>
/// Decodes a stream a block at a time. ASCII passes through while the encoding is unknown, so the choice is made
/// where the evidence is, and a pipe is read no further than the choice needs.
/// </summary>
internal sealed class TextDecoder(Stream stream, Decoding decoding, EncodingDetector detector)
{
    public const int BlockBytes = 1 << 16;
    public const int BlockChars = BlockBytes + 8;

    private readonly byte[] bytes = new byte[BlockBytes];
    private BlockDecoder? decoder;
    private bool started;
    private bool drained;
    private int count;

    public bool Ended { get; private set; }

    /// <summary>Why the text stops after what has been returned, or null.</summary>
    public TextFault? Fault { get; private set; }

    /// <summary>Whether the fault is in the file as a whole, rather than where the text stops.</summary>
    public bool NotText { get; private set; }

    /// <summary>Decodes what the stream has ready, which may be nothing.</summary>
    public int Read(Span<char> chars)
    {
        if (count == 0)
        {
            ReadMore();
        }

        int read = decoder is null ? Sniff(chars) : 0;
        if (decoder is not null)
        {
            read = decoder.Decode(bytes.AsSpan(0, count), chars, isLast: drained);
            (count, Fault) = (0, decoder.Fault);
        }

        Ended = Fault is not null || (drained && count == 0);
        return read;
    }

    private void ReadMore()
    {
        int read = drained ? 0 : stream.Read(bytes, count, bytes.Length - count);
        count += read;
        drained = read == 0;
    }

    private bool CanReadMore() => !drained && count < bytes.Length;

    private int Sniff(Span<char> chars)
    {
        bool atStart = !started;
        if (atStart && Start())
        {
            return 0;
        }

        // UTF-16 may open with bytes that are ASCII, but a line of it that ends has a NUL.
        ReadOnlySpan<byte> block = bytes.AsSpan(0, count);
        int other = block.IndexOfAnyExceptInRange((byte)1, (byte)0x7F);
        if (other < 0 || (other > 0 && !atStart) || (other > bytes.Length / 2 && !block.Contains((byte)0)))
        {
            int ascii = Encoding.ASCII.GetChars(other < 0 ? block : block[..other], chars);
            block[ascii..].CopyTo(bytes);
            count -= ascii;
            return ascii;
        }

        Detect(atStart);
        return 0;
    }

    // Returns whether the start of the file settles the matter.
    private bool Start()
    {
        started = true;
        ReadThroughLine();
        ReadOnlySpan<byte> start = bytes.AsSpan(0, count);
        if (Encodings.ContainerOf(start) is string container)
        {
            (Fault, NotText) = (new TextFault(container), true);
            return true;
        }

        Encoding? named = decoding.PrefersDetected ? null : decoding.Encoding;
        if ((Encodings.OfByteOrderMark(start) ?? named) is Encoding encoding)
        {
            Use(encoding);
        }

        return decoder is not null;
    }

    private void ReadThroughLine(int from = 0)
    {
        while (CanReadMore() && (stream.CanSeek || !bytes.AsSpan(from..count).ContainsAny((byte)'\n', (byte)'\r')))
        {
            ReadMore();
        }
    }

    private void Detect(bool atStart)
    {
        // The evidence is the line of the first byte that is not ASCII.
        ReadThroughLine(Math.Max(bytes.AsSpan(0, count).IndexOfAnyInRange((byte)0x80, byte.MaxValue), 0));
        EncodingGuess guess = detector.Guess(bytes.AsSpan(0, count), atStart, decoding.Encoding);
        while (guess is { Doubt: not null, Binary: false } && CanReadMore())
        {
            ReadMore();
            guess = detector.Guess(bytes.AsSpan(0, count), atStart, decoding.Encoding);
        }

        if ((guess.Doubt is null ? guess.Encoding : decoding.Encoding) is Encoding chosen)
        {
            Use(chosen);
            return;
        }

        NotText = guess.Binary;
        Fault = new TextFault(guess.Doubt!, guess.Binary ? DecodingRemedies.None : DecodingRemedies.NameEncoding);
    }

    private void Use(Encoding encoding) => decoder = new BlockDecoder(encoding, decoding, detector);
}
