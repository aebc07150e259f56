using System.Runtime.CompilerServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Tags;

/// <summary>Layer 9: Viterbi over the tags that each word of a path may take (Liu §2).</summary>
internal sealed class Tagger(Lattice lattice, WordPath path)
{
    private const int MaxOptions = 8;

    private readonly TagId[] tags = new TagId[Sentence.Positions];
    private readonly UserTag?[] userTags = new UserTag?[Sentence.Positions];
    private readonly Buffer<ulong> keys = new(1024);
    private readonly Probe[] probes = new Probe[Sentence.Positions];
    private readonly Doubt[] doubts = new Doubt[Sentence.Positions];
    private readonly LaneCosts[] laneCosts = new LaneCosts[Sentence.Positions];
    private readonly TagCell[] cells = new TagCell[(Sentence.MaxAtoms + 2) * MaxOptions];

    /// <summary>The features of the path that was last tagged with learnt weights.</summary>
    public TagFeatures Features { get; } = new(lattice, path);

    public TagRowReader Reader { get; } = new();

    /// <summary>The tag of each word of the path.</summary>
    public ReadOnlySpan<TagId> Tags => tags.AsSpan(0, path.Count);

    /// <summary>The tag that an edge's class fixes, or none.</summary>
    public static TagId TagOfClass(in Edge edge)
    {
        WordClass token = edge.Word.TokenClass;
        return token == WordClass.Number ? TagId.Number
            : token == WordClass.Time ? TagId.Time
            : token == WordClass.Letters ? TagId.Foreign
            : token == WordClass.Mark ? TagId.Punctuation
            : token == WordClass.Person && (edge.Source == Source.Person || edge.Surname > 0) ? TagId.Person
            : TagId.None;
    }

    /// <summary>The tags that the user gave a word of the path, if any.</summary>
    public UserTag? UserTagOf(int word) => userTags[word];

    public void Tag<TWeights>(
        TagModel model, Lexicon lexicon, TWeights weights, TemplateSet<TagTemplate> templates, SureTags? sure = null)
        where TWeights : struct, ITagWeights
    {
        ReadOnlySpan<WordEntry> entries = lexicon.Entries.Span;
        FindUserTags();
        Span<Doubt> open = Settle(entries, sure is null ? Sureness.None : Sureness.OfTag);
        if (TWeights.UsesContext)
        {
            Features.Load(entries);
            open = sure is null ? open : SettleByNeighbours(open, sure);
            keys.Clear();
            var writer = new FeatureWriter<TagTemplate, KeySink>(new KeySink(keys), templates);
            foreach (ref Doubt doubt in open)
            {
                Features.Extract(writer, doubt.Word);
                doubt = new Doubt(doubt.Word, keys.Count);
                model.Options.Prefetch(entries[lattice[path.Words[doubt.Word]].Word].FirstTag);
            }

            weights.Sum(open, keys.Span, laneCosts);
        }

        var options = new TagOptions<TWeights>(model, lexicon, weights, lattice.Sentence);
        Search(open, options, weights.Transitions, boundary: model.Count);
    }

    // The tag that leaves nothing to choose, or none.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TagId OnlyTag(in Edge edge, ReadOnlySpan<WordEntry> entries, UserTag? own, Sureness trusted)
    {
        if (own is not null)
        {
            return own.Choices is [var only] ? only.ModelTag : TagId.None;
        }

        if (edge.Word.IsClassToken)
        {
            return TagOfClass(edge);
        }

        ref readonly WordEntry entry = ref entries[edge.Word];
        bool isSure = (entry.TagCount == 1) | ((entry.Sure & trusted) != 0);
        return new TagId((byte)Branchless.Select(isSure, entry.MainTag.Tag, TagId.None));
    }

