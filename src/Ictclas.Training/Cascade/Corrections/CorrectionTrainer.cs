using Ictclas.Cascade;
using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// Learns a <see cref="CorrectionModel"/> a topic at a time, each from what the ones before it leave.
/// </summary>
internal sealed class CorrectionTrainer(LexicalModel start, List<Lesson> lessons, CancellationToken cancellation)
{
    /// <summary>
    /// About this many questions that no cue raises are learnt from too, to show what is usually right.
    /// </summary>
    private const double MostUndoubted = 30_000;

    private readonly ModelTables tables = start.Tables;
    private readonly TunedState state = new(start.File.Sections, start.Tables.Corrections);
    private readonly TextWorkspace work = new();

    public Sections Run(Action<double> report)
    {
        AddWords();
        AddTags();
        Topic[] topics = [.. Enum.GetValues<Topic>().Where(topic => topic != Topic.FastCut || tables.Gaps is not null)];
        foreach (Topic topic in topics)
        {
            report((1.0 + (int)topic) / (topics.Length + 1));
            Learn(topic);
        }

        return state.Write();
    }

    private void Learn(Topic topic)
    {
        var survey = new CueSurvey();
        Teach(topic, CueSet.All, hidesWords: false, survey.Note);
        if (!survey.HasErrors && state.Cues[(int)topic].Count == 0)
        {
            return;
        }

        state.Cues[(int)topic].UnionWith(survey.Choose());
        CueSet doubtful = tables.CorrectionsIn(state.Write()).Cues[(int)topic]!.Value;
        var learner = new OptionLearner(state.Weights, topic == Topic.Name ? Pace.OfNames : Pace.Usual);
        int every = (int)Math.Ceiling(survey.Questions / MostUndoubted), undoubted = 0;
        Teach(topic, CueSet.All, hidesWords: true, (question, right) =>
        {
            bool isDoubted = doubtful.HasAny(question.Cues);
            bool IsWeighed(Option option) => (option.Opening == 0 || doubtful.Has(option.Opening)) && (isDoubted
                ? doubtful.Among(question.Cues).Offer(option.Answer)
                : survey.Confuses(question.Options[0].Answer, option.Answer));

            if (isDoubted || undoubted++ % every == 0)
            {
                IEnumerable<int> all = Enumerable.Range(0, question.Options.Length);
                learner.AddLesson(question, right, all.Where(i => i == 0 || IsWeighed(question.Options[i])));
            }
        });
        Teach(topic, doubtful, hidesWords: false, learner.AddTrial);
        learner.Finish(cancellation);
    }

    // Analyzes every lesson with the corrections so far, and the labels' own answers for one topic.
    private void Teach(Topic topic, CueSet doubtful, bool hidesWords, Action<Question, int> pupil)
    {
        CorrectionModel soFar = tables.CorrectionsIn(state.Write());
        var teacher = new Teacher(topic, soFar.Judge!, [.. start.File.Manifest.Tags, .. state.OwnTags], pupil);
        CueSet?[] cues = [.. soFar.Cues.Select((own, i) => i < (int)topic ? own : i == (int)topic ? doubtful : null)];
        bool isOfCuts = topic is Topic.Cut or Topic.FastCut;
        soFar = soFar with { Cues = cues, Judge = teacher, CutTopic = isOfCuts ? topic : Topic.Cut };
        LayerCascade cascade =
            topic == Topic.FastCut ? CascadePlan.Fast(tables) : CascadePlan.For(tables, Layers.All, NBest.Usual);
        foreach ((int index, Lesson lesson) in lessons.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            if (isOfCuts || (topic == Topic.Name ? lesson.Line.MarksNames : lesson.Line.MarksTags))
            {
                LabelledWords words = soFar.Words with { Hidden = hidesWords && isOfCuts ? FoldBitOf(index) : 0 };
                var pipeline = new Pipeline(cascade with { Corrections = soFar with { Words = words } });
                teacher.Lesson = lesson;
                pipeline.Run(lesson.Text, work, isOfCuts ? Detail.Words : Detail.Entities);
            }
        }
    }

    // The folds are stretches, so that the words of one document are new together.
    private int FoldBitOf(int lesson) => 1 << (int)((long)lesson * LabelledWords.Folds / lessons.Count);

    private void AddWords()
    {
        var atoms = new Buffer<Atom>();
        foreach ((int index, Lesson lesson) in lessons.Index())
        {
            foreach (Tagged word in lesson.Line.MarksWords ? lesson.Words : lesson.Names)
            {
                atoms.Clear();
                tables.Atomizer.Split(lesson.Text.AsSpan(word.Start..word.End), atoms);
                AddWord(atoms.Count <= LabelledWords.Longest ? atoms.Span : [], FoldBitOf(index));
            }
        }
    }

    private void AddWord(ReadOnlySpan<Atom> atoms, int fold)
    {
        ulong key = 0;
        for (int i = 0; i < atoms.Length; i++)
        {
            key = PerfectHash.Append(key, atoms[i].Code);
            if (i > 0)
            {
                state.Words[key] =
                    state.Words.GetValueOrDefault(key) | (i == atoms.Length - 1 ? fold : LabelledWords.GoesOn);
            }
        }
    }

    private void AddTags()
    {
        HashSet<string> known =
            ["", TagSet.Url, TagSet.Email, TagSet.Emoji, .. start.File.Manifest.Tags, .. state.OwnTags];
        foreach (Lesson lesson in lessons)
        {
            state.OwnTags.AddRange(lesson.Words.Select(word => word.Tag).Where(known.Add));
            if (tables.Tags.Count + state.OwnTags.Count > TagSet.MaxTags)
            {
                string cause = $"the tag '{state.OwnTags[^1]}' is past the limit of {TagSet.MaxTags} different tags";
                throw new InputException(lesson.Habits.File.Name, lesson.Line.Line, cause);
            }
        }
    }
}
