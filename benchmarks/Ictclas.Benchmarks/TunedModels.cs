using Ictclas.Training;

namespace Ictclas.Benchmarks;

/// <summary>How much longer analysis takes once the model has been tuned on the first half of a gold file.</summary>
internal static class TunedModels
{
    private const int Warmups = 15;
    private const int Turns = 41;

    public static string Run() => Markdown.Table(
        "Tuned on half of | Words only | With tags | With entities",
        Row("The novel: words", "domains/novel-zx.txt", "\n"),
        Row("The medical textbook: words", "domains/dermatology.txt", "\n"),
        Row("`weibo/`: names", "weibo/weiboNER_2nd_conll.train", "\n\n"),
        Row("`corrected/check.txt`: words, tags and names", "corrected/check.txt", "\n"));

    private static string Row(string title, string gold, string betweenTexts)
    {
        using LexicalModel model = Tune(gold, betweenTexts);
        (LexicalAnalyzer plain, LexicalAnalyzer tuned) = (new(), new(new AnalyzerOptions { Model = model }));
        string Longer(Func<LexicalAnalyzer, string[], Action> job)
        {
            double[] seconds = Timing.InTurn(Warmups, Turns, job(plain, Sighan.Lines), job(tuned, Sighan.Lines));
            return $"{100 * ((seconds[1] / seconds[0]) - 1):F0}%";
        }

        return $"{title} | {Longer(Timing.Cutting)} | {Longer(Timing.Tagging)} | {Longer(FindingEntities)}";
    }

    private static LexicalModel Tune(string gold, string betweenTexts)
    {
        string[] texts = File.ReadAllText(Unseen.PathOf(gold)).Split(betweenTexts);
        (string labels, string model) = (Scratch.PathOf("labels.txt"), Scratch.PathOf("tuned.model"));
        File.WriteAllText(labels, string.Join(betweenTexts, texts[..(texts.Length / 2)]));
        using (FileStream file = File.Create(model))
        {
            Tuner.Tune(new TuningOptions { Labels = [labels] }, file);
        }

        return LexicalModel.Open(model);
    }

    private static Action FindingEntities(LexicalAnalyzer analyzer, string[] lines)
    {
        var buffer = new AnalysisBuffer();
        return () => Array.ForEach(lines, line => analyzer.AnalyzeInto(line, buffer));
    }
}
