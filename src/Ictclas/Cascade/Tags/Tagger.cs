using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>Layer 9: Viterbi over the tags that each chosen word may take (Liu §2).</summary>
internal sealed class Tagger
{
    private const int MaxOptions = 8;

    /// <summary>An option that is this much dearer than the word's best is not worth a column of transitions.</summary>
    private const int Beam = 6 * Cost.PerNat;

    private readonly TagFeatures features = new();
    private readonly ulong[] keys = new ulong[Sentence.MaxAtoms * TagFeatures.Most];
    private readonly Doubt[] doubts = new Doubt[Sentence.Positions];
    private readonly LaneCosts[] laneCosts = new LaneCosts[Sentence.Positions];
    private readonly int[] guesses = new int[TagSet.MaxTags];
    private readonly Cell[] cells = new Cell[(Sentence.MaxAtoms + 2) * MaxOptions];

    /// <summary>The features of a word of the path that was last tagged.</summary>
    public ReadOnlySpan<ulong> FeaturesOf(int index, Sentence sentence, Lattice lattice, WordPath path) =>
        features.Extract(index, lattice.Edges[path.Words[index]], sentence, lattice, keys);

    public void Tag<TWeights>(TagModel model, Lexicon lexicon, ref TWeights weights, Sentence sentence, Lattice lattice, WordPath path)
        where TWeights : struct, ITagWeights
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        Span<Doubt> open = Settle(sentence, lattice, path, entries);
        if (TWeights.UsesContext)
        {
            features.Load(path, sentence, lattice, entries);
            int count = 0;
            foreach (ref Doubt doubt in open)
            {
                count += features.Extract(doubt.Word, lattice.Edges[path.Words[doubt.Word]], sentence, lattice, keys.AsSpan(count)).Length;
                doubt = new Doubt(doubt.Word, count);
                model.Options.Prefetch(entries[lattice.Edges[path.Words[doubt.Word]].Word].FirstTag);
            }

            weights.Sum(open, keys.AsSpan(0, count), laneCosts);
        }

