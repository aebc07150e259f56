using System.Runtime.InteropServices;
using Ictclas.Cascade.Corrections;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>Counts how often each cue goes with an error, to choose those that a tuned model will look at.</summary>
internal sealed class CueSurvey
{
    /// <summary>A general cue needs this many errors with one answer, in at least this share of its uses.</summary>
    private const int LeastErrors = 2;
    private const double LeastShare = 0.06;

    /// <summary>A cue with errors in this share of its uses is a rule, whatever else explains them.</summary>
    private const double ShareOfRule = 0.75;

    /// <summary>In place of a correction, where the cascade was right.</summary>
    private const int NoCorrection = -1;

    // By the number of the question.
    private readonly List<int> corrections = [];

    // The numbers of the questions that have each cue.
    private readonly Dictionary<ulong, List<int>> uses = [];
    private readonly HashSet<Doubt> particular = [];
    private readonly HashSet<ulong> openings = [];
    private readonly HashSet<(int Usual, int Answer)> confusions = [];

    public int Questions => corrections.Count;

    public bool HasErrors => confusions.Count > 0;

    /// <summary>Whether the labels have anywhere corrected the one answer to the other.</summary>
    public bool Confuses(int usual, int answer) => confusions.Contains((usual, answer));

    public void Note(Question question, int right)
    {
        Option option = question.Options[right];
        Cues cues = question.Cues;
        foreach (ulong cue in cues)
        {
            (CollectionsMarshal.GetValueRefOrAddDefault(uses, cue, out _) ??= []).Add(Questions);
        }

        corrections.Add(right > 0 ? option.Answer : NoCorrection);
        openings.Add(option.Opening);
        if (right > 0)
        {
            particular.Add(new Doubt(cues[0], option.Answer));
            confusions.Add((question.Options[0].Answer, option.Answer));
        }
    }

    public IEnumerable<ulong> Choose() => particular.Union(ChooseGeneral())
        .SelectMany(doubt => new[] { doubt.Cue, CueSet.For(doubt.Cue, doubt.Answer) })
        .Concat(openings);

    // Every cue costs time wherever it is met. So the surest are taken first, and each of the others is judged only by
    // the questions that those leave.
    private IEnumerable<Doubt> ChooseGeneral()
    {
        IEnumerable<(Doubt, double)> surestFirst =
            from use in uses
            from errors in use.Value.CountBy(question => corrections[question])
            where errors.Key != NoCorrection && errors.Value >= LeastErrors
            let share = (double)errors.Value / use.Value.Count
            orderby share descending, use.Key, errors.Key
            select (new Doubt(use.Key, errors.Key), share);
        var raised = new HashSet<(int Question, int Answer)>();
        foreach ((Doubt doubt, double share) in surestFirst)
        {
            List<int> left = uses[doubt.Cue].FindAll(question => !raised.Contains((question, doubt.Answer)));
            int errors = left.Count(question => corrections[question] == doubt.Answer);
            if (share >= ShareOfRule || (errors >= LeastErrors && errors >= LeastShare * left.Count))
            {
                raised.UnionWith(left.Select(question => (question, doubt.Answer)));
                yield return doubt;
            }
        }
    }

    /// <summary>A cue, and the answer that is worth weighing where it is met.</summary>
    private readonly record struct Doubt(ulong Cue, int Answer);
}
