using System.IO.Compression;
using Ictclas.Text;

namespace Ictclas;

/// <summary>
/// Reads lines of text in an encoding that may be unknown: UTF-8, UTF-16, GB18030 or Big5. A line ends at LF, CR LF
/// or CR, or with the file. Whatever cannot be read gives an <see cref="InputException"/> that names the line.
/// </summary>
public sealed class LineReader : IDisposable
{
    private const int Usual = 2 * TextDecoder.BlockChars;

    private readonly Stream stream;
    private readonly TextDecoder decoder;
    private char[] chars = new char[Usual];
    private int start;
    private int scanned;
    private int end;
    private bool afterReturn;

    /// <summary>Reads a stream, which it closes when it is disposed.</summary>
    /// <param name="stream">The bytes.</param>
    /// <param name="name">What errors call the stream.</param>
    /// <param name="decoding">Null to detect the encoding.</param>
    public LineReader(Stream stream, string name, Decoding? decoding = null)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(name);
        (this.stream, Name) = (stream, name);

        // Whichever model will analyze the text, the embedded one knows what Chinese looks like.
        var detector = new EncodingDetector(LexicalModel.Default.Spelling);
        decoder = new TextDecoder(stream, decoding ?? new Decoding(), detector);
    }

    /// <summary>The path, or the name that was given to the stream.</summary>
    public string Name { get; }

    /// <summary>The number of the line last read, counted from 1.</summary>
    public long Line { get; private set; }

    /// <summary>How far into the file it has read, before decompression; 0 for a pipe. Any thread may ask.</summary>
    public long BytesRead { get; private set; }

    /// <summary>Whether the next line can be had without waiting for the stream.</summary>
    public bool HasLine => FindEnd() >= 0;

    internal int MaxLine { get; set; } = LexicalAnalyzer.MaxTextLength;

    /// <summary>Opens a file, which is compressed if its name ends in .gz.</summary>
    /// <exception cref="InputException">It cannot be opened.</exception>
    public static LineReader Open(string path, Decoding? decoding = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new LineReader(InputFile.Decompress(path, InputFile.OpenRaw(path)), path, decoding);
    }

    /// <summary>Yields the lines that are left.</summary>
    public IEnumerable<string> ReadLines()
    {
        while (TryRead(out ReadOnlySpan<char> line))
        {
            yield return line.ToString();
        }
    }

    /// <summary>Reads a line, which is valid until the next call. False at the end of the file.</summary>
    public bool TryRead(out ReadOnlySpan<char> line)
    {
        int stop = FindEnd();
        while (stop < 0 && !decoder.Ended && end - start <= MaxLine)
        {
            Fill();
            stop = FindEnd();
        }

        if (stop < 0 && decoder.Fault is TextFault fault)
        {
            throw new InputException(Name, decoder.NotText ? 0 : Line + 1, fault.Cause, fault.Remedy);
        }

        line = chars.AsSpan(start..(stop < 0 ? end : stop));
        if (line.Length > MaxLine)
        {
            string cause = FormattableString.Invariant($"the line is longer than the limit of {MaxLine:N0} characters");
            throw new InputException(Name, Line + 1, cause);
        }

        afterReturn = stop >= 0 && chars[stop] == '\r';
        start = scanned = stop < 0 ? end : stop + 1;

        // Files that were joined with cat have a byte order mark at the start of each part.
        line = line.StartsWith('\uFEFF') ? line[1..] : line;
        bool found = stop >= 0 || !line.IsEmpty;
        Line += found ? 1 : 0;
        return found;
    }

    /// <summary>Closes the stream.</summary>
    public void Dispose() => stream.Dispose();

    internal InputException Error(string cause) => new(Name, Line, cause);

    private int FindEnd()
    {
        if (afterReturn && start < end)
        {
            afterReturn = false;
            start += chars[start] == '\n' ? 1 : 0;
            scanned = start;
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
            bool shrinks = needed <= Usual && chars.Length > Usual;
            char[] target = needed > chars.Length ? new char[2 * needed] : shrinks ? new char[Usual] : chars;
            Array.Copy(chars, start, target, 0, held);
            (chars, scanned, start, end) = (target, scanned - start, 0, held);
        }

        try
        {
            end += decoder.Read(chars.AsSpan(end));
            Stream file = stream switch
            {
                StrictGzipStream archive => archive.File,
                GZipStream archive => archive.BaseStream,
                _ => stream,
            };
            BytesRead = file.CanSeek ? file.Position : 0;
        }
        catch (Exception error) when (error is IOException or InvalidDataException or UnauthorizedAccessException)
        {
            string cause = error is InvalidDataException ? "the gzip data is damaged or cut short" : error.Message;
            throw new InputException(Name, Line + 1, cause, error);
        }
    }
}
