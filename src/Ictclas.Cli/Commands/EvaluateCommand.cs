using System.CommandLine;
using Ictclas.Cli.Jobs;
using Ictclas.Cli.Output;
using Ictclas.Training;

namespace Ictclas.Cli.Commands;

internal sealed class EvaluateCommand : Subcommand
{
    private const string Crossed = "crossed";

    private static readonly string[] AblationFigures =
        ["seg", "oov", "pos", "pos_level1", "per", "translit", "loc", "org"];
    private static readonly int[] Paths = [1, 2, 4, 8];

    private readonly Func<string?> gold, training;
    private readonly Func<bool> ablation;
    private readonly Func<int> threads;
    private readonly AnalyzerArguments arguments;

    public EvaluateCommand()
        : base("evaluate", "Score the analyzer against a gold file.", "evaluate labels.txt --model own.model")
    {
        gold = OneFile("GOLD", TuneCommand.Layouts, ArgumentArity.ExactlyOne);
        training = Text(
            "--train",
            "CORPUS",
            "A word is new if this corpus lacks it. Default: if the model's dictionary does.");
        ablation =
            Flag("--ablation", "Add the layers one by one, switch each off in turn, and measure rough segmentation.");
        threads = Threads();
        arguments = new AnalyzerArguments(this, Granularity.Fine);
    }

    protected override int Run()
    {
        Inputs.Check([gold()!]);
        AnalyzerOptions options = arguments.Load();
        using LineReader goldLines = LineReader.Open(gold()!, arguments.Decoding());
        using LineReader? corpus = training() is string path ? LineReader.Open(path, arguments.Decoding()) : null;
        var evaluator = new Evaluator(goldLines, corpus) { Threads = threads() };
        Terminal.Warn(evaluator.Warnings);
        Destination.WriteAll(
            ablation() ? Ablate(evaluator, options) : Report(evaluator.Evaluate(new LexicalAnalyzer(options))));
        return Program.Done;
    }

    private static bool IsRecall(string figure) => figure == "oov" || figure.EndsWith("_new", StringComparison.Ordinal);

    private static string Headline(IReadOnlyDictionary<string, Score> scores, string figure) =>
        scores.TryGetValue(figure, out Score score) ? $"{(IsRecall(figure) ? score.Recall : score.F):F2}" : "-";
    private static string Report(IReadOnlyDictionary<string, Score> scores)
    {
        var table = new Table("figure", "precision", "recall", "F", "gold");
        foreach ((string figure, Score score) in scores)
        {
            // Crossed words are so few that they are counted in a thousand.
            double recall = figure == Crossed ? 1000.0 * score.Right / score.Gold : score.Recall;
            bool isAlone = figure == Crossed || IsRecall(figure);
            (string precision, string f) = isAlone ? ("-", "-") : ($"{score.Precision:F2}", $"{score.F:F2}");
            table.Add(figure, precision, $"{recall:F2}", f, $"{score.Gold}");
        }

        return table.ToString();
    }

    private static string Ablate(Evaluator evaluator, AnalyzerOptions options)
    {
        Layers all = options.Layers & options.Model!.Layers;
        Layers[] each = [.. LayerNames.Each.Select(LayerNames.Parse).Where(layer => all.HasFlag(layer))];
        (string Name, Layers Layers)[] rows =
        [
            ("no role layer", Ictclas.Layers.None),
            .. each.Select(layer => ("+ " + LayerNames.Of(layer), all & (layer | (layer - 1)))),
            .. each.Select(layer => ("all but " + LayerNames.Of(layer), all & ~layer)),
        ];
        var table = new Table(["layers", .. AblationFigures]);
        foreach ((string name, Layers layers) in rows)
        {
            var analyzer = new LexicalAnalyzer(options with { Layers = layers });
            IReadOnlyDictionary<string, Score> scores = evaluator.Evaluate(analyzer);
            table.Add([name, .. AblationFigures.Select(figure => Headline(scores, figure))]);
        }

        var survival = new Table("N", "clauses whose right cut survives");
        foreach (int n in Paths)
        {
            if (evaluator.Survival(options.Model, n) is not double percent)
            {
                return table.ToString();
            }

            survival.Add($"{n}", $"{percent:F2}");
        }

        return $"{table}\n{survival}";
    }
}
