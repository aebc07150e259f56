using System.Text;
using Ictclas.Text;
using Ictclas.Training.Corpora;
using Ictclas.Training.Evaluation;

namespace Ictclas.Training;

/// <summary>Scores analyzers against one gold file.</summary>
public sealed class Evaluator
{
    private readonly HashSet<string>? known;

    /// <summary>Reads the gold file.</summary>
    /// <param name="gold">A tagged corpus, words with spaces, CoNLL-U, or a character and its BIO label on each line.</param>
    /// <param name="training">A corpus, whose words are not new. With none, a word is new if the analyzer's model lacks it.</param>
    /// <param name="encoding">Null to detect it.</param>
    /// <exception cref="InputException">A file cannot be read, or is malformed.</exception>
    public Evaluator(string gold, string? training = null, Encoding? encoding = null)
        : this(gold, training, new Decoding(encoding))
    {
    }

    internal Evaluator(string gold, string? training, Decoding decoding)
    {
        Lines = Read(gold, decoding);
        known = training is null ? null : [.. Read(training, decoding).SelectMany(line => line.Words.Concat(Scorer.Entities(line)).Select(word => Narrow(line.TextOf(word))))];
    }

    internal List<GoldLine> Lines { get; }

    internal int Threads { get; init; }

    /// <summary>
    /// The figures that the gold file allows, by name: <c>seg</c>, <c>oov</c>, <c>seg_whole</c>, <c>pos</c>, <c>pos_level1</c>,
    /// <c>per</c>, <c>translit</c>, <c>loc</c> and <c>org</c>, and the recall of new names, such as <c>per_new</c>.
    /// </summary>
    /// <param name="analyzer">Its granularity should be the gold file's: <see cref="Granularity.Fine"/> for the People's Daily.</param>
    public IReadOnlyDictionary<string, Score> Evaluate(LexicalAnalyzer analyzer)
    {
        ArgumentNullException.ThrowIfNull(analyzer);
        var scorer = new Scorer(word => !known?.Contains(Narrow(word)) ?? !analyzer.Pipeline.Knows(word), analyzer.TagNames.Rename);
        foreach ((GoldLine gold, Analysis found) in Lines.Zip(analyzer.AnalyzeLines(Lines.Select(line => line.Text), Threads)))
        {
            scorer.Add(gold, found);
        }

        return scorer.Scores;
    }

    private static string Narrow(string word) => string.Concat(word.Select(Characters.Narrow));

    private static List<GoldLine> Read(string path, Decoding decoding)
    {
        ArgumentNullException.ThrowIfNull(path);
        using LineReader lines = LineReader.Open(path, decoding);
        return GoldReader.Read(lines);
    }
}
