using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// Answers the questions of one topic from the labels, and tells a pupil. Earlier topics go by their weights.
/// </summary>
/// <param name="topic">What is being learnt.</param>
/// <param name="learnt">The weights so far.</param>
/// <param name="tags">The name of each answer to a question of tags.</param>
/// <param name="pupil">Hears each question that the labels answer, with the right option.</param>
internal sealed class Teacher(Topic topic, IJudge learnt, List<string> tags, Action<Question, int> pupil) : IJudge
{
    private const int NoOption = -1;

    public Lesson? Lesson { get; set; }

    public int Choose(Question question)
    {
        if (question.Topic != topic)
        {
            return learnt.Choose(question);
        }

        int right = RightOption(question, Lesson!);
        if (right != NoOption)
        {
            pupil(question, right);
        }

        return Math.Max(right, 0);
    }

    private static int Find(Question question, int answer, int? start = null)
    {
        for (int i = 0; i < question.Options.Length; i++)
        {
            if (question.Options[i].Answer == answer && (start is null || question.Options[i].Start == start))
            {
                return i;
            }
        }

        return NoOption;
    }

    private static int RightName(Question question, Lesson lesson)
    {
        Option usual = question.Options[0];
        var kind = new WordClass((ushort)usual.Answer);
        return lesson.NameEndingAt(usual.Start, question.Offset, kind) is Tagged name
            ? Find(question, Lesson.KindOf(name), name.Length > 0 ? name.Start : null)
            : NoOption;
    }

    private int RightOption(Question question, Lesson lesson) => topic switch
    {
        Topic.Cut or Topic.FastCut =>
            Find(question, (int)lesson.GapAt(question.Offset, (GapKind)question.Options[0].Answer)),
        Topic.Name => RightName(question, lesson),
        _ => lesson.TagOf(question.Options[0].Start, question.Offset) is string tag
            ? Find(question, tags.IndexOf(tag))
            : NoOption,
    };
}
