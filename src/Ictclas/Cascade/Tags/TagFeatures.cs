using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using static Ictclas.Model.Storage.PerfectHash;

namespace Ictclas.Cascade.Tags;

/// <summary>The features that the context layer tags by. Their numbering is part of the model format.</summary>
internal sealed class TagFeatures
{
    public const int Most = 18;
    private const int Margin = 2;

    /// <summary>Words in a lower band than this are too rare for their own identity to say enough.</summary>
    private const int CommonBand = 5;

    private readonly Item[] items = new Item[Sentence.Positions];

    public void Load(WordPath path, Sentence sentence, Lattice lattice, ReadOnlySpan<WordEntry> entries)
    {
        Span<int> words = path.Words.Span;
        for (int i = 0, governor = 0; i < words.Length; i++)
        {
            ref Edge edge = ref lattice.Edges[words[i]];
            ref readonly WordEntry entry = ref entries[edge.Word];
            int wordClass = edge.Word & -Branchless.Count(edge.Word < WordClass.Count);
            items[i + Margin] = new Item
            {
                Word = edge.Word,
                Governor = governor,
                Tags = (ushort)((wordClass << 8) | entry.MainTag | (entry.SecondTag << 8)),
                Main = (ushort)((wordClass << 8) | entry.MainTag),
                Last = (ushort)sentence.CodeAt(edge.End - 1),
                Length = (byte)Branchless.Min(edge.Length, 5),
                Rare = entry.Band < CommonBand,
            };
            int tag = entry.MainTag - 1;
            governor = Branchless.Select((tag == TagSet.Preposition) | (tag == TagSet.Particle) | (tag == TagSet.Punctuation), edge.Word, Branchless.Select(tag == TagSet.Verb, 1, governor));
        }

        for (int i = 0; i < Margin; i++)
        {
            items[i] = new Item { Word = WordClass.Begin };
            items[Margin + words.Length + i] = new Item { Word = WordClass.End };
        }

        foreach (Bracket bracket in path.Brackets.Span)
        {
            for (int i = 0; i < bracket.Count; i++)
            {
                items[Margin + bracket.First + i].Place = (byte)(i == 0 ? 1 : i == bracket.Count - 1 ? 3 : 2);
            }
        }
    }

    public Span<ulong> Extract(int index, in Edge edge, Sentence sentence, Lattice lattice, Span<ulong> keys)
    {
        ref Item left = ref items[index + 1], item = ref items[index + 2], right = ref items[index + 3], beyond = ref items[index + 4];
        keys[0] = Key(0, item.Word, item.Place);
        keys[1] = Key(1, left.Word);
        keys[2] = Key(2, right.Word);
        keys[3] = Key(3, left.Word, item.Word);
        keys[4] = Key(4, item.Word, right.Word);
        keys[5] = Key(5, item.Word, right.Main);
        keys[6] = Key(6, right.Tags, beyond.Main);
        keys[7] = Key(7, left.Main, right.Main, item.Tags);
        keys[8] = Key(8, (left.Length * 64) + (item.Length * 8) + right.Length, item.Place, item.Tags);
        keys[9] = Key(9, item.Governor, right.Main, item.Main);
        if (!item.Rare)
        {
            return keys[..10];
        }

        int listing = lattice.ListingOf(edge.Start, edge.End), known = edge.Word < WordClass.Count ? edge.Word : 0;
        int first = sentence.CodeAt(edge.Start), repeats = (first == sentence.CodeAt(edge.Start + 1) ? 1 : 0) + (item.Last == sentence.CodeAt(edge.End - 2) ? 2 : 0);
        keys[10] = Key(10, first, item.Length);
        keys[11] = Key(11, item.Last, item.Length);
        keys[12] = Key(12, item.Last);
        keys[13] = Key(13, Listing.Tag(listing), known, item.Length);
        keys[14] = Key(14, ((int)edge.Source * 16) + edge.Role, (item.Length * 4) + repeats, item.Tags);
        keys[15] = Key(15, first);
        if (known == 0 || edge.Source == Source.User)
        {
            return keys[..16];
        }

        keys[16] = Key(16, lattice.Edges[lattice.BestBefore[edge.End]].Word);
        keys[17] = Key(17, lattice.Edges[lattice.BestAfter[edge.Start]].Word);
        return keys[..18];
    }

    private struct Item
    {
        public int Word;

        /// <summary>The last preposition, particle or mark before it, or 1 if a verb has come since: 在…工作 is a verb, 做好…工作 a noun.</summary>
        public int Governor;
        public ushort Tags;
        public ushort Main;
        public ushort Last;
        public byte Length;

        /// <summary>1, 2 or 3 at the start, middle or end of a compound.</summary>
        public byte Place;
        public bool Rare;
    }
}