    // A settled word cuts the search in two, so each run of doubts is searched alone.
    private void Search<TWeights>(
        ReadOnlySpan<Doubt> open,
        in TagOptions<TWeights> options,
        ReadOnlySpan<short> transitions,
        int boundary)
        where TWeights : struct, ITagWeights
    {
        ReadOnlySpan<int> words = path.Words;
        for (int next = 0; next < open.Length;)
        {
            int start = open[next].Word, word = start, previous = 0, first = 1;
            cells[0] = new TagCell { Tag = word > 0 ? tags[word - 1] : boundary };
            for (; next < open.Length && open[next].Word == word; next++, word++)
            {
                Span<TagCell> column = cells.AsSpan(first, MaxOptions);
                ref readonly Edge edge = ref lattice[words[word]];
                int count = userTags[word] is UserTag own
                    ? options.OfUser(edge.Word, own, laneCosts[next], column)
                    : options.Of(edge, laneCosts[next], column);
                Step(transitions, boundary + 1, previous, first, column[..count]);
                (previous, first) = (first, first + count);
            }

            cells[first] = new TagCell { Tag = word < words.Length ? tags[word] : boundary };
            Step(transitions, boundary + 1, previous, first, cells.AsSpan(first, 1));
            for (int cell = cells[first].Back; word > start; cell = cells[cell].Back)
            {
                word--;
                tags[word] = new TagId((byte)cells[cell].Tag);
            }
        }
    }

    // Tags the words that leave nothing to choose, and returns the others.
    private Span<Doubt> Settle(ReadOnlySpan<WordEntry> entries, Sureness trusted)
    {
        ReadOnlySpan<int> words = path.Words;
        int count = 0;
        for (int i = 0; i < words.Length; i++)
        {
            TagId only = OnlyTag(lattice[words[i]], entries, userTags[i], trusted);
            tags[i] = only;
            doubts[count] = new Doubt(i, 0);
            count += Branchless.Count(only.IsNone);
        }

        return doubts.AsSpan(0, count);
    }

    // Tags the words whose neighbours leave nothing to choose, and returns the others.
    private Span<Doubt> SettleByNeighbours(Span<Doubt> open, SureTags sure)
    {
        for (int i = 0; i < open.Length; i++)
        {
            probes[i] = sure.Table.Locate(Features.KeyOfNeighbours(open[i].Word));
        }

        int count = 0;
        for (int i = 0; i < open.Length; i++)
        {
            int word = open[i].Word;
            tags[word] = sure.At(probes[i]);
            open[count] = open[i];
            count += Branchless.Count(tags[word].IsNone | (userTags[word] is not null));
        }

        return open[..count];
    }

    // Links each cell of a column to its best among the cells from previous up to first.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(ReadOnlySpan<short> transitions, int width, int previous, int first, Span<TagCell> column)
    {
        foreach (ref TagCell cell in column)
        {
            long best = RankedCost.Worst;
            for (int back = previous; back < first; back++)
            {
                int total = cells[back].Total + transitions[(cells[back].Tag * width) + cell.Tag];
                best = Branchless.Min(best, RankedCost.Of(total, back));
            }

            cell.Total += RankedCost.CostOf(best);
            cell.Back = RankedCost.Index(best);
        }
    }

    // A dictionary's tag always counts; a vocabulary's only for a word that the model has hardly seen, if at all.
    private void FindUserTags()
    {
        Sentence sentence = lattice.Sentence;
        userTags.AsSpan(0, path.Count).Clear();
        if (sentence.Fixed.IsEmpty && sentence.Advised.IsEmpty)
        {
            return;
        }

        for (int i = 0, nextFixed = 0; i < path.Count; i++)
        {
            ref readonly Edge edge = ref lattice[path.Words[i]];
            if (edge.Source == Source.User)
            {
                userTags[i] = sentence.Fixed[nextFixed].Tag;
                nextFixed++;
            }

            if (edge.Word.IsClassToken || edge.Class == WordClass.Other)
            {
                userTags[i] ??= sentence.AdvisedTag(edge);
            }
        }
    }
}
