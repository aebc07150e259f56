using System.Buffers;
using MessagePack;

namespace Ictclas.Model.Storage;

/// <summary>A file that the trainer read: its name, what it served as, and how many entries it gave.</summary>
internal sealed record ModelSource(string Name, string Use, long Entries);

internal sealed record ModelCount(string Name, long Value);

/// <summary>Where a section lies, counted from the first byte after the manifest's padding.</summary>
internal sealed record SectionEntry(string Name, int Offset, int Length, ulong Checksum);

/// <summary>The only part of a model that is parsed: a MessagePack map whose unknown keys are skipped.</summary>
internal sealed class Manifest
{
    /// <summary>What a model-labelled word counts for, beside one of gold.</summary>
    public const double SilverWeight = 0.3;

    /// <summary>The same for a word of a tagged file of labels.</summary>
    public const double LabelWeight = 0.6;

    public Layers Layers { get; set; }

    public List<string> Tags { get; } = [];

    public List<ModelSource> Sources { get; } = [];

    public List<ModelCount> Counts { get; } = [];

    public List<SectionEntry> Sections { get; } = [];

    /// <summary>The size of the training text, in words.</summary>
    public double Tokens
    {
        get
        {
            double tokens = 0;
            foreach (ModelSource source in Sources)
            {
                tokens += source.Entries * source.Use switch
                {
                    "corpus" => 1,
                    "labels" => LabelWeight,
                    "silver" => SilverWeight,
                    _ => 0,
                };
            }

            return tokens;
        }
    }

    public static Manifest Read(byte[] bytes)
    {
        var manifest = new Manifest();
        var reader = new MessagePackReader(bytes);
        for (int keys = reader.ReadMapHeader(); keys > 0; keys--)
        {
            string key = Text(ref reader);
            if (key == "layers")
            {
                manifest.Layers = (Layers)reader.ReadInt32() & Layers.All;
                continue;
            }

            if (key is not ("tags" or "sources" or "counts" or "sections"))
            {
                reader.Skip();
                continue;
            }

            for (int rows = reader.ReadArrayHeader(); rows > 0; rows--)
            {
                manifest.ReadRow(key, ref reader);
            }
        }

        return manifest;
    }

    public byte[] Write()
    {
        var buffer = new ArrayBufferWriter<byte>();
        var writer = new MessagePackWriter(buffer);
        writer.WriteMapHeader(5);
        writer.Write("layers");
        writer.Write((int)Layers);
        WriteRows(ref writer, "tags", Tags, tag => [tag]);
        WriteRows(ref writer, "sources", Sources, source => [source.Name, source.Use, (ulong)source.Entries]);
        WriteRows(ref writer, "counts", Counts, count => [count.Name, (ulong)count.Value]);
        WriteRows(ref writer, "sections", Sections, s => [s.Name, (ulong)s.Offset, (ulong)s.Length, s.Checksum]);
        writer.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    private static void WriteRows<T>(ref MessagePackWriter writer, string key, List<T> rows, Func<T, object[]> fields)
    {
        writer.Write(key);
        writer.WriteArrayHeader(rows.Count);
        foreach (object[] row in rows.Select(fields))
        {
            writer.WriteArrayHeader(row.Length);
            foreach (object field in row)
            {
                if (field is string text)
                {
                    writer.Write(text);
                }
                else
                {
                    writer.Write((ulong)field);
                }
            }
        }
    }

    private static string Text(ref MessagePackReader reader) =>
        reader.ReadString() ?? throw new MessagePackSerializationException("A name is nil.");

    private void ReadRow(string key, ref MessagePackReader reader)
    {
        reader.ReadArrayHeader();
        string name = Text(ref reader);
        switch (key)
        {
            case "tags":
                Tags.Add(name);
                break;
            case "sources":
                Sources.Add(new ModelSource(name, Text(ref reader), reader.ReadInt64()));
                break;
            case "counts":
                Counts.Add(new ModelCount(name, reader.ReadInt64()));
                break;
            default:
                Sections.Add(new SectionEntry(name, reader.ReadInt32(), reader.ReadInt32(), reader.ReadUInt64()));
                break;
        }
    }
}
