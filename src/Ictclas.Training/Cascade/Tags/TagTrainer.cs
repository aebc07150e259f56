using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Tags;

/// <summary>Counts the part-of-speech HMM.</summary>
internal static class TagTrainer
{
    private const int RareWord = 12;
    private const int MaxOptions = 12;
    private const int Smoothing = 8;

    /// <summary>A tag that a word never had is an option if it is at least this likely.</summary>
    private const double Likely = 0.025;

    /// <summary>A tag that a word had less often than this is taken for a slip of the annotators.</summary>
    private const double Slip = 0.012;

    public static void Train(Fold fold, TermIndex termIndex, TagCounts counts, int symbols)
    {
        double[] priors = CountTransitions(fold, counts.Tags);
        double[,] novel = CountNovelTags(fold, counts);
        var options = new List<TagOption> { default };
        for (int id = WordId.First; id < termIndex.Count; id++)
        {
            if (counts[id] is not [(TagId main, _), ..] seen)
            {
                continue;
            }

            bool isFullName = fold.Entries[id].Surname > 0;
            double[] weights = [.. Enumerable.Range(0, counts.Tags).Select(tag => isFullName ? 0 : novel[main, tag])];
            Array.ForEach(seen, tag => weights[tag.Tag] += tag.Count);
            double total = weights.Sum();

            bool IsOption(int tag) => tag == main || weights[tag] >= (weights[tag] >= 1 ? Slip : Likely) * total;

            // Bayes: p(word | tag) is p(tag | word) / p(tag), times a constant of the word's.
            short CostOf(int tag) =>
                Costs.ToShort(Costs.Exact(weights[tag] / weights[main] * priors[main] / priors[tag]));

            IEnumerable<int> ranked =
                Enumerable.Range(0, counts.Tags).Where(IsOption).OrderByDescending(tag => weights[tag]);
            int[] tags = [.. ranked.Take(MaxOptions)];
            (fold.Entries[id].FirstTag, fold.Entries[id].TagCount) = (options.Count, (byte)tags.Length);
            options.AddRange(tags.Select(tag => new TagOption((short)tag, CostOf(tag))));
        }

        fold.Sections.Set<TagOption>(TagModel.OptionSection, [.. options]);
        GuesserTrainer.Train(fold, termIndex, counts, priors, symbols);
    }

    // Returns p(tag).
    private static double[] CountTransitions(Fold fold, int tags)
    {
        int size = tags + 1;
        double[] pairs = new double[size * size], totals = new double[size];
        foreach (Sample sample in fold.Samples)
        {
            int previous = tags;
            foreach (int tag in sample.Words.Select(word => (int)word.Tag).Append(tags))
            {
                pairs[(previous * size) + tag] += sample.Weight;
                totals[previous] += sample.Weight;
                previous = tag;
            }
        }

        double all = totals.Sum() + size;
        double[] priors = [.. totals.Select(total => (total + 1) / all)];
        short CostOf(double count, int step) =>
            (short)Costs.Of((count + (Smoothing * priors[step % size])) / (totals[step / size] + Smoothing));

        fold.Sections.Set<short>(TagModel.TransitionSection, [.. pairs.Select(CostOf)]);
        return priors;
    }

    // By leaving one out: how often a rare word with some main tag takes, for the first time, each other tag.
    private static double[,] CountNovelTags(Fold fold, TagCounts counts)
    {
        double[,] novel = new double[counts.Tags, counts.Tags];
        double[] trials = new double[counts.Tags];
        for (int id = WordId.First; id < fold.Entries.Length; id++)
        {
            if (fold.Counts[id] is >= 2 and <= RareWord && counts[id] is [(TagId main, _), .. var others])
            {
                trials[main]++;
                foreach ((TagId tag, double count) in others.Where(other => other.Count <= 1))
                {
                    novel[main, tag] += count;
                    novel[tag, main] += fold.Counts[id] == 2 ? 1 : 0;
                }
            }
        }

        for (int main = 0; main < counts.Tags; main++)
        {
            for (int tag = 0; tag < counts.Tags; tag++)
            {
                novel[main, tag] /= trials[main] + 10;
            }
        }

        return novel;
    }
}
