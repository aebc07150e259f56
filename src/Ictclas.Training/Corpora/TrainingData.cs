using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora.Labels;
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
    public const int Folds = 10;

    private readonly Decoding decoding;
    private readonly Dictionary<string, TagId> tagIds = new() { ["n"] = TagId.Noun };

    public TrainingData(TrainingOptions options)
    {
        decoding = new Decoding(options.Encoding, options.ReplaceInvalid);
        List<GoldLine> gold = [.. options.Corpora.SelectMany(path => ReadCorpus(path, Tier.Gold, genre: 0))];
        List<GoldLine> silver =
            [.. options.Silver.SelectMany((path, index) => ReadCorpus(path, Tier.Silver, index + 1))];

        // Each fold is a stretch of gold and one of silver, so most genres of silver are new to it as a whole, as a
        // user's text will be. Files of labels are few and each of its own kind, so every fold has a stretch of each.
        Corpus.AddRange([.. InFolds(gold), .. InFolds(silver)]);
        foreach ((int index, string path) in options.Labels.Index())
        {
            var file = LabelFile.Read(path, decoding);
            Array.ForEach(file.Warnings, warning => options.Warn?.Invoke(warning));
            foreach (GoldLine line in InFolds(LabelsOf(file, genre: options.Silver.Count + index + 1)))
            {
                (line.MarksTags ? Corpus : Partial).Add(line);
            }
        }

        Gazetteers = [.. options.Gazetteers.Select(ReadGazetteer)];
        PlainWords = [.. options.PlainWords.SelectMany(path => ReadList(path, "plain words"))];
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

    /// <summary>The lines that have words and tags.</summary>
    public List<GoldLine> Corpus { get; } = [];

    /// <summary>The lines that mark only names, or only words.</summary>
    public List<GoldLine> Partial { get; } = [];

    public List<List<GazetteerEntry>> Gazetteers { get; }

    /// <summary>Ordinary words, which tell that a listed name is one too.</summary>
    public List<ListEntry> PlainWords { get; }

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

    // Stretches of equal length, never a sample, so that the names of an article are new together.
    private static IEnumerable<GoldLine> InFolds(List<GoldLine> lines)
    {
        long total = lines.Sum(line => (long)line.Text.Length), before = 0;
        foreach (GoldLine line in lines)
        {
            yield return line with { Fold = (int)(before * Folds / total) };
            before += line.Text.Length;
        }
    }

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

    private string? Check(Tagged word) => word.Length > WordList.MaxWord
        ? $"a word is longer than the limit of {WordList.MaxWord} characters"
        : Register(word.Tag);

    private List<GoldLine> ReadCorpus(string path, Tier tier, int genre)
    {
        using LineReader lines = LineReader.Open(path, decoding);
        List<GoldLine> corpus = CorpusReader.Read(lines, Check);
        AddSource(path, tier == Tier.Silver ? "silver" : "corpus", corpus.Sum(line => (long)line.Words.Count));
        return corpus.ConvertAll(line => line with { Tier = tier, Genre = genre });
    }

    // Our own records are in the user's granularity, not the corpus's. So their words and their names teach apart.
    private static GoldLine[] Apart(GoldLine line) => line is { MarksWords: true, ListsNames: true }
        ? [line with { Words = [] },
            line with { Words = line.Words.ConvertAll(Untagged), Compounds = [], ListsNames = false }]
        : [line];

    private static Tagged Untagged(Tagged word) => word with { Tag = "" };

    private List<GoldLine> LabelsOf(LabelFile file, int genre)
    {
        List<GoldLine> lines = [.. file.Lines.SelectMany(Apart)];
        foreach (GoldLine line in lines.Where(line => line.MarksTags))
        {
            if (line.Words.Select(Check).FirstOrDefault(fault => fault is not null) is string cause)
            {
                throw new InputException(file.Name, line.Line, cause);
            }
        }

        string use = lines[0].MarksTags ? "labels" : lines[0].MarksWords ? "cuts" : "names";
        AddSource(file.Name, use, lines.Sum(line => (long)(line.MarksWords ? line.Words : line.Compounds).Count));
        return lines.ConvertAll(line => Handles.LeaveOpen(line) with { Tier = Tier.Labels, Genre = genre });
    }

    private List<GazetteerEntry> ReadGazetteer(string path)
    {
        using LineReader lines = LineReader.Open(path, decoding);
        List<GazetteerEntry> entries = Gazetteer.Read(lines);
        AddSource(path, "gazetteer", entries.Count);
        return entries;
    }

    private void AddSource(string path, string use, long entries) =>
        Sources.Add(new ModelSource(Path.GetFileName(path), use, entries));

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
        AddSource(path, use, entries.Count);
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

        AddSource(path, "folding", pairs.Count);
        return pairs;
    }
}
