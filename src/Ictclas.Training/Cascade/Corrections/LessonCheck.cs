using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// Analyzes the labelled texts with the finished model, and says which still come out wrong, and why.
/// </summary>
internal sealed class LessonCheck(LexicalModel tuned, List<Lesson> lessons)
{
    /// <summary>A message quotes this many characters on each side of a gap.</summary>
    private const int Quoted = 4;

    private readonly LexicalAnalyzer analyzer = new(new AnalyzerOptions { Model = tuned });
    private readonly TextWorkspace work = new();

    public IEnumerable<string> FindUnlearnt()
    {
        Dictionary<Lesson, string?> faults = lessons.ToDictionary(lesson => lesson, FaultOf);
        ILookup<string, Lesson> learnt =
            lessons.Where(lesson => faults[lesson] is null).ToLookup(lesson => lesson.Text);
        foreach (Lesson lesson in lessons.Where(lesson => faults[lesson] is not null))
        {
            string rival =
                learnt[lesson.Text].LastOrDefault() is Lesson other ? $"; it contradicts {PlaceOf(other)}" : "";
            yield return $"{PlaceOf(lesson)}: not learnt: {faults[lesson]}{rival}";
        }
    }

    private static string PlaceOf(Lesson lesson) => $"{lesson.Habits.File.Name}:{lesson.Line.Line}";

    private static string? WrongName(Lesson lesson, TextResult result)
    {
        var found = new List<Tagged>();
        foreach (Word name in result.Entities())
        {
            if (found.Count == 0 || name.Start >= found[^1].End)
            {
                found.Add(new Tagged(name.Start, name.End, TagSet.All[TagId.OfName(name.Name)].Name));
            }
        }

        string TextOf(Tagged name) => lesson.Text[name.Start..name.End];
        bool AreAlike(Tagged a, Tagged b) => (a.Start, a.End, Lesson.KindOf(a)) == (b.Start, b.End, Lesson.KindOf(b));
        bool IsWrong(Tagged name) =>
            lesson.NameEndingAt(name.Start, name.End, Lesson.KindOf(name)) is Tagged right && !AreAlike(name, right);

        IEnumerable<Tagged> missed = lesson.Habits.ShowsCompounds
            ? lesson.Names.Where(name => !found.Exists(other => AreAlike(name, other)))
            : [];
        return missed.Select(name => $"'{TextOf(name)}' is not found as that name")
            .Concat(found.Where(IsWrong).Select(name => $"'{TextOf(name)}' is still taken for a name"))
            .FirstOrDefault();
    }

    private string? FaultOf(Lesson lesson)
    {
        TextResult result = analyzer.Pipeline.Run(lesson.Text, work, Detail.Entities);
        return WrongCut(lesson, result) ?? WrongName(lesson, result) ?? WrongTag(lesson, result);
    }

    private string? WrongCut(Lesson lesson, TextResult result)
    {
        string text = lesson.Text;
        var gaps = new GapKind[text.Length];
        foreach (Word word in result.Words.Span)
        {
            gaps[word.Start + word.Surname] = GapKind.Surname;
            gaps[word.Start] = GapKind.Cut;
        }

        for (int i = 1; i < text.Length; i++)
        {
            if (!char.IsWhiteSpace(text[i]) && lesson.GapAt(i, gaps[i]) is var right && right != gaps[i])
            {
                string gap = $"{text[Math.Max(i - Quoted, 0)..i]}|{text[i..Math.Min(i + Quoted, text.Length)]}";
                return right == GapKind.Join ? $"'{gap}' is still cut there"
                    : IsWithinAtom(i) ? $"'{gap}' cannot be cut there, within a number, a Latin word or a mark"
                    : $"'{gap}' is still not cut there";
            }
        }

        return null;
    }

    private bool IsWithinAtom(int offset) =>
        Array.Exists(work.Atoms.Span.ToArray(), atom => atom.Start < offset && offset < atom.End);

    private string? WrongTag(Lesson lesson, TextResult result)
    {
        foreach (Word word in result.Words.Span)
        {
            string given = analyzer.TagNames.OfLone(lesson.Text, word, result);
            if (lesson.TagOf(word.Start, word.End) is string right && right != given)
            {
                return $"'{lesson.Text[word.Start..word.End]}' is still tagged {given}, not {right}";
            }
        }

        return null;
    }
}
