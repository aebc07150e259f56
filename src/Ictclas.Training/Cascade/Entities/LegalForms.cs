using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>
/// A firm's name may end in its legal form, such as （有限合伙）, and the labels have too few of those to teach it. So
/// their other long organizations are also shown with such a form.
/// </summary>
internal static class LegalForms
{
    /// <summary>What stands in parentheses at the end of so many different organizations is a form.</summary>
    private const int LeastNames = 3;

    /// <summary>A shorter name is seldom a full one.</summary>
    private const int ShortestName = 8;

    public static List<NameLesson> LessonsFrom(List<NameLesson> lessons)
    {
        List<(NameLesson Lesson, Mark Name)> uses =
        [
            .. from lesson in lessons
               where lesson.Line is { Tier: Tier.Labels, MarksTags: true } && !lesson.IsRunTogether
               from mark in lesson.Marks
               where mark.Answers == Answers.Organization && mark.End - mark.Start >= ShortestName
               select (lesson, mark),
        ];
        string[] forms = FormsOf(uses.Select(use => use.Lesson.Text[use.Name.Start..use.Name.End]));
        return forms is [] ? [] : [.. uses.Select((use, i) => With(use.Lesson, use.Name, forms[i % forms.Length]))];
    }

    private static string[] FormsOf(IEnumerable<string> names) =>
    [
        .. from name in names.Distinct()
           where name.EndsWith('）') && name.Contains('（')
           group name by name[name.LastIndexOf('（')..] into endings
           where endings.Count() >= LeastNames
           select endings.Key,
    ];

    private static NameLesson With(NameLesson lesson, Mark name, string form) => lesson with
    {
        Text = lesson.Text.Insert(name.End, form),
        Marks = [name with { End = name.End + form.Length }],
        TeachesOnlyEndingAt = name.End + form.Length,
    };
}
