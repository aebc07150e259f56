using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;
using Ictclas.UserWords.Lists;

namespace Ictclas.Training.Corpora;

/// <summary>An entry of a word or name list. The frequency is NaN if the list gives none.</summary>
internal readonly record struct ListEntry(string Text, string? Tag, double Frequency);

internal enum NameList
{
    Persons,
    Transliterations,
    Japanese,
    Places,
    Organizations,
}

/// <summary>Everything that training reads, read before anything is learnt so that a bad file fails at once.</summary>
internal sealed class TrainingData
{
    private readonly Decoding decoding;
    private readonly Dictionary<string, TagId> tagIds = new() { ["n"] = TagId.Noun };

    public TrainingData(TrainingOptions options)
    {
        decoding = new Decoding(options.Encoding, options.ReplaceInvalid);
        foreach (string path in options.Corpora)
        {
            ReadCorpus(path, genre: 0);
        }

        foreach ((int index, string path) in options.Silver.Index())
        {
            ReadCorpus(path, genre: index + 1);
        }

        SilverRepair.Run(Corpus);
        DoubleSurnames = Surnames.Double(Corpus);

        Words = [.. options.Words.SelectMany(path => ReadList(path, "words", withTags: true))];
        Evidence = [.. options.Evidence.SelectMany(path => ReadList(path, "evidence"))];
        Variants = [.. options.Variants.SelectMany(ReadVariants)];
        IReadOnlyList<string>[] lists =
            [options.Persons, options.Transliterations, options.Japanese, options.Places, options.Organizations];
        Names =
        [
            .. lists.SelectMany(
                (paths, kind) => paths.Select(path => ((NameList)kind, ReadList(path, "role counts")))),
        ];
    }

    public List<GoldLine> Corpus { get; } = [];

    public HashSet<string> DoubleSurnames { get; }

    /// <summary>The standard tags, then any others in the order that they were met.</summary>
    public List<string> Tags { get; } = [.. TagSet.All.Take(TagSet.CorpusTags).Select(tag => tag.Name)];

    public List<ListEntry> Words { get; }

    public List<ListEntry> Evidence { get; }

    /// <summary>Each character with its standard forms, the usual one first. It may be among them itself.</summary>
    public List<(char From, string Forms)> Variants { get; }

    public List<(NameList Kind, List<ListEntry> Entries)> Names { get; }

    public List<ModelSource> Sources { get; } = [];

    public TagId TagOf(string tag) => tagIds[tag];

    // The People's Daily corpus has two mistyped tags. Addresses and emoji get theirs after the tagger has run.
    private static string Repair(string tag) => tag switch
    {
        "vvn" => "vn",
        "na" => "an",
        TagSet.Url or TagSet.Email => "nx",
        TagSet.Emoji => "w",
        _ => tag,
    };

    private string? Register(string tag)
    {
        if (!tagIds.ContainsKey(tag))
        {
            if (!Tags.Contains(Repair(tag)))
            {
                Tags.Add(tag);
            }

            tagIds[tag] = new TagId((byte)Tags.IndexOf(Repair(tag)));
        }

        return Tags.Count > TagSet.MaxTags
            ? $"the tag '{tag}' is past the limit of {TagSet.MaxTags} different tags"
            : null;
    }

    private void ReadCorpus(string path, int genre)
    {
        using LineReader lines = LineReader.Open(path, decoding);
        List<GoldLine> corpus = CorpusReader.Read(lines, word =>
            word.Length > WordList.MaxWord
                ? $"a word is longer than the limit of {WordList.MaxWord} characters"
                : Register(word.Tag));
        Corpus.AddRange(corpus.Select(line => line with { Genre = genre }));
        long words = corpus.Sum(line => (long)line.Words.Count);
        Sources.Add(new ModelSource(Path.GetFileName(path), genre > 0 ? "silver" : "corpus", words));
    }

    private List<ListEntry> ReadList(string path, string use, bool withTags = false)
    {
        var entries = new List<ListEntry>();
        using LineReader lines = LineReader.Open(path, decoding);
        DictionaryReader.Read(lines, (word, tag, frequency) =>
        {
            entries.Add(new ListEntry(word.ToString(), tag?.First, frequency));
            return withTags && tag is not null ? Register(tag.First) : null;
        });
        entries.RemoveAll(entry => entry.Frequency == 0);
        Sources.Add(new ModelSource(Path.GetFileName(path), use, entries.Count));
        return entries;
    }

    // Folding keeps offsets, so it leaves out the pairs that reach beyond the Basic Multilingual Plane.
    private List<(char, string)> ReadVariants(string path)
    {
        var pairs = new List<(char, string)>();
        using LineReader lines = LineReader.Open(path, decoding);
        lines.MaxLine = DictionaryReader.MaxLine;
        while (lines.TryRead(out ReadOnlySpan<char> line))
        {
            string[] fields = CorpusReader.Tokens(line.ToString());
            if (fields.Length == 1 || Array.Exists(fields, field => field.EnumerateRunes().Count() > 1))
            {
                throw lines.Error("the line is not a character followed by its standard forms");
            }

            if (fields is [[char from], [_], ..])
            {
                pairs.Add((from, string.Concat(fields.Skip(1).Where(form => form.Length == 1))));
            }
        }

        Sources.Add(new ModelSource(Path.GetFileName(path), "folding", pairs.Count));
        return pairs;
    }
}
