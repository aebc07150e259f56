using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>Extracts each <see cref="TagTemplate"/> for the words of a path.</summary>
internal sealed class TagFeatures(Lattice lattice, WordPath path)
{
    /// <summary>How many items stand before and after the path's own.</summary>
    private const int Margin = 2;

    /// <summary>Words in a lower band than this are too rare for their own identity to say enough.</summary>
    private const int CommonBand = 5;
    private const int LongestLength = 5;

    /// <summary>As a governor: any verb.</summary>
    private const int AnyVerb = 1;

    private readonly Item[] items = new Item[Sentence.Positions];

    private enum Place : byte
    {
        Outside,
        First,
        Inner,
        Last,
    }

    /// <summary>Notes what the features ask of each word of the path.</summary>
    public void Load(ReadOnlySpan<WordEntry> entries)
    {
        ReadOnlySpan<int> words = path.Words;
        for (int i = 0, governor = 0; i < words.Length; i++)
        {
            ref readonly Edge edge = ref lattice[words[i]];
            ref readonly WordEntry entry = ref entries[edge.Word];
            int main = (edge.Word.TokenClass << 8) | entry.MainTag.Code;
            items[i + Margin] = new Item
            {
                Word = edge.Word,
                Governor = governor,
                Tags = (ushort)(main | (entry.SecondTag.Code << 8)),
                Main = (ushort)main,
                Last = (ushort)lattice.Sentence.CodeAt(edge.End - 1),
                Length = (byte)Branchless.Min(edge.Length, LongestLength),
                Rare = entry.Band < CommonBand,
                Cluster = (byte)entry.Cluster,
            };
            int tag = entry.MainTag.Tag;
            bool governs = (tag == TagId.Preposition) | (tag == TagId.Particle) | (tag == TagId.Punctuation);
            governor = Branchless.Select(governs, edge.Word, Branchless.Select(tag == TagId.Verb, AnyVerb, governor));
        }

        for (int i = 0; i < Margin; i++)
        {
            items[i] = new Item { Word = WordClass.Begin };
            items[Margin + words.Length + i] = new Item { Word = WordClass.End };
        }

        foreach (Bracket bracket in path.Brackets)
        {
            for (int i = bracket.First; i < bracket.End; i++)
            {
                Place place = i == bracket.First ? Place.First : i == bracket.End - 1 ? Place.Last : Place.Inner;
                items[Margin + i].Place = place;
            }
        }
    }

    /// <summary>What <see cref="SureTags"/> knows a word and its neighbours by.</summary>
    public ulong KeyOfNeighbours(int index) =>
        SureTags.Key(items[index + Margin].Word, items[index + Margin - 1].Main, items[index + Margin + 1].Main);

    public void Extract<TSink>(FeatureWriter<TagTemplate, TSink> features, int index)
        where TSink : struct, IFeatureSink
    {
        int at = index + Margin;
        ref Item left = ref items[at - 1], item = ref items[at], right = ref items[at + 1];
        int lengths = (left.Length << 6) | (item.Length << 3) | right.Length;
        features.Add(TagTemplate.WordAndPlaceInCompound, item.Word, (int)item.Place);
        features.Add(TagTemplate.LeftWord, left.Word);
        features.Add(TagTemplate.RightWord, right.Word);
        features.Add(TagTemplate.LeftWordAndWord, left.Word, item.Word);
        features.Add(TagTemplate.WordAndRightWord, item.Word, right.Word);
        features.Add(TagTemplate.WordAndRightTag, item.Word, right.Main);
        features.Add(TagTemplate.TwoRightTags, right.Tags, items[at + 2].Main);
        features.Add(TagTemplate.TagsAround, left.Main, right.Main, item.Tags);
        features.Add(TagTemplate.LengthsAround, lengths, (int)item.Place, item.Tags);
        features.Add(TagTemplate.GovernorAndTags, item.Governor, right.Main, item.Main);
        features.Add(TagTemplate.LeftClusterAndTags, left.Cluster, item.Tags);
        features.Add(TagTemplate.RightClusterAndTags, right.Cluster, item.Tags);
        features.Add(TagTemplate.LeftTagAndWord, left.Main, item.Word);
        features.Add(TagTemplate.GovernorAndCluster, item.Governor, item.Cluster);
        features.Add(TagTemplate.TwoLeftTags, items[at - 2].Main, left.Main, item.Main);
        features.Add(TagTemplate.GovernorAndWord, item.Governor, item.Word);
        if (item.Rare)
        {
            ExtractForRare(features, at, lattice[path.Words[index]]);
        }
    }

    private void ExtractForRare<TSink>(FeatureWriter<TagTemplate, TSink> features, int at, in Edge edge)
        where TSink : struct, IFeatureSink
    {
        ref Item item = ref items[at];
        Sentence sentence = lattice.Sentence;
        int first = sentence.CodeAt(edge.Start), second = sentence.CodeAt(edge.Start + 1);
        int lastButOne = sentence.CodeAt(edge.End - 2);
        int shape = (item.Length << 2) | (item.Last == lastButOne ? 2 : 0) | (first == second ? 1 : 0);
        int origin = ((int)edge.Source * RoleId.Count) + edge.Role;
        int listing = lattice.Listed.Of(edge.Start, edge.End);
        features.Add(TagTemplate.LastTwoCharacters, lastButOne, item.Last);
        features.Add(TagTemplate.SecondCharacter, second, item.Length);
        features.Add(TagTemplate.ClassAndSecondWordLeft, items[at - 2].Word, item.Main);
        features.Add(TagTemplate.ClassAndSecondWordRight, items[at + 2].Word, item.Main);
        features.Add(TagTemplate.FirstCharacterAndLength, first, item.Length);
        features.Add(TagTemplate.LastCharacterAndLength, item.Last, item.Length);
        features.Add(TagTemplate.LastCharacter, item.Last);
        features.Add(TagTemplate.ListedTag, Listing.Tag(listing), edge.Word.TokenClass, item.Length);
        features.Add(TagTemplate.KindsAndTags, (int)Listing.Kinds(listing), item.Main);
        features.Add(TagTemplate.OriginAndShape, origin, shape, item.Tags);
        features.Add(TagTemplate.FirstCharacter, first);
        if (edge.Word.IsClassToken && edge.Source != Source.User)
        {
            features.Add(TagTemplate.LastRoughWord, lattice.WordBefore(edge.End));
            features.Add(TagTemplate.FirstRoughWord, lattice.WordAfter(edge.Start));
        }
    }

    private struct Item
    {
        public WordId Word;

        /// <summary>The last preposition, particle, mark or verb before it: 在…工作 is a verb, 做好…工作 a noun.</summary>
        public int Governor;

        /// <summary>Its likeliest tag in the low byte, and its class or second tag in the high.</summary>
        public ushort Tags;

        /// <summary>The same without the second tag.</summary>
        public ushort Main;

        /// <summary>The code of its last character.</summary>
        public ushort Last;
        public byte Length;
        public byte Cluster;
        public Place Place;
        public bool Rare;
    }
}
