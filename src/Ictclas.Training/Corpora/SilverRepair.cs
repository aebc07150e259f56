using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Corpora;

/// <summary>
/// Makes model-labelled text cut a string one way. Where a string is written both as one word and as two, a form that
/// no better text has, and that is well outvoted, is replaced by the other. Names are left as they are.
/// </summary>
internal sealed class SilverRepair
{
    private const double GoldVote = 10;
    private const double Majority = 3;

    /// <summary>
    /// A form that the files of labels have this often is no slip, and no number of silver's votes undoes it.
    /// </summary>
    private const int DeliberateUses = 3;

    // By spelling: the string whole, then cut after its first character, its second, and so on.
    private readonly Dictionary<string, Form?[]> forms = new(StringComparer.Ordinal);

    private SilverRepair(List<GoldLine> corpus)
    {
        foreach (GoldLine line in corpus)
        {
            foreach (Tagged word in line.Words.Where(word => word.Length > 1 && IsPlain(word)))
            {
                Form?[] known =
                    FormsOf(line, word.Start, word.End) ?? (forms[line.TextOf(word)] = new Form?[word.Length]);
                (known[0] ??= new Form()).Count(line, word.Tag, "");
            }
        }

        foreach (GoldLine line in corpus)
        {
            foreach ((Tagged left, Tagged right) in line.Words.Zip(line.Words.Skip(1)))
            {
                if (IsPlain(left) && IsPlain(right) && FormsOf(line, left.Start, right.End) is { } known)
                {
                    (known[left.Length] ??= new Form()).Count(line, left.Tag, right.Tag);
                }
            }
        }
    }

    public static void Run(List<GoldLine> corpus)
    {
        if (corpus.Exists(line => line.IsSilver))
        {
            corpus.FindAll(line => line.IsSilver).ForEach(new SilverRepair(corpus).Mend);
        }
    }

    private static bool IsPlain(Tagged word) => word.Tag is not ("nr" or "ns" or "nt" or "nz" or "nx" or "w");

    private static bool Outvotes(Form? other, Form own) =>
        other is not null && !own.IsVouchedFor &&
        (other.Votes >= Majority * own.Votes || other.LabelUses >= DeliberateUses);

    private static bool TouchesBracket(GoldLine line, int start, int end) =>
        line.Compounds.Exists(compound => compound.Start < end && start < compound.End);

    private Form?[]? FormsOf(GoldLine line, int start, int end) =>
        forms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(line.Text.AsSpan(start..end), out Form?[]? found)
            ? found
            : null;

    private void Mend(GoldLine line)
    {
        for (int i = 0; i < line.Words.Count; i++)
        {
            if (IsPlain(line.Words[i]) && !TryJoin(line, i))
            {
                TrySplit(line, i);
            }
        }
    }

    private bool TryJoin(GoldLine line, int index)
    {
        if (index + 1 == line.Words.Count || !IsPlain(line.Words[index + 1]))
        {
            return false;
        }

        (Tagged left, Tagged right) = (line.Words[index], line.Words[index + 1]);
        Form?[]? known = FormsOf(line, left.Start, right.End);
        bool isOutvoted = known?[left.Length] is Form own && Outvotes(known[0], own);
        if (!isOutvoted || TouchesBracket(line, left.Start, right.End))
        {
            return false;
        }

        line.Words[index] = new Tagged(left.Start, right.End, known![0]!.Tags.First);
        line.Words.RemoveAt(index + 1);
        return true;
    }

    private void TrySplit(GoldLine line, int index)
    {
        Tagged word = line.Words[index];
        if (FormsOf(line, word.Start, word.End) is not [Form own, ..] known)
        {
            return;
        }

        int cut = Array.FindIndex(known, 1, other => Outvotes(other, own));
        if (cut < 0 || TouchesBracket(line, word.Start, word.End))
        {
            return;
        }

        (string first, string second) = known[cut]!.Tags;
        line.Words[index] = new Tagged(word.Start, word.Start + cut, first);
        line.Words.Insert(index + 1, new Tagged(word.Start + cut, word.End, second));
    }

    /// <summary>One way to cut a string.</summary>
    private sealed class Form
    {
        private double lead;

        public double Votes { get; private set; }

        /// <summary>Whether gold or a file of labels has it.</summary>
        public bool IsVouchedFor { get; private set; }

        public int LabelUses { get; private set; }

        /// <summary>The majority's tags, by Boyer and Moore's vote.</summary>
        public (string First, string Second) Tags { get; private set; }

        public void Count(GoldLine line, string first, string second)
        {
            double vote = line.IsSilver ? 1 : GoldVote;
            Votes += vote;
            IsVouchedFor |= !line.IsSilver;
            LabelUses += line.Tier == Tier.Labels ? 1 : 0;
            lead += Tags == (first, second) ? vote : -vote;
            if (lead < 0)
            {
                (Tags, lead) = ((first, second), -lead);
            }
        }
    }
}
