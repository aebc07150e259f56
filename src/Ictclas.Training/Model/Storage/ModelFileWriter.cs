using System.Buffers.Binary;
using Ictclas.Model.Storage;

namespace Ictclas.Training.Model.Storage;

/// <summary>The mirror of <see cref="ModelFile"/>.</summary>
internal static class ModelFileWriter
{
    public static byte[] Write(Manifest manifest, Sections sections)
    {
        int length = 0;
        manifest.Sections.Clear();
        foreach (string name in sections.Names)
        {
            ReadOnlySpan<byte> bytes = sections.Bytes(name).Span;
            int offset = ModelFile.Align(length);
            manifest.Sections.Add(new SectionEntry(name, offset, bytes.Length, ModelFile.Checksum(bytes)));
            length = offset + bytes.Length;
        }

        byte[] packed = manifest.Write();
        int data = ModelFile.Align(ModelFile.HeaderLength + packed.Length);
        byte[] file = new byte[data + length];
        ModelFile.Magic.CopyTo(file);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(8), ModelFile.Version);
        BinaryPrimitives.WriteInt32LittleEndian(file.AsSpan(12), packed.Length);
        BinaryPrimitives.WriteUInt64LittleEndian(file.AsSpan(16), ModelFile.Checksum(packed));
        packed.CopyTo(file, ModelFile.HeaderLength);
        foreach (SectionEntry section in manifest.Sections)
        {
            sections.Bytes(section.Name).Span.CopyTo(file.AsSpan(data + section.Offset));
        }

        return file;
    }
}
