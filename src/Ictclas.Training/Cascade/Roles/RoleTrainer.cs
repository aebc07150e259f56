using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>Counts one role layer from the corpus and the name lists.</summary>
internal sealed class RoleTrainer
{
    /// <summary>However long a list is, it weighs as much as this many names of the corpus.</summary>
    private const double ListWeight = 2500;

    /// <summary>Silver knows more kinds of name than gold does, so it counts for more here than elsewhere.</summary>
    private const double SilverWeight = 0.5;

    private readonly List<(Sample Sample, RoleStep[] Steps)> sentences;
    private readonly RoleCounts listed;
    private readonly RoleCosts[] patterns;
    private readonly RoleSet set;

    public RoleTrainer(RoleSet set, NameOrigins origins, Fold[] folds, Fold whole)
    {
        this.set = set;
        var converter = new RoleConverter(origins, set);
        sentences = [.. whole.Samples.Select(sample => (sample, converter.Convert(sample, folds[sample.Fold])))];
        listed = new RoleCounts(whole.Entries.Length);
        List<int[]> names = [.. sentences.SelectMany(sentence => NamesIn(sentence.Steps))];
        foreach (List<ListedName> list in origins.Lists.Where(list => list[0].Name.Origin.Layer == set))
        {
            foreach (RoleStep[] steps in list.Select(name => converter.Convert(name, whole)))
            {
                listed.Add(steps, Math.Min(0.5, ListWeight / list.Count));
                names.AddRange(NamesIn(steps));
            }
        }

        patterns = PatternBuilder.Build(set, names);
    }

    /// <summary>Writes each trainer's layer into the fold.</summary>
    public static void Write(RoleTrainer[] trainers, Fold fold, TermIndex termIndex)
    {
        byte[] emissions = new byte[termIndex.Count * RoleSet.All.Length * RoleId.Count];
        var estimator = new EmissionEstimator(fold, termIndex);
        foreach (RoleTrainer trainer in trainers)
        {
            RoleCounts counts = trainer.listed.Copy();
            foreach ((Sample sample, RoleStep[] steps) in trainer.sentences.Where(item => fold.Sees(item.Sample.Fold)))
            {
                counts.AddSentence(steps, sample.IsSilver ? SilverWeight : 1);
            }

            estimator.Write(trainer.set, counts, emissions);
            RoleTransitions transitions = trainer.Estimate(counts.Transitions);
            fold.Sections.Set<RoleTransitions>(RoleModel.TransitionSection(trainer.set), [transitions]);
            fold.Sections.Set<RoleCosts>(RoleModel.PatternSection(trainer.set), trainer.patterns);
        }

        fold.Sections.Set<byte>(RoleModel.EmissionSection, emissions);
    }

    private bool Has(int role, RoleTraits traits) =>
        role == RoleCounts.Boundary || set.Roles[role].Is(traits);

    private IEnumerable<int[]> NamesIn(RoleStep[] steps)
    {
        for (int start = 0, end = 0; end < steps.Length; end++)
        {
            if (Has(steps[end].Role, RoleTraits.Final))
            {
                yield return [.. steps[start..(end + 1)].Select(step => (int)step.Role)];
            }

            start = Has(steps[end].Role, RoleTraits.Final | RoleTraits.Outside) ? end + 1 : start;
        }
    }

    // Zhang 2002, E7. A step that was never counted is possible only if the patterns allow it.
    private RoleTransitions Estimate(double[,] counts)
    {
        const int Boundary = RoleCounts.Boundary;
        bool Closed(int role) => Has(role, RoleTraits.Final | RoleTraits.Outside);
        bool Opens(int role) => role < Boundary && patterns[0][role] != 0;
        bool Allowed(int from, int to) => Closed(from)
            ? Has(to, RoleTraits.Outside) || Opens(to)
            : to < Boundary && Array.Exists(patterns, row => row[from] != 0 && patterns[row[from]][to] != 0);

        RoleTransitions result = default;
        double[] openings = new double[RoleId.Count];
        for (int from = 0; from <= Boundary; from++)
        {
            double[] row =
                [.. Enumerable.Range(0, Boundary + 1).Select(to => Allowed(from, to) ? counts[from, to] + 0.05 : 0)];
            double total = row.Sum() + 1e-9;
            for (int to = 0; to < Boundary; to++)
            {
                openings[to] += Closed(from) && Opens(to) ? row[to] : 0;
                ref RoleCosts leaving = ref from == Boundary ? ref result.Begin : ref result.Forward[from];
                leaving[to] = Costs.Of(row[to] / total);
            }

            if (from < Boundary)
            {
                result.End[from] = Costs.Of(row[Boundary] / total);
            }
        }

        for (int role = 0; role < RoleId.Count; role++)
        {
            result.Opening[role] = Costs.Of(openings[role] / (openings.Sum() + 1e-9));
            for (int previous = 0; previous < RoleId.Count; previous++)
            {
                result.Backward[role][previous] = result.Forward[previous][role];
            }
        }

        return result;
    }
}
