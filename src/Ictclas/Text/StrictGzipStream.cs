using System.IO.Compression;

namespace Ictclas.Text;

/// <summary>Decompresses gzip, and throws <see cref="InvalidDataException"/> if the data was cut short.</summary>
/// <remarks>
/// <see cref="GZipStream"/> takes data that was cut short for data that has ended, unless the whole process is
/// configured otherwise. But gzip data may be several members in a row. So a known member is put after the file's
/// bytes, and that comes out whole only if the file ended where a member ends.
/// </remarks>
internal sealed class StrictGzipStream : ReadOnlyStream
{
    private static readonly byte[] LastMember = Compress(LastText);

    private readonly Source source;
    private readonly GZipStream archive;
    private bool ended;

    public StrictGzipStream(Stream file)
    {
        source = new Source(file);
        archive = new GZipStream(source, CompressionMode.Decompress);
        File = file;
    }

    /// <summary>The compressed bytes.</summary>
    public Stream File { get; }

    private static ReadOnlySpan<byte> LastText => "The archive has ended."u8;

    public override int Read(Span<byte> buffer)
    {
        if (ended || buffer.IsEmpty)
        {
            return 0;
        }

        // GZipStream asks for more bytes only when it has no text left to give, so no read mixes the two members.
        int read = archive.Read(buffer);
        if (read > 0 && !source.IsPastFile)
        {
            return read;
        }

        ended = true;
        bool isWhole = source.IsPastFile ? ReadsAsLastText(buffer[..read]) : source.EndsInPadding();
        return isWhole ? 0 : throw new InvalidDataException();
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            File.Dispose();
            archive.Dispose();
        }

        base.Dispose(disposing);
    }

    private static byte[] Compress(ReadOnlySpan<byte> text)
    {
        using var bytes = new MemoryStream();
        using (var packer = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            packer.Write(text);
        }

        return bytes.ToArray();
    }

    private bool ReadsAsLastText(ReadOnlySpan<byte> start)
    {
        using var text = new MemoryStream();
        text.Write(start);
        archive.CopyTo(text);
        return LastText.SequenceEqual(text.ToArray());
    }

    /// <summary>The file's bytes, and then the last member.</summary>
    private sealed class Source(Stream file) : ReadOnlyStream
    {
        /// <summary>A member ends in its length, so fewer zeros than this prove no padding.</summary>
        private const int LeastPadding = sizeof(uint);

        private ReadOnlyMemory<byte> appended = LastMember;
        private long trailingZeros;

        public bool IsPastFile { get; private set; }

        public override int Read(Span<byte> buffer)
        {
            int read = IsPastFile ? 0 : ReadFile(buffer);
            if (read > 0)
            {
                return read;
            }

            IsPastFile = true;
            read = Math.Min(buffer.Length, appended.Length);
            appended.Span[..read].CopyTo(buffer);
            appended = appended[read..];
            return read;
        }

        /// <summary>Whether what follows the last member is the zeros that tapes add, rather than lost data.</summary>
        public bool EndsInPadding()
        {
            Span<byte> rest = stackalloc byte[1024];
            for (int read = ReadFile(rest); read > 0; read = ReadFile(rest))
            {
                if (trailingZeros < read)
                {
                    return false;
                }
            }

            return trailingZeros >= LeastPadding;
        }

        private int ReadFile(Span<byte> buffer)
        {
            int read = file.Read(buffer);
            int lastOther = buffer[..read].LastIndexOfAnyExcept((byte)0);
            trailingZeros = lastOther < 0 ? trailingZeros + read : read - lastOther - 1;
            return read;
        }
    }
}
