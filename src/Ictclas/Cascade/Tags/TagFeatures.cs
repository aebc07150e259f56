using System.Runtime.CompilerServices;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>Extracts each <see cref="TagTemplate"/> for the words of a path.</summary>
internal sealed class TagFeatures
{
    public const int Most = 28;

    /// <summary>How many items stand before and after the path's own.</summary>
    private const int Margin = 2;

    /// <summary>Words in a lower band than this are too rare for their own identity to say enough.</summary>
    private const int CommonBand = 5;

    private const int LongestLength = 5;

    /// <summary>As a governor: any verb.</summary>
    private const int AnyVerb = 1;

    private readonly Item[] items = new Item[Sentence.Positions];
    private bool isFirstFormat;

    private enum Place : byte
    {
        Outside,
        First,
        Inner,
        Last,
    }

    public void Load(WordPath path, Lattice lattice, ReadOnlySpan<WordEntry> entries, bool firstFormat)
    {
        isFirstFormat = firstFormat;
        Span<int> words = path.Words.Span;
        for (int i = 0, governor = 0; i < words.Length; i++)
        {
            ref Edge edge = ref lattice.Edges[words[i]];
            ref readonly WordEntry entry = ref entries[edge.Word];
            int wordClass = edge.Word & -Branchless.Count(edge.Word < WordClass.Count);
            int main = (wordClass << 8) | entry.MainTag;
            items[i + Margin] = new Item
            {
                Word = edge.Word,
                Governor = governor,
                Tags = (ushort)(main | (entry.SecondTag << 8)),
                Main = (ushort)main,
                Last = (ushort)lattice.Sentence.CodeAt(edge.End - 1),
                Length = (byte)Branchless.Min(edge.Length, LongestLength),
                Rare = entry.Band < CommonBand,
                Cluster = (byte)entry.Cluster,
            };
            int tag = entry.MainTag - 1;
            bool governs = (tag == TagSet.Preposition) | (tag == TagSet.Particle) | (tag == TagSet.Punctuation);
            governor = Branchless.Select(governs, edge.Word, Branchless.Select(tag == TagSet.Verb, AnyVerb, governor));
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
                Place place = i == 0 ? Place.First : i == bracket.Count - 1 ? Place.Last : Place.Inner;
                items[Margin + bracket.First + i].Place = place;
            }
        }
    }

    /// <summary>Writes the keys of a word's features, and returns how many there are.</summary>
    public int Extract(int index, in Edge edge, Lattice lattice, Span<ulong> buffer)
    {
        int at = index + Margin;
        ref Item left = ref items[at - 1], item = ref items[at], right = ref items[at + 1], beyond = ref items[at + 2];
        int lengths = (left.Length << 6) | (item.Length << 3) | right.Length;
        var keys = new Keys(buffer);
        keys.Add(TagTemplate.WordAndPlaceInCompound, item.Word, (int)item.Place);
        keys.Add(TagTemplate.LeftWord, left.Word);
        keys.Add(TagTemplate.RightWord, right.Word);
        keys.Add(TagTemplate.LeftWordAndWord, left.Word, item.Word);
        keys.Add(TagTemplate.WordAndRightWord, item.Word, right.Word);
        keys.Add(TagTemplate.WordAndRightTag, item.Word, right.Main);
        keys.Add(TagTemplate.TwoRightTags, right.Tags, beyond.Main);
        keys.Add(TagTemplate.TagsAround, left.Main, right.Main, item.Tags);
        keys.Add(TagTemplate.LengthsAround, lengths, (int)item.Place, item.Tags);
        keys.Add(TagTemplate.GovernorAndTags, item.Governor, right.Main, item.Main);
        if (!isFirstFormat)
        {
            keys.Add(TagTemplate.LeftClusterAndTags, left.Cluster, item.Tags);
            keys.Add(TagTemplate.RightClusterAndTags, right.Cluster, item.Tags);
            keys.Add(TagTemplate.LeftTagAndWord, left.Main, item.Word);
            keys.Add(TagTemplate.GovernorAndCluster, item.Governor, item.Cluster);
            keys.Add(TagTemplate.TwoLeftTags, items[at - 2].Main, left.Main, item.Main);
            keys.Add(TagTemplate.GovernorAndWord, item.Governor, item.Word);
        }
        if (item.Rare && !isFirstFormat)
        {
            Sentence sentence = lattice.Sentence;
            keys.Add(TagTemplate.LastTwoCharacters, sentence.CodeAt(edge.End - 2), item.Last);
            keys.Add(TagTemplate.SecondCharacter, sentence.CodeAt(edge.Start + 1), item.Length);
            keys.Add(TagTemplate.ClassAndSecondWordLeft, items[at - 2].Word, item.Main);
            keys.Add(TagTemplate.ClassAndSecondWordRight, beyond.Word, item.Main);
        }
        return keys.Count + (item.Rare ? ExtractSpelling(item, edge, lattice, buffer[keys.Count..]) : 0);
    }

    private static int ExtractSpelling(in Item item, in Edge edge, Lattice lattice, Span<ulong> buffer)
    {
        Sentence sentence = lattice.Sentence;
        int wordClass = edge.Word < WordClass.Count ? edge.Word : WordClass.None;
        int first = sentence.CodeAt(edge.Start);
        int firstRepeats = first == sentence.CodeAt(edge.Start + 1) ? 1 : 0;
        int lastRepeats = item.Last == sentence.CodeAt(edge.End - 2) ? 1 : 0;
        int shape = (item.Length << 2) | (lastRepeats << 1) | firstRepeats;
        int origin = ((int)edge.Source * RoleSet.Size) + edge.Role;
        var keys = new Keys(buffer);
        keys.Add(TagTemplate.FirstCharacterAndLength, first, item.Length);
        keys.Add(TagTemplate.LastCharacterAndLength, item.Last, item.Length);
        keys.Add(TagTemplate.LastCharacter, item.Last);
        keys.Add(TagTemplate.ListedTag, Listing.Tag(lattice.ListingOf(edge.Start, edge.End)), wordClass, item.Length);
        keys.Add(TagTemplate.OriginAndShape, origin, shape, item.Tags);
        keys.Add(TagTemplate.FirstCharacter, first);
        if (wordClass != WordClass.None && edge.Source != Source.User)
        {
            keys.Add(TagTemplate.LastRoughWord, lattice.WordBefore(edge.End));
            keys.Add(TagTemplate.FirstRoughWord, lattice.WordAfter(edge.Start));
        }

        return keys.Count;
    }

    private readonly record struct Verdict(int Margin, int Cost);
    private ref struct Keys(Span<ulong> buffer)
    {
        private readonly Span<ulong> buffer = buffer;

        public int Count { readonly get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(TagTemplate template, int a, int b = 0, int c = 0) =>
            buffer[Count++] = PerfectHash.Key((int)template, a, b, c);
    }

    private struct Item
    {
        public int Word;

        /// <summary>The last preposition, particle, mark or verb before it: 在…工作 is a verb, 做好…工作 a noun.</summary>
        public int Governor;

        /// <summary>Its likeliest tag in the low byte, and its class or second tag in the high.</summary>
        public ushort Tags;

        /// <summary>The same without the second tag.</summary>
        public ushort Main;
        public ushort Last;
        public byte Length;
        public byte Cluster;
        public Place Place;
        public bool Rare;
    }
}
