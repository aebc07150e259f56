using Ictclas.Lattices;
using Ictclas.Lexicons;
using Ictclas.Storage;

namespace Ictclas.Tags;

/// <summary>Layer 9: Viterbi over the tags that each chosen word may take (Liu §2).</summary>
internal sealed class Tagger
{
    private const int MaxOptions = 8;

    /// <summary>An option that is this much dearer than the word's best is not worth a column of transitions.</summary>
    private static readonly int Beam = Tune.Get("TagBeam", 12 * Cost.PerNat);

    private readonly TagFeatures features = new();
    private readonly ulong[] keys = new ulong[TagFeatures.Most];
    private readonly short[] laneCosts = new short[32];
    private readonly int[] guesses = new int[TagSet.MaxTags];
    private readonly Cell[] cells = new Cell[(Sentence.MaxAtoms + 2) * MaxOptions];

    /// <summary>Whether the edge's class leaves no choice of tag.</summary>
    public static bool IsSettled(in Edge edge) => TagOfClass(edge) >= 0;

    /// <summary>The features of a word of the path that was last tagged.</summary>
    public ReadOnlySpan<ulong> FeaturesOf(int index, Sentence sentence, Lattice lattice, WordPath path) =>
        features.Extract(index, lattice.Edges[path.Words[index]], sentence, lattice, keys);

    public void Tag<TWeights>(TagModel model, Lexicon lexicon, ref TWeights weights, Sentence sentence, Lattice lattice, WordPath path)
        where TWeights : struct, ITagWeights
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        ReadOnlySpan<short> transitions = weights.Transitions;
        Span<int> words = path.Words.Span;
        if (TWeights.UsesContext)
        {
            features.Load(path, sentence, lattice, entries);
        }

        int boundary = model.Count, previous = 0, first = 1, user = 0;
        cells[0] = new Cell { Tag = boundary };
        for (int i = 0; i <= words.Length; i++)
        {
            Span<Cell> column = cells.AsSpan(first, MaxOptions);
            int only = i == words.Length ? boundary : OnlyTag(model, lattice.Edges[words[i]], sentence, entries, ref user);
            column[0] = new Cell { Tag = only };
            column = column[..(only >= 0 ? 1 : Options(model, ref weights, i, lattice.Edges[words[i]], sentence, lattice, entries, column))];
            foreach (ref Cell cell in column)
            {
                long best = long.MaxValue;
                for (int back = previous; back < first; back++)
                {
                    best = Math.Min(best, ((long)(cells[back].Total + transitions[(cells[back].Tag * (boundary + 1)) + cell.Tag]) << 32) | (uint)back);
                }

                cell.Total += (int)(best >> 32);
                cell.Back = (int)best;
            }

            previous = first;
            first += column.Length;
        }

        for (int i = words.Length - 1, cell = cells[previous].Back; i >= 0; i--, cell = cells[cell].Back)
        {
            path.Tags[i] = (byte)cells[cell].Tag;
        }
    }

    // The tag that leaves nothing to choose, or −1.
    private static int OnlyTag(TagModel model, in Edge edge, Sentence sentence, ReadOnlySpan<WordEntry> entries, ref int user)
    {
        if (edge.Source == Source.User && sentence.Fixed[user++].Tag is string own)
        {
            int name = TagSet.NameClassOf(own), standard = TagSet.IndexOf(own);
            return name != WordClass.None ? TagSet.TagOfName(name) : standard is >= 0 and < TagSet.CorpusTags ? standard : TagSet.Noun;
        }

        return edge.Word < WordClass.Count ? TagOfClass(edge) : entries[edge.Word].TagCount == 1 ? model.Options[entries[edge.Word].FirstTag].Tag : -1;
    }

    private static int TagOfClass(in Edge edge) => edge.Word switch
    {
        WordClass.Number => TagSet.Number,
        WordClass.Time => TagSet.Time,
        WordClass.Letters => TagSet.Foreign,
        WordClass.Mark => TagSet.Punctuation,
        WordClass.Person when edge.Source == Source.Person => TagSet.Person,
        _ => -1,
    };

    private int Options<TWeights>(TagModel model, ref TWeights weights, int index, in Edge edge, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries, Span<Cell> column)
        where TWeights : struct, ITagWeights
    {
        if (TWeights.UsesContext)
        {
            weights.Sum(index, features.Extract(index, edge, sentence, lattice, keys), laneCosts);
        }
        else if (edge.Word < WordClass.Count && WordClass.IsName(edge.Class))
        {
            column[0].Tag = TagSet.TagOfName(edge.Class);
            return 1;
        }

        ReadOnlySpan<byte> lanes = weights.Lanes;
        ref readonly WordEntry entry = ref entries[edge.Word];
        int count = 0;
        if (entry.TagCount > 0)
        {
            foreach (TagOption option in model.Options.Span.Slice(entry.FirstTag, entry.TagCount))
            {
                Insert(column, ref count, option.Tag, option.Cost + (TWeights.UsesContext ? laneCosts[lanes[option.Tag]] : 0));
            }
        }
        else
        {
            int listing = edge.Length > 1 ? lattice.ListingOf(edge.Start, edge.End) : entry.Listing;
            int wordClass = edge.Word < WordClass.Count ? edge.Word : WordClass.Other;
            model.Guess(TagModel.GuessRowsOf(wordClass, edge.Length, listing, sentence.CodeAt(edge.Start), sentence.CodeAt(edge.End - 1)), guesses);
            for (int tag = 0; tag < model.Count; tag++)
            {
                Insert(column, ref count, tag, guesses[tag] + (TWeights.UsesContext ? laneCosts[lanes[tag]] : 0));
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
