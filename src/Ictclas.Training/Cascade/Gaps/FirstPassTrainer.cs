using Ictclas.Cascade;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Training.Cascade.Gaps;

/// <summary>
/// Teaches the first pass to predict what the finished cascade does. The cascade's own answers are the labels, so any
/// raw text will do.
/// </summary>
internal static class FirstPassTrainer
{
    /// <param name="model">A finished model without a first pass.</param>
    /// <param name="texts">Raw text.</param>
    /// <param name="listed">The strings of the model's lists, whose gaps it must learn not to be sure of.</param>
    /// <param name="sections">The model's sections, which receive those of the first pass.</param>
    public static void Train(
        ModelTables model,
        IEnumerable<string> texts,
        IEnumerable<string> listed,
        Sections sections)
    {
        var gaps = new GapLearner(model.Alphabet.Count, model.Context!.Grams);
        var newWords = new NewWordLearner(model.Lexicon);
        var sureness = new SurenessCounter(model);
        var pipeline = new Pipeline(CascadePlan.For(model, Layers.All, NBest.Usual));
        var scratch = new TextWorkspace();
        foreach (string text in texts)
        {
            pipeline.Run(text, scratch, Detail.Entities, work =>
            {
                gaps.Note(work);
                newWords.Note(work);
                sureness.Note(work);
            });
        }

        foreach (string text in listed.Where(text => text.Any(unit => Characters.IsHan(unit))))
        {
            pipeline.Run(text, scratch, Detail.Words, work =>
            {
                gaps.Note(work);
                sureness.NoteOrganizations(work);
            });
        }

        gaps.Write(sections);
        newWords.Write(sections);
        sureness.Write(sections);
    }
}
