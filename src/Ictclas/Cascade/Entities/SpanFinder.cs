using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Entities;

/// <summary>Words that may be an entity.</summary>
internal struct NameSpan
{
    public int First;
    public int Last;

    /// <summary>What the cascade has made of exactly these words, or none.</summary>
    public WordClass Chosen;

    /// <summary>The best name that a layer proposed over them, won or lost; or <see cref="Lattice.NoEdge"/>.</summary>
    public int Proposed;

    /// <summary>
    /// For one word: the cheapest name of another kind that lost to it; or <see cref="Lattice.NoEdge"/>.
    /// </summary>
    public int Rival;

    public readonly bool IsOneWord => First == Last;

    public static NameSpan Of(Bracket bracket, Lattice lattice) => new()
    {
        First = bracket.First,
        Last = bracket.End - 1,
        Chosen = lattice[bracket.Edge].Class,
        Proposed = bracket.Edge,
        Rival = Lattice.NoEdge,
    };
}

/// <summary>Lists the spans that the last pass judges. Most of a sentence is far from any possible name.</summary>
internal sealed class SpanFinder(TaggedWords words)
{
    private const int MostWords = 10;

    private readonly Buffer<NameSpan> spans = new();

    /// <summary>The single words, valid until the next call.</summary>
    /// <param name="onlyForTags">Whether to leave out those whose tags no decision changes.</param>
    public ReadOnlySpan<NameSpan> FindWords(bool onlyForTags = false)
    {
        spans.Clear();
        AddLosers(ofOneWord: true);
        for (int i = 0; i < words.Count; i++)
        {
            ref readonly TaggedWord word = ref words[i];
            if (word.Is(NamePart.Alone) &&
                !(onlyForTags && (word.Tag == TagId.Foreign || word.Tag == TagId.Abbreviation)))
            {
                Add(i, i, Lattice.NoEdge);
            }
        }

        return spans.Span;
    }

    /// <summary>The spans of several words, valid until the next call. No two have the same words.</summary>
    public ReadOnlySpan<NameSpan> FindCompounds(EntityKnowledge knowledge)
    {
        spans.Clear();
        foreach (Bracket bracket in words.Path.Brackets)
        {
            spans.Add() = NameSpan.Of(bracket, words.Lattice);
        }

        AddLosers(ofOneWord: false);
        for (int i = 0; i < words.Count; i++)
        {
            // An aside that ends in a head, as （有限合伙） does, makes a head of the word before it.
            int closing = words[i].Is(NamePart.Content) ? EndOfParentheses(i + 1, knowledge) : -1;
            bool hasHead = words[i].Is(NamePart.Head) || (closing > 0 && words[closing - 1].Is(NamePart.Head));
            if (hasHead || words[i].Is(NamePart.Proper))
            {
                AddEndingAt(i, hasHead, hasHead ? closing : -1, knowledge);
            }
        }

        return spans.Span;
    }

    // The names that were proposed, and that start and end where words do.
    private void AddLosers(bool ofOneWord)
    {
        Lattice lattice = words.Lattice;
        ReadOnlySpan<Edge> edges = lattice.Edges;
        for (int index = lattice.RoughCount; index < edges.Length; index++)
        {
            ref readonly Edge edge = ref edges[index];
            if (edge.Class.IsName &&
                words.StartingAt(edge.Start) is int first and >= 0 &&
                words.StartingAt(edge.End) is int end and > 0 &&
                (ofOneWord ? end == first + 1 && !words[first].Is(NamePart.Everyday) : end > first + 1))
            {
                Add(first, end - 1, index);
            }
        }
    }

