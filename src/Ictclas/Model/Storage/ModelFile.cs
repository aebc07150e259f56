using System.Buffers.Binary;
using System.IO.Hashing;
using MessagePack;

namespace Ictclas.Model.Storage;

/// <summary>Reads the container that docs/model-format.md describes. <c>ModelFileWriter</c> is its mirror.</summary>
internal sealed class ModelFile
{
    /// <summary>The format that this release writes. It reads every one up to this.</summary>
    public const int Version = 3;
    public const int FirstVersion = 1;
    public const int HeaderLength = 24;
    public const int Alignment = 64;

    private readonly string name;
    private readonly FlatArray<byte> bytes;
    private readonly int manifestLength;

    /// <param name="name">What errors call the file.</param>
    /// <param name="bytes">The whole file.</param>
    /// <param name="verify">
    /// False only for the embedded model, where checksums would page in all of it at start-up.
    /// </param>
    public ModelFile(string name, FlatArray<byte> bytes, bool verify)
    {
        this.name = name;
        this.bytes = bytes;
        manifestLength = ReadHeader(bytes.Span);
        Format = BinaryPrimitives.ReadInt32LittleEndian(bytes.Span[Magic.Length..]);
        if (verify)
        {
            VerifyManifest();
        }

        Manifest = ReadManifest();
        Sections = new Sections(name);
        int data = Align(HeaderLength + manifestLength);
        foreach (SectionEntry section in Manifest.Sections)
        {
            long end = (long)data + section.Offset + section.Length;
            if (section.Offset < 0 || section.Length < 0 || end > bytes.Length)
            {
                throw Truncated();
            }

            Sections.Map(section.Name, bytes.Slice(data + section.Offset, section.Length));
        }

        if (verify)
        {
            Verify();
        }
    }

    private ModelFile(ModelFile other, Sections sections)
    {
        (name, bytes, manifestLength) = (other.name, other.bytes, other.manifestLength);
        (Format, Manifest, Sections) = (other.Format, other.Manifest, sections);
    }

    public static ReadOnlySpan<byte> Magic => "ICTCLAS\0"u8;

    public int Format { get; }
    /// <summary>What errors call the file.</summary>
    public string Name => name;

    public Manifest Manifest { get; }

    public Sections Sections { get; }

    public int Length => bytes.Length;

    public static int Align(int offset) => (offset + Alignment - 1) / Alignment * Alignment;

    public static ulong Checksum(ReadOnlySpan<byte> bytes) => XxHash3.HashToUInt64(bytes);

    /// <summary>The same model with further sections, before it is written.</summary>
    public ModelFile With(Sections sections) => new(this, sections);

    public void Verify()
    {
        VerifyManifest();
        foreach (SectionEntry section in Manifest.Sections)
        {
            if (Checksum(Sections.Bytes(section.Name).Span) != section.Checksum)
            {
                string cause = $"the model is damaged: the checksum of section '{section.Name}' is wrong";
                throw new ModelException(name, cause);
            }
        }
    }

    private int ReadHeader(ReadOnlySpan<byte> file)
    {
        if (!BitConverter.IsLittleEndian)
        {
            throw new PlatformNotSupportedException("Models are read in place, which needs a little-endian processor.");
        }

        if (!file.StartsWith(Magic[..Math.Min(file.Length, Magic.Length)]))
        {
            throw new ModelException(name, "not an Ictclas.NET model");
        }

        if (file.Length < HeaderLength)
        {
            throw Truncated();
        }

        uint version = BinaryPrimitives.ReadUInt32LittleEndian(file[8..]);
        if (version is < FirstVersion or > Version)
        {
            throw new ModelException(name, version > Version
                ? $"the model has format {version}, newer than this release reads ({Version}); upgrade Ictclas.NET"
                : "the model is damaged: its format version is 0");
        }

        uint length = BinaryPrimitives.ReadUInt32LittleEndian(file[12..]);
        return length <= file.Length - HeaderLength ? (int)length : throw Truncated();
    }

    private void VerifyManifest()
    {
        ulong stored = BinaryPrimitives.ReadUInt64LittleEndian(bytes.Span[16..]);
        if (Checksum(bytes.Span.Slice(HeaderLength, manifestLength)) != stored)
        {
            throw new ModelException(name, "the model is damaged: the checksum of its manifest is wrong");
        }
    }

    private Manifest ReadManifest()
    {
        try
        {
            return Manifest.Read(bytes.Span.Slice(HeaderLength, manifestLength).ToArray());
        }
        catch (Exception error)
            when (error is MessagePackSerializationException or EndOfStreamException or OverflowException)
        {
            throw new ModelException(name, "the model is damaged: its manifest cannot be read", error);
        }
    }

    private ModelException Truncated() => new(name, $"the model is truncated: it ends after {bytes.Length} bytes");
}
