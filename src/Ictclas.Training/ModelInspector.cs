using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;

namespace Ictclas.Training;

/// <summary>Reads a model's dictionary back out.</summary>
internal static class LexiconExport
{
    /// <summary>Each word with its likeliest tag, commonest first. Counts come back from rounded costs, so they are approximate.</summary>
    public static List<ListEntry> Words(LexicalModel model)
    {
        using LexicalModel.Use use = model.Hold();
        Manifest manifest = model.File.Manifest;
        WordEntry[] entries = model.Tables.Lexicon.Entries.Span.ToArray();
        string[] texts = Encoding.UTF8.GetString(model.File.Sections.Bytes(Lexicon.TextSection).Span).Split('\n');
        double tokens = manifest.Sources.Where(source => source.Use == "corpus").Sum(source => (double)source.Entries);
        return
        [
            .. texts.Zip(entries).Where(word => word.Second.MainTag > 0 && word.Second.MainTag <= manifest.Tags.Count).Select(word =>
                new ListEntry(word.First, manifest.Tags[word.Second.MainTag - 1], Math.Max(1, Math.Round(tokens * Math.Exp(-Cost.ToNats(word.Second.Unigram)))))),
        ];
    }
}