        // A settled word cuts the search in two, so each run of doubts is searched alone.
        ReadOnlySpan<short> transitions = weights.Transitions;
        int boundary = model.Count;
        for (int next = 0; next < open.Length;)
        {
            int word = open[next].Word, start = word, previous = 0, first = 1;
            cells[0] = new Cell { Tag = word > 0 ? path.Tags[word - 1] : boundary };
            for (; next < open.Length && open[next].Word == word; next++, word++)
            {
                Span<Cell> column = cells.AsSpan(first, MaxOptions);
                int count = Options(model, ref weights, laneCosts[next], lattice.Edges[path.Words[word]], sentence, lexicon, column);
                Step(transitions, boundary + 1, previous, first, column[..count]);
                (previous, first) = (first, first + count);
            }

            cells[first] = new Cell { Tag = word < path.Words.Count ? path.Tags[word] : boundary };
            Step(transitions, boundary + 1, previous, first, cells.AsSpan(first, 1));
            for (int cell = cells[first].Back; word > start; cell = cells[cell].Back)
            {
                path.Tags[--word] = (byte)cells[cell].Tag;
            }
        }
    }

    // Tags the words that leave nothing to choose, and returns the others.
    private Span<Doubt> Settle(Sentence sentence, Lattice lattice, WordPath path, ReadOnlySpan<WordEntry> entries)
    {
        Span<int> words = path.Words.Span;
        int count = 0;
        for (int i = 0, user = 0; i < words.Length; i++)
        {
            int only = OnlyTag(sentence, lattice.Edges[words[i]], entries, ref user);
            path.Tags[i] = (byte)only;
            doubts[count] = new Doubt(i, 0);
            count += Branchless.Count(only < 0);
        }

        return doubts.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(ReadOnlySpan<short> transitions, int tags, int previous, int first, Span<Cell> column)
    {
        foreach (ref Cell cell in column)
        {
            long best = (long)Cost.Infinite << 33;
            for (int back = previous; back < first; back++)
            {
                best = Branchless.Min(best, ((long)(cells[back].Total + transitions[(cells[back].Tag * tags) + cell.Tag]) << 32) | (uint)back);
            }

            cell.Total += (int)(best >> 32);
            cell.Back = (int)best;
        }
    }

    // The tag that leaves nothing to choose, or −1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OnlyTag(Sentence sentence, in Edge edge, ReadOnlySpan<WordEntry> entries, ref int user)
    {
        if (edge.Source == Source.User && sentence.Fixed[user++].Tag is string own)
        {
            int name = TagSet.NameClassOf(own), standard = TagSet.IndexOf(own);
            return name != WordClass.None ? TagSet.TagOfName(name) : standard is >= 0 and < TagSet.CorpusTags ? standard : TagSet.Noun;
        }

        return edge.Word < WordClass.Count ? TagOfClass(edge) : Branchless.Select(entries[edge.Word].TagCount == 1, entries[edge.Word].MainTag - 1, -1);
    }

    /// <summary>The tag that an edge's class fixes, or −1.</summary>
    public static int TagOfClass(in Edge edge) => edge.Word switch
    {
        WordClass.Number => TagSet.Number,
        WordClass.Time => TagSet.Time,
        WordClass.Letters => TagSet.Foreign,
        WordClass.Mark => TagSet.Punctuation,
        WordClass.Person when edge.Source == Source.Person => TagSet.Person,
        _ => -1,
    };

    private int Options<TWeights>(TagModel model, ref TWeights weights, in LaneCosts learnt, in Edge edge, Sentence sentence, Lexicon lexicon, Span<Cell> column)
        where TWeights : struct, ITagWeights
    {
        if (!TWeights.UsesContext && edge.Word < WordClass.Count && WordClass.IsName(edge.Class))
        {
            column[0] = new Cell { Tag = TagSet.TagOfName(edge.Class) };
            return 1;
        }

        ReadOnlySpan<byte> lanes = weights.Lanes;
        ref readonly WordEntry entry = ref lexicon.Entries[edge.Word];
        int count = 0;
        if (entry.TagCount > 0)
        {
            foreach (TagOption option in model.Options.Span.Slice(entry.FirstTag, entry.TagCount))
            {
                Insert(column, ref count, option.Tag, option.Cost + (TWeights.UsesContext ? learnt[lanes[option.Tag]] : 0));
            }
        }
        else
        {
            int listing = lexicon.ListingOf(lexicon.Find(sentence.Atoms.AsSpan(edge.Start..edge.End)));
            int wordClass = edge.Word < WordClass.Count ? edge.Word : WordClass.Other;
            model.Guess(TagModel.GuessRowsOf(wordClass, edge.Length, listing, sentence.CodeAt(edge.Start), sentence.CodeAt(edge.End - 1)), guesses);
            for (int tag = 0; tag < model.Count; tag++)
            {
                Insert(column, ref count, tag, guesses[tag] + (TWeights.UsesContext ? learnt[lanes[tag]] : 0));
            }
        }

        while (column[count - 1].Total > column[0].Total + Beam)
        {
            count--;
        }

        return count;
    }

    // Keeps the cheapest options in order.
    private static void Insert(Span<Cell> column, ref int count, int tag, int cost)
    {
        if (count > 0 && (cost > column[0].Total + Beam || (count == MaxOptions && cost >= column[MaxOptions - 1].Total)))
        {
            return;
        }

        int slot = count < MaxOptions ? count++ : MaxOptions - 1;
        for (; slot > 0 && column[slot - 1].Total > cost; slot--)
        {
            column[slot] = column[slot - 1];
        }

        column[slot] = new Cell { Tag = tag, Total = cost };
    }

    private struct Cell
    {
        public int Tag;
        public int Total;
        public int Back;
    }
}
