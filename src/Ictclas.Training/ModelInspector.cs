using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Training;

/// <summary>Looks into a model: what it was trained from, and what it holds.</summary>
/// <param name="model">It must stay open while it is inspected.</param>
public sealed class ModelInspector(LexicalModel model)
{
    private readonly Manifest manifest = model.File.Manifest;

    /// <summary>Its path, or what the embedded model is called.</summary>
    public string Name => model.Name;

    /// <summary>The version of its format.</summary>
    public int Format => model.File.Format;

    /// <summary>The size of its file.</summary>
    public long Bytes => model.File.Length;

    /// <summary>The layers that it was trained with.</summary>
    public Layers Layers => model.Layers;

    /// <summary>The tags that it knows.</summary>
    public IReadOnlyList<string> Tags => [.. manifest.Tags, .. model.Tables.Corrections?.OwnTags ?? []];

    /// <summary>Each file that the trainer read, what it served as, and how many entries it gave.</summary>
    public IReadOnlyList<(string Name, string Use, long Entries)> Sources =>
        manifest.Sources.ConvertAll(source => (source.Name, source.Use, source.Entries));

    /// <summary>The trainer's counts, such as <c>sentences</c> and <c>words</c>.</summary>
    public IReadOnlyList<(string Name, long Value)> Counts =>
        manifest.Counts.ConvertAll(count => (count.Name, count.Value));

    /// <summary>The parts of its file.</summary>
    public IReadOnlyList<(string Name, long Bytes)> Sections =>
        manifest.Sections.ConvertAll(section => (section.Name, (long)section.Length));

    /// <summary>Checks every checksum.</summary>
    /// <exception cref="ModelException">One is wrong.</exception>
    public void Verify()
    {
        using LexicalModel.Use use = model.Hold();
        model.File.Verify();
    }

    /// <summary>Its words with their likeliest tags, commonest first. Counts come back from rounded costs.</summary>
    public IReadOnlyList<(string Text, string Tag, long Count)> Words()
    {
        using LexicalModel.Use use = model.Hold();
        WordEntry[] entries = model.Tables.Lexicon.Entries.Span.ToArray();
        string[] texts = Encoding.UTF8.GetString(model.Tables.Lexicon.Text).Split('\n');
        double tokens = manifest.Tokens;
        var words = new List<(string, string, long)>();
        foreach ((string text, WordEntry entry) in texts.Zip(entries))
        {
            if (!entry.MainTag.Tag.IsNone && entry.MainTag.Tag < manifest.Tags.Count)
            {
                double count = Math.Round(tokens * Math.Exp(-Cost.ToNats(entry.Unigram)));
                words.Add((text, manifest.Tags[entry.MainTag.Tag], Math.Max(1, (long)count)));
            }
        }

        return words;
    }
}
