using Ictclas.Cascade;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// How a file of labels writes names. Each of our own formats and granularities writes them its own way.
/// </summary>
/// <param name="File">The file.</param>
/// <param name="CutsSurnames">Whether it has 王 小明 rather than 王小明.</param>
/// <param name="ShowsCompounds">False for word/tag with no bracket at all, as <c>tagged</c> output has none.</param>
internal sealed record Habits(LabelFile File, bool CutsSurnames, bool ShowsCompounds)
{
    public string[] Warnings { get; private init; } = [];

    public static Habits Of(LabelFile file, ModelTables model)
    {
        var pipeline = new Pipeline(CascadePlan.For(model, Layers.All, NBest.Usual));
        var work = new TextWorkspace();
        int lead = 0;
        bool hasCompounds = false;
        foreach (GoldLine line in file.Lines.Where(line => line.MarksWords))
        {
            TextResult result = pipeline.Run(line.Text, work, Detail.Entities);
            HashSet<int> cuts = [.. line.Words.Select(word => word.End)];
            hasCompounds |= line.MarksTags && result.Compounds.Count > 0;
            lead += line.MarksTags ? line.WholeNames().Count(name => name.Surname > 0) : 0;
            foreach (Word person in result.Words.Span)
            {
                bool isMarked = person.Surname > 0 && cuts.Contains(person.End) &&
                    (person.Start == 0 || cuts.Contains(person.Start));
                lead += !isMarked ? 0 : cuts.Contains(person.Start + person.Surname) ? 1 : -1;
            }
        }

        bool showsCompounds = file.Lines.Exists(line => line.ListsNames || line.Compounds.Count > 0);
        string note = $"{file.Name}: it has no bracket, so names of several words, and brands, stay as they were";
        return new Habits(file, CutsSurnames: lead > 0, showsCompounds)
        {
            Warnings = hasCompounds && !showsCompounds ? [.. file.Warnings, note] : file.Warnings,
        };
    }
}
