using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Corrections;

/// <summary>
/// The features of a gap. Its <i>pieces</i> run from it to the cascade's next cut on each side: two words if the
/// cascade has cut here, and otherwise the two parts of one.
/// </summary>
internal readonly ref struct CutFeatures(
    Question question, Lattice lattice, WordPath path, CorrectionModel model, GapKind[] gaps)
{
    private const int LongestLength = 5;

    /// <summary>Where a labelled word lies, seen from the gap. The numbers are part of the model format.</summary>
    private enum Side
    {
        Before,
        Around,
        After,
    }

    private Sentence Sentence => lattice.Sentence;

    /// <param name="position">The gap.</param>
    /// <param name="first">The word of the path that holds the atom before it.</param>
    /// <param name="last">The word that holds the atom after it.</param>
    public void Extract(int position, int first, int last)
    {
        ref readonly Edge before = ref lattice[path.Words[first]], after = ref lattice[path.Words[last]];
        Piece left = first < last ? PieceOf(first) : PieceOf(before.Start, position);
        Piece right = first < last ? PieceOf(last) : PieceOf(position, after.End);
        Piece whole = first < last ? PieceOf(before.Start, after.End) : PieceOf(first);
        (Piece previous, Piece next) = (PieceOf(first - 1), PieceOf(last + 1));
        int lengths = (left.Length << 3) | right.Length;

        ExtractCharacters(position, lengths);
        question.Add(CorrectionTemplate.Shape, lengths);
        question.Add(CorrectionTemplate.FirstCharacter, Sentence.CodeAt(before.Start), lengths);
        question.Add(CorrectionTemplate.LastCharacter, Sentence.CodeAt(after.End - 1), lengths);
        question.Add(CorrectionTemplate.FirstWord, left.Key);
        question.Add(CorrectionTemplate.LastWord, right.Key);
        question.Add(CorrectionTemplate.Spelling, left.Key, right.Key);
        question.Add(CorrectionTemplate.EndTags, left.Tag, right.Tag, lengths);
        question.Add(CorrectionTemplate.FirstWordAndLastTag, left.Key, right.Tag, right.Length);
        question.Add(CorrectionTemplate.FirstTagAndLastWord, left.Tag, right.Key, left.Length);
        question.Add(CorrectionTemplate.FirstCluster, left.Cluster, lengths);
        question.Add(CorrectionTemplate.LastCluster, right.Cluster, lengths);
        question.Add(CorrectionTemplate.Frequencies, left.Band, right.Band, lengths);
        question.Add(CorrectionTemplate.Listing, whole.ListedBand, Math.Sign(whole.Tag), lengths);
        question.Add(CorrectionTemplate.Tag, whole.Tag, whole.Band, lengths);
        question.Add(CorrectionTemplate.Sources, (int)before.Source, (int)after.Source, lengths);
        question.Add(CorrectionTemplate.WordBefore, previous.Key);
        question.Add(CorrectionTemplate.WordAfter, next.Key);
        question.Add(CorrectionTemplate.TagBefore, previous.Tag, previous.Length, left.Length);
        question.Add(CorrectionTemplate.TagAfter, next.Tag, next.Length, right.Length);
        ExtractLabelledWords(position);
    }

    private void ExtractCharacters(int position, int lengths)
    {
        int farLeft = Sentence.CodeAt(position - 2), left = Sentence.CodeAt(position - 1);
        int right = Sentence.CodeAt(position), farRight = Sentence.CodeAt(position + 1);
        question.Add(CorrectionTemplate.Bias);
        question.Add(CorrectionTemplate.CharacterBefore, left);
        question.Add(CorrectionTemplate.CharacterAfter, right);
        question.Add(CorrectionTemplate.CharacterBefore, left, lengths);
        question.Add(CorrectionTemplate.CharacterAfter, right, lengths);
        question.Add(CorrectionTemplate.CharactersAround, left, right);
        question.Add(CorrectionTemplate.TwoCharactersBefore, farLeft, left);
        question.Add(CorrectionTemplate.TwoCharactersAfter, right, farRight);
        question.Add(CorrectionTemplate.TwoCharactersBefore, farLeft, left, right);
        question.Add(CorrectionTemplate.TwoCharactersAfter, right, farRight, left);
    }

    // Each labelled word that touches the gap, and whether the cascade has cut at its other ends.
    private void ExtractLabelledWords(int position)
    {
        LabelledWords words = model.Words;
        for (int start = Math.Max(position - LabelledWords.Longest, 0); start <= position; start++)
        {
            ulong key = PerfectHash.Append(0, Sentence.CodeAt(start));
            int value = LabelledWords.GoesOn;
            for (int end = start + 2; end <= Sentence.Length && (value & LabelledWords.GoesOn) != 0; end++)
            {
                key = PerfectHash.Append(key, Sentence.CodeAt(end - 1));
                value = words.Table[key];
                if (end >= position && words.IsWord(value))
                {
                    Side side = start == position ? Side.After : end == position ? Side.Before : Side.Around;
                    int cuts = (gaps[start] == GapKind.Cut ? 2 : 0) + (gaps[end] == GapKind.Cut ? 1 : 0);
                    question.Add(
                        CorrectionTemplate.LabelledWord, (int)side, Math.Min(end - start, LongestLength), cuts);
                    question.Add(CorrectionTemplate.LabelledWord, (int)side, 0, cuts);
                }
            }
        }
    }

    private Piece PieceOf(int word)
    {
        if ((uint)word >= (uint)path.Count)
        {
            return default;
        }

        ref readonly Edge edge = ref lattice[path.Words[word]];
        return Describe(edge.Start, edge.End, edge.Word, model.Lexicon.Entries[edge.Word].Listing);
    }

    private Piece PieceOf(int start, int end)
    {
        int value = model.Lexicon.Find(Sentence.Atoms[start..end]);
        return Describe(
            start, end, new WordId(value < model.Lexicon.Count ? value : 0), model.Lexicon.ListingOf(value));
    }

    private Piece Describe(int start, int end, WordId word, int listing)
    {
        ref readonly WordEntry entry = ref model.Lexicon.Entries[word];
        return new Piece(
            Key: (int)(Sentence.KeyOf(start, end) >> 32),
            Length: Math.Min(end - start, LongestLength),
            Tag: (word.TokenClass << 8) | entry.MainTag.Code,
            entry.Cluster,
            Band: entry.Band / 3,
            ListedBand: Listing.Band(listing));
    }

    private readonly record struct Piece(int Key, int Length, int Tag, int Cluster, int Band, int ListedBand);
}
