using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Tags;

/// <summary>A tag that a word may take in the tagger's trellis.</summary>
internal struct TagCell
{
    /// <summary>The tag, or one past the last for an end of the sentence.</summary>
    public int Tag;

    /// <summary>Its own cost at first, and then that of the best way to it.</summary>
    public int Total;

    /// <summary>The cell before it on that way.</summary>
    public int Back;
}

/// <summary>Lists the tags that a word in doubt may take, the cheapest first.</summary>
internal readonly struct TagOptions<TWeights>(TagModel model, Lexicon lexicon, TWeights weights, Sentence sentence)
    where TWeights : struct, ITagWeights
{
    /// <summary>For a tag that the user allows a word, and that the model has never seen it with.</summary>
    private const int UnseenTag = 3 * Cost.PerNat;

    /// <summary>An option that is this much dearer than the word's best is not worth a column of transitions.</summary>
    private const int Beam = 6 * Cost.PerNat;

    /// <summary>Fills the start of a column, and returns how many cells that took.</summary>
    /// <param name="edge">The word.</param>
    /// <param name="learnt">What its features add to each tag.</param>
    /// <param name="column">As long as the most options that it may have.</param>
    public int Of(in Edge edge, in LaneCosts learnt, Span<TagCell> column)
    {
        if (!TWeights.UsesContext && edge.Word.IsClassToken && edge.Class.IsName)
        {
            column[0] = new TagCell { Tag = TagId.OfName(edge.Class) };
            return 1;
        }

        ReadOnlySpan<byte> lanes = weights.Lanes;
        ref readonly WordEntry entry = ref lexicon.Entries[edge.Word];
        int count = entry.TagCount > 0 ? 0 : Guess(edge, learnt, column);
        foreach (TagOption option in model.OptionsOf(entry))
        {
            int weight = TWeights.UsesContext ? learnt[lanes[option.Tag]] : 0;
            count = Insert(column, count, option.Tag, option.Cost + weight);
        }

        while (column[count - 1].Total > column[0].Total + Beam)
        {
            count--;
        }

        return count;
    }

    /// <summary>The same for a word that the user has given several tags.</summary>
    public int OfUser(WordId word, UserTag own, in LaneCosts learnt, Span<TagCell> column)
    {
        int count = 0;
        bool hasNoun = false;
        foreach (UserTag.Choice choice in own.Choices)
        {
            // Its neighbours do not tell what kind of noun a new word is, so there the user's likeliest stands.
            TagId tag = choice.ModelTag;
            bool isNoun = word.IsClassToken && (tag == TagId.Noun || tag == TagId.ProperNoun || tag.NameClass.IsName);
            if (isNoun && hasNoun)
            {
                continue;
            }

            hasNoun |= isNoun;
            int cost = UnseenTag;
            foreach (TagOption option in model.OptionsOf(lexicon.Entries[word]))
            {
                cost = option.Tag == tag ? option.Cost : cost;
            }

            int weight = TWeights.UsesContext ? learnt[weights.Lanes[tag]] : 0;
            count = Insert(column, count, tag, cost + choice.Cost + weight);
        }

        return count;
    }

    // Keeps the cheapest options in order, and returns how many there are now.
    private static int Insert(Span<TagCell> column, int count, int tag, int cost)
    {
        bool isFull = count == column.Length;
        if ((isFull && cost >= column[^1].Total) || (count > 0 && cost > column[0].Total + Beam))
        {
            return count;
        }

        int slot = isFull ? count - 1 : count;
        for (; slot > 0 && column[slot - 1].Total > cost; slot--)
        {
            column[slot] = column[slot - 1];
        }

        column[slot] = new TagCell { Tag = tag, Total = cost };
        return isFull ? count : count + 1;
    }

    private int Guess(in Edge edge, in LaneCosts learnt, Span<TagCell> column)
    {
        int listing = lexicon.ListingOf(lexicon.Find(sentence.Atoms[edge.Start..edge.End]));
        WordClass wordClass = edge.Word.IsClassToken ? edge.Word.TokenClass : WordClass.Other;
        int first = sentence.CodeAt(edge.Start), last = sentence.CodeAt(edge.End - 1);
        Span<int> guesses = stackalloc int[model.Count];
        model.Guess(TagModel.GuessRowsOf(wordClass, edge.Length, listing, first, last), guesses);
        ReadOnlySpan<byte> lanes = weights.Lanes;
        int count = 0;
        for (int tag = 0; tag < guesses.Length; tag++)
        {
            count = Insert(column, count, tag, guesses[tag] + (TWeights.UsesContext ? learnt[lanes[tag]] : 0));
        }

        return count;
    }
}
