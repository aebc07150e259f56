using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Corrections;

/// <summary>The finished words of one sentence, as the correctors of names and tags look at them.</summary>
internal ref struct CorrectedWords(Span<Word> words, Lattice lattice, WordPath path, Surroundings surroundings)
{
    private const int WindowReach = 2;
    private const int LongestLength = 6;

    public Surroundings Surroundings = surroundings;

    private readonly Span<Word> words = words;

    public readonly int Count => words.Length;

    public readonly CorrectionModel Model => Surroundings.Model;

    public readonly Lattice Lattice => lattice;

    public readonly ref Word this[int index] => ref words[index];

    public readonly ref readonly Edge EdgeOf(int index) => ref lattice[path.Words[index]];

    public readonly ref readonly WordEntry EntryOf(int index) => ref Model.Lexicon.Entries[EdgeOf(index).Word];

    /// <summary>Beyond the sentence it is that of punctuation, and a tag of the user's own is a noun's.</summary>
    public readonly int TagOf(int index) =>
        (uint)index < (uint)Count ? Math.Max(words[index].Tag, 0) : TagId.Punctuation;

    /// <summary>The key of a word's spelling; 0 beyond the sentence.</summary>
    public readonly int KeyOf(int index) =>
        (uint)index >= (uint)Count ? 0 : EdgeOf(index).Word.IsClassToken ? KeyOf(index, index) : EdgeOf(index).Word;

    public readonly int KeyOf(int first, int last) => Surroundings.KeyOf(words[first].Start, words[last].End);

    /// <summary>The key of some words with the characters around them.</summary>
    public readonly int WindowOf(int first, int last) =>
        Surroundings.KeyOf(words[first].Start - WindowReach, words[last].End + WindowReach);

    public readonly int FirstCodeOf(int index) => lattice.Sentence.CodeAt(EdgeOf(index).Start);

    public readonly int LastCodeOf(int index) => lattice.Sentence.CodeAt(EdgeOf(index).End - 1);

    public readonly int LengthOf(int first, int last) =>
        Math.Min(EdgeOf(last).End - EdgeOf(first).Start, LongestLength);
}
