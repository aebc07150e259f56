using System.Text;
using Ictclas.Text;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Evaluation;

namespace Ictclas.Training;

/// <summary>Scores analyzers against one gold file.</summary>
public sealed class Evaluator
{
    private readonly List<GoldLine> lines;
    private readonly HashSet<string>? known;
    private readonly string[] warnings = [];

    /// <summary>Reads the gold file.</summary>
    /// <param name="gold">
    /// A tagged corpus, words with spaces, CoNLL-U, BIO labels in columns, or JSON from a labelling program.
    /// </param>
    /// <param name="training">
    /// A corpus, whose words are not new. With none, a word is new if the analyzer's model lacks it.
    /// </param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">A file cannot be read, or is malformed.</exception>
    public Evaluator(string gold, string? training = null, Encoding? encoding = null)
    {
        using LineReader goldLines = LineReader.Open(gold, new Decoding(encoding));
        using LineReader? corpus = training is null ? null : LineReader.Open(training, new Decoding(encoding));
        ((_, lines, warnings), known) = (LabelFile.Read(goldLines), WordsOf(corpus));
    }

    /// <summary>Reads the gold file and the corpus, if there is one, from readers that it leaves open.</summary>
    /// <exception cref="InputException">A file cannot be read, or is malformed.</exception>
    public Evaluator(LineReader gold, LineReader? training)
    {
        ArgumentNullException.ThrowIfNull(gold);
        ((_, lines, warnings), known) = (LabelFile.Read(gold), WordsOf(training));
    }

    internal Evaluator(List<GoldLine> lines) => this.lines = lines;

    /// <summary>The gold file's labels that were ignored, such as dates or products, as <c>file: cause</c>.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal List<GoldLine> Lines => lines;
    /// <summary>How many threads analyze at once; 0 for one on each processor.</summary>
    public int Threads { get; init; }

    /// <summary>
    /// The figures that the gold file allows, by name: <c>seg</c>, <c>oov</c>, <c>seg_whole</c>, <c>pos</c>,
    /// <c>pos_level1</c>, <c>per</c>, <c>translit</c>, <c>loc</c> and <c>org</c>, and the recall of new names, such as
    /// <c>per_new</c>. For <c>crossed</c>, <see cref="Score.Right"/> counts faults: the gold words that a found word
    /// overlaps, with neither inside the other.
    /// </summary>
    /// <param name="analyzer">
    /// Its granularity should be the gold file's: <see cref="Granularity.Fine"/> for the People's Daily.
    /// </param>
    public IReadOnlyDictionary<string, Score> Evaluate(LexicalAnalyzer analyzer) =>
        Evaluate(analyzer, CancellationToken.None);

    /// <summary>The same, and it can be cancelled.</summary>
    public IReadOnlyDictionary<string, Score> Evaluate(LexicalAnalyzer analyzer, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        bool IsNew(string word) => !(known?.Contains(Narrow(word)) ?? analyzer.Knows(word));

        var scorer = new Scorer(IsNew, analyzer.TagNames.Rename, lines.TrueForAll(line => line.ListsNames));
        LexicalAnalyzer plain = analyzer.WithScheme(TagScheme.Pku);
        IEnumerable<Analysis> analyses =
            plain.AnalyzeLines(lines.Select(line => line.Text), Threads, cancellationToken);
        foreach ((GoldLine gold, Analysis found) in lines.Zip(analyses))
        {
            scorer.Add(gold, found);
        }

        return scorer.Scores;
    }

    /// <summary>
    /// The percentage of clauses whose right cut is among a model's best rough paths. It is null for a gold file that
    /// marks only names.
    /// </summary>
    public double? Survival(LexicalModel model, int paths)
    {
        ArgumentNullException.ThrowIfNull(model);
        using LexicalModel.Use use = model.Hold();
        return lines.Exists(line => line.Words.Count > 0) ? Evaluation.Survival.Percent(model, lines, paths) : null;
    }
    private static string Narrow(string word) => string.Concat(word.Select(Characters.Narrow));

    private static HashSet<string>? WordsOf(LineReader? corpus) =>
        corpus is null ? null : [.. LabelFile.Read(corpus).Lines.SelectMany(WordsOf)];

    private static IEnumerable<string> WordsOf(GoldLine line) =>
        line.Words.Concat(Scorer.Entities(line)).Select(word => Narrow(line.TextOf(word)));
}