    // Walks back from a word that may end a name, and adds each span that starts with a proper word.
    private void AddEndingAt(int last, bool hasHead, int closing, EntityKnowledge knowledge)
    {
        bool isInParentheses = false;
        for (int first = last - 1; first > last - MostWords && first >= 0 && Touches(first); first--)
        {
            ref readonly TaggedWord word = ref words[first];
            int code = words.Lattice.Sentence.CodeAt(word.Start);
            if (hasHead && code == (isInParentheses ? knowledge.Opener : Symbols.LastCloser))
            {
                isInParentheses = !isInParentheses;
                continue;
            }

            // Without a head, a name is proper words and what joins them, as 路易 十世 and 高登 - 莱维特 are.
            bool isShort = word.End - word.Start == 1;
            bool fits =
                word.Is(NamePart.Proper) || (word.Is(NamePart.Inner) && (hasHead || (isShort && first == last - 1)));
            if (!fits && !Joins(first, knowledge, hasHead))
            {
                return;
            }

            if (word.Is(NamePart.Proper) && !isInParentheses)
            {
                Add(first, last, Lattice.NoEdge);
                if (closing > 0)
                {
                    Add(first, closing, Lattice.NoEdge);
                }
            }
        }
    }

    // The closing parenthesis of a short aside that opens at a word, as in 会计师事务所（普通合伙）; or −1.
    private int EndOfParentheses(int opener, EntityKnowledge knowledge)
    {
        const int LongestAside = 4;
        Sentence sentence = words.Lattice.Sentence;
        if (opener >= words.Count || sentence.CodeAt(words[opener].Start) != knowledge.Opener)
        {
            return -1;
        }

        int next = opener + 1;
        while (next - opener <= LongestAside && words[next].Is(NamePart.Inner))
        {
            next++;
        }

        return next < words.Count && sentence.CodeAt(words[next].Start) == Symbols.LastCloser ? next : -1;
    }

    // Whether nothing parts a word from the next, or only a space between Latin words.
    private bool Touches(int index)
    {
        Gap gap = words.Lattice.Sentence[words[index].End].Before;
        return gap == Gap.None || (gap == Gap.Space && words[index + 1].Tag == TagId.Foreign &&
            (words[index].Tag == TagId.Foreign || words[index - 1].Tag == TagId.Foreign));
    }

    // A dot or hyphen after a proper word, or before a head the 和 between two words.
    private bool Joins(int index, EntityKnowledge knowledge, bool hasHead)
    {
        ref readonly TaggedWord word = ref words[index];
        int code = words.Lattice.Sentence.CodeAt(word.Start);
        bool isLink = code is Symbols.NameDot or Symbols.Minus;
        bool followsInitial = word.Tag == TagId.Punctuation && index > 0 &&
            words.Lattice.Sentence.CodeAt(word.Start - 1) == Symbols.Letter;
        return word.End - word.Start == 1 &&
            ((isLink && words[index - 1].Is(NamePart.Proper)) || followsInitial || (hasHead && code == knowledge.And));
    }

    private void Add(int first, int last, int proposed)
    {
        foreach (ref NameSpan known in spans.Span)
        {
            if (known.First == first && known.Last == last)
            {
                NoteProposal(ref known, proposed);
                return;
            }
        }

        // The user's word on a tag or a span is final.
        if (first == last ? words.HasUserTag(first) : IsBarred(first, last))
        {
            return;
        }

        WordClass chosen = first == last ? words[first].Tag.NameClass : WordClass.None;
        int winner = chosen.IsName ? words.Path.Words[first] : Lattice.NoEdge;
        ref NameSpan span = ref spans.Add();
        span = new NameSpan { First = first, Last = last, Chosen = chosen, Proposed = winner, Rival = Lattice.NoEdge };
        NoteProposal(ref span, proposed);
    }

    private void NoteProposal(ref NameSpan span, int edge)
    {
        if (edge == Lattice.NoEdge)
        {
            return;
        }

        Lattice lattice = words.Lattice;
        bool isBest = span.Proposed == Lattice.NoEdge || lattice[edge].Margin < lattice[span.Proposed].Margin;
        if (isBest && span.Chosen.IsNone)
        {
            span.Proposed = edge;
        }

        bool isRival = span.IsOneWord && lattice[edge].Class != span.Chosen && !lattice[edge].IsCompound;
        if (isRival && (span.Rival == Lattice.NoEdge || words.CostOf(edge) < words.CostOf(span.Rival)))
        {
            span.Rival = edge;
        }
    }

    private bool IsBarred(int first, int last) =>
        words.Lattice.Sentence.ForbidsAny && words.Lattice.Sentence.IsForbidden(words[first].Start, words[last].End);
}
