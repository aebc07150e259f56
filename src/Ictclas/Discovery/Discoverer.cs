using Ictclas.Atoms;
using Ictclas.Dictionaries;
using Ictclas.Engine;
using Ictclas.Lattices;
using Ictclas.Lexicons;

namespace Ictclas.Discovery;

/// <summary>
/// Finds a text's own words. The cascade judges each sentence alone; this adds what only the whole text shows: that
/// a string holds together wherever its parts occur, and has many different neighbours.
/// </summary>
internal sealed class Discoverer(Pipeline pipeline, int capacity = 1_000_000)
{
    private readonly GramCounts counts = new(capacity);
    private readonly bool[] cuts = new bool[Sentence.Positions];
    private readonly char[] units = new char[Sentence.Positions];
    private readonly char[] folded = new char[Sentence.Positions];
    private TextWorkspace text = new();
    private long characters;

    /// <summary>How many strings it is keeping count of.</summary>
    public int Size => counts.Count;

    public void Read(string line)
    {
        pipeline.Run(line, text, tag: true, work => Observe(line, work));
        text = text.Longest > TextWorkspace.LongestKept ? new TextWorkspace() : text;
    }

    /// <summary>The new words, the surest and commonest first.</summary>
    public NewWord[] Finish(int minimumCount)
    {
        counts.SumNeighbours();
        return
        [
            .. counts.Items.Where(item => item.Value.Count >= minimumCount && item.Key.Length is > 1 and < Gram.MaxLength && item.Value.Proposed > 0)
                .Select(item => (item.Key, item.Value, Odds: OddsOf(item.Key, item.Value)))
                .Where(item => item.Odds > 0 && !IsKnown(item.Key.ToString()))
                .OrderByDescending(item => item.Odds + Math.Log(item.Value.Count)).ThenBy(item => item.Key.Bits)
                .Select(item => new NewWord(item.Value.Written.ToString(), TagOf(item.Value), item.Value.Count)),
        ];
    }

    private bool IsKnown(string word) => pipeline.Knows(word) || pipeline.UserWords.TryFind(word, out UserEntry _);

    private string TagOf(GramCount count) => pipeline.Model.File.Manifest.Tags[count.Tag];

    private double OddsOf(Gram gram, GramCount count)
    {
        double chosen = (double)count.Chosen / count.Count, proposed = (double)count.Proposed / count.Count, aligned = (double)count.Aligned / count.Count;
        double freedom = Math.Min(count.Entropy(count.Before), count.Entropy(count.After));

        // At its weakest joint: the pointwise mutual information of the two sides.
        double cohesion = Enumerable.Range(1, gram.Length - 1).Min(cut =>
            Math.Log((double)count.Count * characters / Math.Max(counts.CountOf(gram.First(cut)), count.Count) / Math.Max(counts.CountOf(gram.Last(gram.Length - cut)), count.Count)));
        if (Tune.Get("Dump", 0) == 1)
        {
            Console.WriteLine($"{gram} {count.Count} {chosen:F2} {proposed:F2} {aligned:F2} {freedom:F2} {cohesion:F2} {TagOf(count)} {IsKnown(gram.ToString())}");
        }

        return (3 * chosen) + proposed + (4 * aligned) + (1.2 * Math.Min(freedom, 2)) + (0.4 * Math.Min(cohesion, 6)) - 8;
    }

    private void Observe(string line, Workspace work)
    {
        Sentence sentence = work.Sentence;
        ReadOnlySpan<char> folding = LexicalModel.Default.Tables.Alphabet.Folding;
        counts.MakeRoom();
        Array.Clear(cuts);
        foreach (int edge in work.Path.Words.Span)
        {
            cuts[work.Lattice.Edges[edge].Start] = cuts[work.Lattice.Edges[edge].End] = true;
        }

        for (int i = 0; i < sentence.Length; i++)
        {
            Atom atom = sentence.Atoms[i];
            units[i] = (atom.Kind == AtomKind.Han || atom.Code == Symbols.NameDot) && atom.End == atom.Start + 1 ? line[atom.Start] : '\0';
            folded[i] = folding[units[i]];
        }

        CountStrings(sentence);
        CountCandidates(work);
    }

    private void CountStrings(Sentence sentence)
    {
        for (int start = 0; start < sentence.Length; start++)
        {
            Gram gram = default, written = default;
            characters += units[start] != '\0' ? 1 : 0;
            for (int end = start; end < Math.Min(sentence.Reach[start], start + Gram.MaxLength) && units[end] != '\0'; end++)
            {
                (gram, written) = (gram.Append(folded[end]), written.Append(units[end]));
                ref GramCount count = ref counts[gram];
                count.Written = count.Count == 0 ? written : count.Written;
                count.Count += count.Count < int.MaxValue ? 1 : 0;
                count.Aligned += cuts[start] && cuts[end + 1] && count.Count < int.MaxValue ? 1 : 0;
            }
        }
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

            ref GramCount count = ref counts[folded[edge.Start..edge.End].Aggregate(default(Gram), (gram, unit) => gram.Append(unit))];
            count.Proposed += seen.Add((edge.Start, edge.End)) ? 1 : 0;
            if (work.Path.Words.Span.IndexOf(index) is int word and >= 0)
            {
                count.Chosen++;
                count.Vote(work.Path.Tags[word]);
            }
            else if (count.Chosen == 0 && count.Lead == 0 && edge.Class != WordClass.Other && edge.Live)
            {
                count.Tag = Tags.TagSet.TagOfName(edge.Class);
            }
        }
    }
}
