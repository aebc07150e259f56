using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Discovery;

/// <summary>
/// Finds a text's own words. The cascade judges each sentence alone; this adds what only the whole text shows: that
/// a string holds together wherever its parts occur, and has many different neighbours.
/// </summary>
internal sealed class Discoverer(LexicalAnalyzer analyzer, int capacity = 1_000_000)
{
    private const int WithinKnown = -1;
    private const int WithinNew = -2;

    /// <summary>A string that the cascade chooses this often is listed whatever its merit.</summary>
    private const double UsuallyChosen = 0.75;

    // How often an entry may cut through other words: for each use that it joins, and for each that it leaves as it is.
    private const double BreaksForMend = 0.5;
    private const double BreaksForWhole = 0.125;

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
        analyzer.Pipeline.Run(line, lease.Work, Detail.Entities, work => Observe(line, work));
    }

    /// <summary>The new words, the surest and commonest first.</summary>
    public NewWord[] Finish(int minimumCount)
    {
        counts.SumNeighbours();
        IEnumerable<Finding> likely =
            from item in counts.Items
            where item.Value.Count >= minimumCount && item.Value.Aligned > 0 &&
                item.Key.Length is > 1 and < Gram.MaxLength
            let merit = Merit.Of(item.Key, item.Value, counts)
            where merit > 0 || item.Value.Chosen >= UsuallyChosen * item.Value.Count
            where !analyzer.Knows(item.Key.ToString())
            select new Finding(item.Key, item.Value, Math.Max(merit, 0));
        return
        [
            .. Harmless(likely, minimumCount)
                .OrderByDescending(word => word.Merit + Math.Log(word.Count.Count))
                .ThenBy(word => word.Gram.Bits)
                .Select(word => new NewWord(word.Count.Written.ToString(), TagOf(word.Count), word.Count.Count)),
        ];
    }

    // A dictionary's entry wins everywhere, even where its text is a part of other words, unless a longer entry is
    // there. So the longer are settled first.
    private static IEnumerable<Finding> Harmless(IEnumerable<Finding> likely, int minimumCount)
    {
        var covered = new Dictionary<Gram, long>();
        foreach (Finding word in likely.OrderByDescending(word => word.Gram.Length))
        {
            GramCount count = word.Count;
            long free = count.Count - covered.GetValueOrDefault(word.Gram);
            long broken = Math.Max(count.Breaking, free - count.Aligned);
            long mended = Math.Min(count.Aligned, free) - count.Whole;
            if (free < minimumCount || broken > (BreaksForMend * Math.Max(mended, 0)) + (BreaksForWhole * count.Whole))
            {
                continue;
            }

            yield return word;
            foreach (Gram part in word.Gram.Parts())
            {
                covered[part] = covered.GetValueOrDefault(part) + free;
            }
        }
    }

    private string TagOf(GramCount count) => analyzer.Model.File.Manifest.Tags[count.Tag];

    private void Observe(string line, Workspace work)
    {
        Sentence sentence = work.Sentence;
        ReadOnlySpan<char> folding = analyzer.Model.Spelling.Alphabet.Folding;
        counts.MakeRoom();
        counts.Characters += sentence.Length;
        words[sentence.Length] = work.Path.Count;
        for (int word = 0; word < work.Path.Count; word++)
        {
            Edge edge = work.EdgeOf(word);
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

    private void CountPieces(ref GramCount count, Workspace work, int first, int last)
    {
        count.Aligned++;
        if (first == last)
        {
            count.Whole++;
            count.Tag = count.Aligned == 1 && count.Proposed == 0 ? work.Tagger.Tags[first] : count.Tag;
            return;
        }

        var pieces = new Pieces(work, analyzer.Pipeline.Cascade.Model, first, last);
        count.PieceMerit += Merit.OfPieces(pieces);
        count.IsFamiliar |= pieces.Familiarity > 0;
        count.Tag = count.Aligned == 1 && count.Proposed == 0 ? pieces.Tag : count.Tag;
    }

    private void CountCandidates(Workspace work)
    {
        var seen = new HashSet<(int, int)>();
        for (int index = work.Lattice.RoughCount; index < work.Lattice.Edges.Length; index++)
        {
            Edge edge = work.Lattice[index];
            if (edge.IsCompound || edge.Length > Gram.MaxLength || units.AsSpan(edge.Start..edge.End).Contains('\0'))
            {
                continue;
            }

            Gram spelling = folded[edge.Start..edge.End].Aggregate(default(Gram), (gram, unit) => gram.Append(unit));
            ref GramCount count = ref counts[spelling];
            count.Proposed += seen.Add((edge.Start, edge.End)) ? 1 : 0;
            if (work.Path.Words.IndexOf(index) is int word and >= 0)
            {
                count.Chosen++;
                count.Vote(work.Tagger.Tags[word]);
            }
            else if (count.Chosen == 0 && count.Lead == 0 && edge.Class.IsName && work.Shortlist.Holds(index))
            {
                count.Tag = TagId.OfName(edge.Class);
            }
        }
    }

    private readonly record struct Finding(Gram Gram, GramCount Count, double Merit);
}
