using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Tags;

/// <summary>Layer 9: Viterbi over the tags that each chosen word may take (Liu §2).</summary>
internal sealed class Tagger
{
    private const int MaxOptions = 8;

    /// <summary>For a tag that the user allows a word, and that the model has never seen it with.</summary>
    private const int UnseenTag = 3 * Cost.PerNat;

    /// <summary>An option that is this much dearer than the word's best is not worth a column of transitions.</summary>
    private const int Beam = 6 * Cost.PerNat;

    private readonly TagFeatures features = new();
    private readonly ulong[] keys = new ulong[Sentence.MaxAtoms * TagFeatures.Most];
    private readonly Doubt[] doubts = new Doubt[Sentence.Positions];
    private readonly LaneCosts[] laneCosts = new LaneCosts[Sentence.Positions];
    private readonly int[] guesses = new int[TagSet.MaxTags];
    private readonly Cell[] cells = new Cell[(Sentence.MaxAtoms + 2) * MaxOptions];

    /// <summary>The features of a word of the path that was last tagged.</summary>
    public ReadOnlySpan<ulong> FeaturesOf(int index, Lattice lattice, WordPath path) =>
        keys.AsSpan(0, features.Extract(index, lattice.Edges[path.Words[index]], lattice, keys));

    public void Tag<TWeights>(TagModel model, Lexicon lexicon, TWeights weights, Lattice lattice, WordPath path)
        where TWeights : struct, ITagWeights
    {
        Sentence sentence = lattice.Sentence;
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        Span<Doubt> open = Settle(sentence, lattice, path, entries);
        if (TWeights.UsesContext)
        {
            features.Load(path, lattice, entries, model.IsFirstFormat);
            int count = 0;
            foreach (ref Doubt doubt in open)
            {
                ref Edge edge = ref lattice.Edges[path.Words[doubt.Word]];
                count += features.Extract(doubt.Word, edge, lattice, keys.AsSpan(count));
                doubt = new Doubt(doubt.Word, count);
                model.Options.Prefetch(entries[edge.Word].FirstTag);
            }

            weights.Sum(open, keys.AsSpan(0, count), laneCosts);
        }

        var source = new OptionSource<TWeights>(model, lexicon, weights, sentence);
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
                ref Edge edge = ref lattice.Edges[path.Words[word]];
                int count = path.OwnTags[word] is UserTag own
                    ? OwnOptions(source, laneCosts[next], edge.Word, own, column)
                    : Options(source, laneCosts[next], edge, column);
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
        FindOwnTags(sentence, lattice, path);
        int count = 0;
        for (int i = 0; i < words.Length; i++)
        {
            int only = OnlyTag(lattice.Edges[words[i]], entries, path.OwnTags[i]);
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
            long best = RankedCost.Worst;
            for (int back = previous; back < first; back++)
            {
                int total = cells[back].Total + transitions[(cells[back].Tag * tags) + cell.Tag];
                best = Branchless.Min(best, RankedCost.Of(total, back));
            }

            cell.Total += RankedCost.CostOf(best);
            cell.Back = RankedCost.Index(best);
        }
    }

    // A dictionary's tag always counts; a vocabulary's only for a word that the model has hardly seen, if at all.
    private static void FindOwnTags(Sentence sentence, Lattice lattice, WordPath path)
    {
        Span<int> words = path.Words.Span;
        path.OwnTags.AsSpan(0, words.Length).Clear();
        for (int i = 0, user = 0; i < words.Length && sentence.Fixed.Count + sentence.Advised.Count > 0; i++)
        {
            ref Edge edge = ref lattice.Edges[words[i]];
            UserTag? given = edge.Source == Source.User ? sentence.Fixed[user++].Tag : null;
            path.OwnTags[i] = given ?? (IsUnfamiliar(edge) ? sentence.AdvisedTag(edge) : null);
        }
    }

    private static bool IsUnfamiliar(in Edge edge) => edge.Word < WordClass.Count || edge.Class == WordClass.Other;

    // The tag that leaves nothing to choose, or −1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OnlyTag(in Edge edge, ReadOnlySpan<WordEntry> entries, UserTag? own)
    {
        if (own is not null)
        {
            return own.Choices is [var only] ? only.ModelTag : -1;
        }

        return edge.Word < WordClass.Count
            ? TagOfClass(edge)
            : Branchless.Select(entries[edge.Word].TagCount == 1, entries[edge.Word].MainTag - 1, -1);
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

    private int Options<TWeights>(
        in OptionSource<TWeights> source,
        in LaneCosts learnt,
        in Edge edge,
        Span<Cell> column)
        where TWeights : struct, ITagWeights
    {
        (TagModel model, Lexicon lexicon, TWeights weights, Sentence sentence) = source;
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
                int weight = TWeights.UsesContext ? learnt[lanes[option.Tag]] : 0;
                Insert(column, ref count, option.Tag, option.Cost + weight);
            }
        }
        else
        {
            int listing = lexicon.ListingOf(lexicon.Find(sentence.Atoms.AsSpan(edge.Start..edge.End)));
            int wordClass = edge.Word < WordClass.Count ? edge.Word : WordClass.Other;
            int first = sentence.CodeAt(edge.Start), last = sentence.CodeAt(edge.End - 1);
            model.Guess(TagModel.GuessRowsOf(wordClass, edge.Length, listing, first, last), guesses);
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

    private static int OwnOptions<TWeights>(
        in OptionSource<TWeights> source,
        in LaneCosts learnt,
        int word,
        UserTag own,
        Span<Cell> column)
        where TWeights : struct, ITagWeights
    {
        ref readonly WordEntry entry = ref source.Lexicon.Entries[word];
        int count = 0;
        bool hasNoun = false;
        foreach (UserTag.Choice choice in own.Choices)
        {
            // Its neighbours do not tell what kind of noun a new word is, so there the user's likeliest stands.
            bool isNoun = word < WordClass.Count && choice.ModelTag is <= TagSet.Organization or TagSet.ProperNoun;
            if (isNoun && hasNoun)
            {
                continue;
            }

            hasNoun |= isNoun;
            int cost = UnseenTag;
            foreach (TagOption option in source.Model.Options.Span.Slice(entry.FirstTag, entry.TagCount))
            {
                cost = option.Tag == choice.ModelTag ? option.Cost : cost;
            }

            int weight = TWeights.UsesContext ? learnt[source.Weights.Lanes[choice.ModelTag]] : 0;
            Insert(column, ref count, choice.ModelTag, cost + choice.Cost + weight);
        }

        return count;
    }

    // Keeps the cheapest options in order.
    private static void Insert(Span<Cell> column, ref int count, int tag, int cost)
    {
        bool crowdedOut = count == MaxOptions && cost >= column[MaxOptions - 1].Total;
        if (crowdedOut || (count > 0 && cost > column[0].Total + Beam))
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

    /// <summary>All that a word's options are drawn from.</summary>
    private readonly record struct OptionSource<TWeights>(
        TagModel Model,
        Lexicon Lexicon,
        TWeights Weights,
        Sentence Sentence);
    private struct Cell
    {
        public int Tag;
        public int Total;
        public int Back;
    }
}
