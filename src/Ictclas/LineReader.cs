using Ictclas.Text;

namespace Ictclas;

/// <summary>The one reader of texts, dictionaries and corpora. A line ends at LF, CR LF or CR, or with the file.</summary>
internal sealed class LineReader(Stream stream, string name, Decoding decoding, int maxLine = LexicalAnalyzer.MaxTextLength) : IDisposable
{
    private const int Usual = 2 * TextDecoder.BlockChars;

    private readonly TextDecoder decoder = new(stream, decoding);
    private char[] chars = new char[Usual];
    private int start;
    private int scanned;
    private int end;
    private bool afterReturn;

    public string Name => name;

    /// <summary>The number of the line last read.</summary>
    public long Line { get; private set; }

    /// <summary>Whether the next line can be had without waiting for the stream.</summary>
    public bool HasLine => FindEnd() >= 0;

    public static LineReader Open(string path, Decoding decoding, int maxLine = LexicalAnalyzer.MaxTextLength) =>
        new(InputFile.Decompress(path, InputFile.OpenRaw(path)), path, decoding, maxLine);

    public InputException Error(string cause) => new(name, Line, cause);

    /// <summary>The line is valid until the next call.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        int stop;
        while ((stop = FindEnd()) < 0 && !decoder.Ended && end - start <= maxLine)
        {
            Fill();
        }

        if (stop < 0 && decoder.Fault is not null)
        {
            throw new InputException(name, decoder.NotText ? 0 : Line + 1, decoder.Fault);
        }

        line = chars.AsSpan(start..(stop < 0 ? end : stop));
        if (line.Length > maxLine)
        {
            throw new InputException(name, Line + 1, FormattableString.Invariant($"the line is longer than the limit of {maxLine:N0} characters"));
        }

        afterReturn = stop >= 0 && chars[stop] == '\r';
        start = scanned = stop < 0 ? end : stop + 1;

        // Files that were joined with cat have a byte order mark at the start of each part.
        line = line.StartsWith('\uFEFF') ? line[1..] : line;
        bool found = stop >= 0 || !line.IsEmpty;
        Line += found ? 1 : 0;
        return found;
    }

    public void Dispose() => stream.Dispose();

    private int FindEnd()
    {
        if (afterReturn && start < end)
        {
            afterReturn = false;
            scanned = start += chars[start] == '\n' ? 1 : 0;
        }

        int found = chars.AsSpan(scanned..end).IndexOfAny('\n', '\r');
        scanned = found < 0 ? end : scanned + found;
        return found < 0 ? -1 : scanned;
    }

    private void Fill()
    {
        int held = end - start, needed = held + TextDecoder.BlockChars;
        if (start > 0 || needed > chars.Length)
        {
            char[] target = needed > chars.Length ? new char[2 * needed] : needed <= Usual && chars.Length > Usual ? new char[Usual] : chars;
            Array.Copy(chars, start, target, 0, held);
            (chars, scanned, start, end) = (target, scanned - start, 0, held);
        }

        try
        {
            end += decoder.Read(chars.AsSpan(end));
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            throw new InputException(name, Line + 1, error is InvalidDataException ? "the gzip data is damaged or cut short" : error.Message, error);
        }
    }
}
