using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model;
using Ictclas.Model.Lexicons;
using Ictclas.UserWords;

namespace Ictclas.Tasks.Discovery;

/// <summary>
/// Finds a text's own words. The cascade judges each sentence alone; this adds what only the whole text shows: that
/// a string holds together wherever its parts occur, and has many different neighbours.
/// </summary>
internal sealed class Discoverer(LexicalAnalyzer analyzer, int capacity = 1_000_000)
{
    private const int WithinKnown = -1;
    private const int WithinNew = -2;

    // The weights of a string's merit, and the sum from which it is a word.
    private const double TermWeight = 0.75;
    private const double ProposalWeight = 0.5;
    private const double CohesionWeight = 1.5;
    private const double FreedomWeight = 0.25;
    private const double CountWeight = 0.25;
    private const double Threshold = 3.1;

    private const double MostFreedom = 2.5;
    private const double LeastFreedom = 0.6;
    private const int MostCount = 30;
    private const double UsuallyChosen = 0.75;
    private readonly GramCounts counts = new(capacity);

    // For each position: the number of the chosen word that starts there, or what kind of word it lies within.
    private readonly int[] words = new int[Sentence.Positions];
    private readonly char[] units = new char[Sentence.Positions];
    private readonly char[] folded = new char[Sentence.Positions];

    /// <summary>How many strings it is keeping count of.</summary>
    public int Size => counts.Count;

    public void Read(string line)
    {
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        analyzer.Pipeline.Run(line, lease.Work, tag: true, work => Observe(line, work));
    }

    /// <summary>The new words, the surest and commonest first.</summary>
    public NewWord[] Finish(int minimumCount)
    {
        counts.SumNeighbours();
        return
        [
            .. counts.Items
                .Where(item => item.Value.Count >= minimumCount && item.Key.Length is > 1 and < Gram.MaxLength)
                .Where(item => MendsMoreThanItBreaks(item.Value))
                .Select(item => (item.Key, item.Value, Merit: MeritOf(item.Key, item.Value)))
                .Where(item => item.Merit > 0 && !IsKnown(item.Key.ToString()))
                .OrderByDescending(item => item.Merit + Math.Log(item.Value.Count)).ThenBy(item => item.Key.Bits)
                .Select(item => new NewWord(item.Value.Written.ToString(), TagOf(item.Value), item.Value.Count)),
        ];
    }

    // An entry wins everywhere, even where its text is only a part of other words.
    private static bool MendsMoreThanItBreaks(GramCount count)
    {
        long mended = count.Aligned - count.Chosen + (count.Chosen / 8);
        return count.Aligned * 2 >= count.Count && count.Breaking <= mended;
    }

    private bool IsKnown(string word) =>
        analyzer.Pipeline.Knows(word) || analyzer.Pipeline.UserWords.TryFind(word, out UserEntry _);

    private string TagOf(GramCount count) => analyzer.Pipeline.Model.File.Manifest.Tags[count.Tag];

    // Above 0 for a word.
    private double MeritOf(Gram gram, GramCount count)
    {
        // Cohesion, at its weakest joint: how often the rarer side, where it occurs, is part of this string.
        long RarerSide(int cut) =>
            Math.Min(counts.CountOf(gram.First(cut)), counts.CountOf(gram.Last(gram.Length - cut)));

        double cohesion =
            (double)count.Count / Math.Max(Enumerable.Range(1, gram.Length - 1).Max(RarerSide), count.Count);
        double freedom = Math.Min(count.Entropy(count.Before), count.Entropy(count.After));
        double asRead = (count.Chosen + (TermWeight * count.AsTerm) - count.AsPhrase) / count.Aligned;
        double fromLayers = asRead + (ProposalWeight * count.Proposed / count.Count);
        double fromText = (CohesionWeight * cohesion) + (FreedomWeight * Math.Min(freedom, MostFreedom)) +
            (CountWeight * Math.Log(Math.Min(count.Count, MostCount)));
        double merit = fromLayers + fromText - Threshold;

        // A string that always has the same neighbour is a fragment, unless the cascade itself keeps choosing it.
        return count.Chosen >= UsuallyChosen * count.Count ? Math.Max(merit, double.Epsilon)
            : freedom >= LeastFreedom ? merit
            : 0;
    }

    private void Observe(string line, Workspace work)
    {
        Sentence sentence = work.Sentence;
        ReadOnlySpan<char> folding = EmbeddedModel.Alphabet.Folding;
        counts.MakeRoom();
        words[sentence.Length] = work.Path.Words.Count;
        for (int word = 0; word < work.Path.Words.Count; word++)
        {
            Edge edge = work.Lattice.Edges[work.Path.Words[word]];
            words.AsSpan(edge.Start..edge.End).Fill(edge.Source == Source.Dictionary ? WithinKnown : WithinNew);
            words[edge.Start] = word;
        }

        for (int i = 0; i < sentence.Length; i++)
        {
            Atom atom = sentence.Atoms[i];
            bool countable = atom.Kind == AtomKind.Han || atom.Code == Symbols.NameDot;
            units[i] = countable && atom.End == atom.Start + 1 ? line[atom.Start] : '\0';
            folded[i] = folding[units[i]];
        }

        CountStrings(work);
        CountCandidates(work);
    }

    private void CountStrings(Workspace work)
    {
        Sentence sentence = work.Sentence;
        for (int start = 0; start < sentence.Length; start++)
        {
            Gram gram = default, written = default;
            int limit = Math.Min(sentence.Reach[start], start + Gram.MaxLength);
            for (int end = start; end < limit && units[end] != '\0'; end++)
            {
                (gram, written) = (gram.Append(folded[end]), written.Append(units[end]));
                ref GramCount count = ref counts[gram];
                count.Written = count.Count == 0 ? written : count.Written;
                count.Count++;
                count.Breaking += words[start] == WithinKnown || words[end + 1] == WithinKnown ? 1 : 0;
                if (words[start] >= 0 && words[end + 1] >= 0)
                {
                    CountPieces(ref count, work, words[start], words[end + 1] - 1);
                }
            }
        }
    }

    private static void CountPieces(ref GramCount count, Workspace work, int first, int last)
    {
        count.Aligned++;
        count.AsTerm += first == last || Pieces.FormATerm(work, first, last) ? 1 : 0;
        count.AsPhrase += first < last && Pieces.FormAPhrase(work, first, last) ? 1 : 0;
        count.Tag = count.Aligned == 1 && count.Proposed == 0 ? Pieces.TagOf(work, first, last) : count.Tag;
    }

    private void CountCandidates(Workspace work)
    {
        var seen = new HashSet<(int, int)>();
        for (int index = work.Lattice.RoughCount; index < work.Lattice.Edges.Count; index++)
        {
            Edge edge = work.Lattice.Edges[index];
            if (edge.IsCompound || edge.Length > Gram.MaxLength || units.AsSpan(edge.Start..edge.End).Contains('\0'))
            {
                continue;
            }

            Gram spelling = folded[edge.Start..edge.End].Aggregate(default(Gram), (gram, unit) => gram.Append(unit));
            ref GramCount count = ref counts[spelling];
            count.Proposed += seen.Add((edge.Start, edge.End)) ? 1 : 0;
            if (work.Path.Words.Span.IndexOf(index) is int word and >= 0)
            {
                count.Chosen++;
                count.Vote(work.Path.Tags[word]);
            }
            else if (count.Chosen == 0 && count.Lead == 0 && edge.Class != WordClass.Other && edge.Live)
            {
                count.Tag = TagSet.TagOfName(edge.Class);
            }
        }
    }
}
