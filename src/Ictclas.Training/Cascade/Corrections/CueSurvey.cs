using Ictclas.Cascade.Corrections;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>Counts how often each cue goes with an error, to choose those that a tuned model will look at.</summary>
internal sealed class CueSurvey
{
    /// <summary>A general cue needs this many errors with one answer, in at least this share of its uses.</summary>
    private const int LeastErrors = 2;
    private const double LeastShare = 0.03;

    private readonly Tally<ulong> uses = new();
    private readonly Tally<(ulong Cue, int Answer)> errors = new();
    private readonly HashSet<ulong> particular = [];
    private readonly HashSet<ulong> openings = [];
    private readonly HashSet<(int Usual, int Answer)> confusions = [];

    public int Questions { get; private set; }

    public bool HasErrors => confusions.Count > 0;

    /// <summary>Whether the labels have anywhere corrected the one answer to the other.</summary>
    public bool Confuses(int usual, int answer) => confusions.Contains((usual, answer));

    public void Note(Question question, int right)
    {
        Option option = question.Options[right];
        Cues cues = question.Cues;
        Questions++;
        openings.Add(option.Opening);
        foreach (ulong cue in cues)
        {
            uses.Add(cue);
            if (right > 0)
            {
                errors.Add((cue, option.Answer));
            }
        }

        if (right > 0)
        {
            particular.Add(cues[0]);
            confusions.Add((question.Options[0].Answer, option.Answer));
        }
    }

    public IEnumerable<ulong> Choose()
    {
        IEnumerable<(ulong Cue, int Answer)> chosen =
            from error in errors.Items
            let isCommon = error.Value >= LeastErrors && error.Value >= LeastShare * uses[error.Key.Cue]
            where isCommon || particular.Contains(error.Key.Cue)
            select error.Key;
        return chosen.SelectMany(error => new[] { error.Cue, CueSet.For(error.Cue, error.Answer) }).Concat(openings);
    }
}
