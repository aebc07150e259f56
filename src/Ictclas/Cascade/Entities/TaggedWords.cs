using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Entities;

/// <summary>What a word can do in a name.</summary>
[Flags]
internal enum NamePart : byte
{
    /// <summary>No name holds it.</summary>
    None = 0,

    /// <summary>It may stand within a name.</summary>
    Inner = 1,

    /// <summary>It may also open or end one.</summary>
    Content = 2,

    /// <summary>It is tagged as a name, a proper noun, an abbreviation or a foreign word.</summary>
    Proper = 4,

    /// <summary>It often ends a name of several words, as 公司 does.</summary>
    Head = 8,

    /// <summary>It is worth asking whether it is an entity by itself.</summary>
    Alone = 16,

    /// <summary>
    /// It is so common, or so surely what its tag says, that it is not worth asking even if a layer has proposed it.
    /// </summary>
    Everyday = 32,
}

/// <summary>A word of the tagged sentence, as the last pass looks at it.</summary>
internal struct TaggedWord
{
    public WordId Word;
    public TagId Tag;
    public byte Cluster;
    public NamePart Part;

    // Positions in the sentence.
    public byte Start;
    public byte End;

    /// <summary>The number of the bracket that holds it, counted from 1; or 0.</summary>
    public byte Bracket;

    public readonly bool Is(NamePart part) => (Part & part) != 0;
}

/// <summary>The words of the tagged sentence, with two marks before and after them.</summary>
internal sealed class TaggedWords(Lattice lattice, WordPath path, Tagger tagger, ContextScorer scorer)
{
    private const int Margin = 2;
    private const int EverydayBand = 9;

    private static readonly NamePart[] PartsByTag = ListParts();

    private readonly TaggedWord[] words = new TaggedWord[Sentence.Positions];

    // By position: the word that starts there, if one does.
    private readonly byte[] startingAt = new byte[Sentence.Positions];

    public Lattice Lattice => lattice;

    public WordPath Path => path;

    public int Count => path.Count;

    public ref readonly TaggedWord this[int index] => ref words[index + Margin];

    /// <summary>What an edge cost in the search, without its transitions.</summary>
    public int CostOf(int edge) => lattice[edge].Cost + scorer.AddedTo(edge);

    public bool HasUserTag(int index) => tagger.UserTagOf(index) is not null;

    /// <summary>
    /// Whether a span is one word with three of a character in a row: laughter or weeping, and never a name.
    /// </summary>
    public bool IsEcho(in NameSpan span)
    {
        for (int i = this[span.First].Start + 2; i < this[span.First].End && span.IsOneWord; i++)
        {
            if (Exclusions.IsThirdAlike(lattice.Sentence, i))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The word that starts at a position, <see cref="Count"/> at the end, and −1 within a word.</summary>
    public int StartingAt(int position)
    {
        int index = startingAt[position];
        return index <= Count && this[index].Start == position ? index : -1;
    }

    public void Load(EntityKnowledge knowledge)
    {
        ReadOnlySpan<WordEntry> entries = knowledge.Lexicon.Entries.Span;
        ReadOnlySpan<TagId> tags = tagger.Tags;
        ReadOnlySpan<int> chosen = path.Words;
        ReadOnlySpan<Edge> edges = lattice.Edges;
        Span<TaggedWord> own = words.AsSpan(Margin, chosen.Length);
        for (int i = 0; i < own.Length; i++)
        {
            ref readonly Edge edge = ref edges[chosen[i]];
            ref readonly WordEntry entry = ref entries[edge.Word];
            NamePart part = PartsByTag[tags[i]];
            if ((part & NamePart.Content) != 0)
            {
                part |= PartOfContent(edge, entry, knowledge);
            }

            if ((part & NamePart.Proper) == 0 && entry.Band >= EverydayBand && !edge.Word.IsClassToken)
            {
                part = (part & ~NamePart.Alone) | NamePart.Everyday;
            }

            if ((entry.Sure & Sureness.OfName) != 0 && tags[i] == entry.MainTag.Tag)
            {
                part = (part & ~NamePart.Alone) | NamePart.Everyday;
            }

            own[i] = new TaggedWord
            {
                Word = edge.Word,
                Tag = tags[i],
                Cluster = (byte)entry.Cluster,
                Part = part,
                Start = edge.Start,
                End = edge.End,
            };
            startingAt[edge.Start] = (byte)i;
        }

        LoadEnds();
    }

    private static NamePart[] ListParts()
    {
        var parts = new NamePart[byte.MaxValue + 1];
        void Give(NamePart part, string tags) =>
            Array.ForEach(tags.Split(' '), tag => parts[TagSet.IndexOf(tag)] = part);

        // A corpus's own tag is most likely a kind of noun.
        Array.Fill(parts, NamePart.Inner | NamePart.Content);
        Give(NamePart.None, "w u y Yg e o r Rg p c d Dg");
        Give(NamePart.Inner | NamePart.Content | NamePart.Proper | NamePart.Alone, "nr ns nt nz nx j");
        return parts;
    }

    private NamePart PartOfContent(in Edge edge, in WordEntry entry, EntityKnowledge knowledge)
    {
        bool isHead = knowledge.IsHead(edge.Word, entry, lattice.Sentence.CodeAt(edge.End - 1));
        bool isNew = edge.Word.IsClassToken && edge.Class != WordClass.Number && edge.Class != WordClass.Time;
        bool isListed = (Listing.Kinds(entry.Listing) & Gazetted.Name) != 0;
        bool isRareHead = isHead && entry.Band < EntityKnowledge.CommonBand;
        bool mayBeAlone = (isNew || isListed || isRareHead) && edge.Length > 1;
        return (isHead ? NamePart.Head : 0) | (mayBeAlone ? NamePart.Alone : 0);
    }

    private void LoadEnds()
    {
        byte length = (byte)lattice.Length;
        var mark = new TaggedWord { Word = WordClass.Begin, Tag = TagId.Punctuation };
        words.AsSpan(0, Margin).Fill(mark);
        words.AsSpan(Margin + Count, Margin).Fill(mark with { Word = WordClass.End, Start = length, End = length });
        startingAt[length] = (byte)Count;
        ReadOnlySpan<Bracket> brackets = path.Brackets;
        for (int number = 0; number < brackets.Length; number++)
        {
            for (int i = brackets[number].First; i < brackets[number].End; i++)
            {
                words[Margin + i].Bracket = (byte)(number + 1);
            }
        }
    }
}
