using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>
/// Zhang's E6, smoothed after Witten and Bell. The chance of a word that is new to a role is shared out by groups:
/// words of the same tag and length, and, for the word that ends a place or organization, of the same last character.
/// </summary>
internal sealed class EmissionEstimator
{
    private const double UnseenGroup = 0.05;
    private const double TagShare = 0.3;
    private const double EndingShare = 0.7;

    private readonly Fold fold;
    private readonly Term[] terms;
    private readonly Grouping byTag;
    private readonly Grouping byEnding;

    public EmissionEstimator(Fold fold, TermIndex termIndex)
    {
        this.fold = fold;
        terms = termIndex.Terms;
        int TagOf(int id) => (fold.Entries[id].MainTag.Code * 2) + Math.Sign(fold.Entries[id].Surname);

        byTag = new Grouping(fold, id => (TagOf(id) * 8) + LengthOf(id));
        byEnding = new Grouping(fold, id => (terms[id].Key[^1] * 2) + Math.Sign(terms[id].Key.Length - 1));
    }

    public void Write(RoleSet set, RoleCounts counts, byte[] emissions)
    {
        for (int role = 0; role < RoleId.Count; role++)
        {
            double[] seen =
                [.. fold.Entries.Select((entry, id) => entry.Class != WordClass.None ? counts.Emissions[id, role] : 0)];
            RoleTraits traits = set.Roles[role].Traits;
            bool outside = traits.HasFlag(RoleTraits.Outside);
            bool hasHeads = set == RoleSet.Place || set == RoleSet.Organization;
            bool head = hasHeads && traits.HasFlag(RoleTraits.Final) && set.Roles[role].Letter != 'W';
            int lengths = 0;
            for (int id = WordId.First; id < terms.Length; id++)
            {
                lengths |= seen[id] > 0 ? 1 << LengthOf(id) : 0;
            }

            double total = seen.Sum(), novelty = seen.Sum(count => Math.Min(count, 1)) + 1;
            double[] tagShares = byTag.Shares(seen, UnseenGroup);
            double[] endingShares = head ? byEnding.Shares(seen, 0) : tagShares;
            for (int id = 0; id < terms.Length; id++)
            {
                bool fits =
                    id >= WordId.First && terms[id].Kind == AtomKind.Han && (lengths >> LengthOf(id) & 1) != 0;
                double novel = outside || fits ? (TagShare * tagShares[id]) + (EndingShare * endingShares[id]) : 0;
                double cost = Costs.Exact((seen[id] + (novelty * novel)) / (total + novelty));
                int index = (RoleModel.RowOf(id, set.Index) * RoleId.Count) + role;
                emissions[index] = byte.CreateSaturating(Math.Round(cost / RoleModel.EmissionUnit));
            }
        }
    }

    private int LengthOf(int id) => Math.Min(terms[id].Key.Length, 4);

    private sealed class Grouping
    {
        private readonly int[] groups;
        private readonly double[] withinGroup;
        private readonly int count;

        public Grouping(Fold fold, Func<int, int> keyOf)
        {
            var numbers = new Dictionary<int, int>();
            int Number(int key) => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];

            // Each class token is a group of its own.
            int GroupOf(int id) => Number(new WordId(id).IsClassToken ? ~id : keyOf(id));
            groups = [.. Enumerable.Range(0, fold.Entries.Length).Select(GroupOf)];
            count = numbers.Count;
            double WeightOf(double seen, int id) => fold.Entries[id].Class.IsNone ? 0 : Math.Sqrt(seen + 0.3);
            withinGroup = [.. fold.Counts.Select(WeightOf)];
            double[] totals = Sum(withinGroup);
            withinGroup = [.. withinGroup.Select((weight, id) => weight > 0 ? weight / totals[groups[id]] : 0)];
        }

        // p(word), where a group is as likely as it has different words in the role.
        public double[] Shares(double[] seen, double floor)
        {
            double[] types = Sum([.. seen.Select(times => Math.Min(times, 1))]);
            double total = types.Sum() + (floor * count) + 1e-9;
            return [.. withinGroup.Select((share, id) => share * (types[groups[id]] + floor) / total)];
        }

        private double[] Sum(double[] values)
        {
            double[] sums = new double[count];
            for (int id = 0; id < values.Length; id++)
            {
                sums[groups[id]] += values[id];
            }

            return sums;
        }
    }
}
