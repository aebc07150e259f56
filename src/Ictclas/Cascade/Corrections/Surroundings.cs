using Ictclas.Cascade.Lattices;

namespace Ictclas.Cascade.Corrections;

/// <summary>The sentence that is being corrected, with its text.</summary>
internal ref struct Surroundings(CorrectionModel model, Sentence sentence, ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> text = text;
    private readonly int start = sentence[0].Start;
    private readonly int end = sentence[sentence.Length - 1].End;
    private ulong key;

    public readonly CorrectionModel Model => model;

    /// <summary>A key for some of the text, in any width, case or script, as far as the sentence reaches.</summary>
    public readonly int KeyOf(int from, int to) =>
        (int)(model.Spelling.KeyOfName(text[Math.Max(from, start)..Math.Min(to, end)]) >> 32);

    /// <summary>A key for this sentence and a place in it.</summary>
    public ulong KeyOfSentenceAt(int offset)
    {
        key = key != 0 ? key : model.Spelling.KeyOf(text[start..end]);
        return key + (ulong)(offset - start);
    }
}
