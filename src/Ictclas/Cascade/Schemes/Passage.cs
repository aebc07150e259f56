using Ictclas.Cascade.Results;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Schemes;

/// <summary>Tagged words with their text, as the rules of a tag scheme look at them.</summary>
internal readonly ref struct Passage(
    ReadOnlySpan<char> text,
    ReadOnlySpan<Word> words,
    TextResult result,
    ClosedClasses classes)
{
    public ClosedClasses Classes { get; } = classes;

    public ReadOnlySpan<char> Text { get; } = text;

    public ReadOnlySpan<Word> Words { get; } = words;

    public TextResult Result { get; } = result;

    public ReadOnlySpan<char> TextAt(int index) => Text[Words[index].Start..Words[index].End];

    /// <summary>A word's tag among the corpus's 42, or −1 for any other.</summary>
    public int TagAt(int index)
    {
        int tag = Words[index].Tag;
        tag = tag < 0 ? TagSet.IndexOf(Result.UserTags[~tag]) : tag;
        return tag < TagSet.CorpusTags ? tag : -1;
    }

    /// <summary>
    /// The tag of a word so far from another. Beyond the sentence it is w, and a tag of the user's own is n.
    /// </summary>
    public string Tag(int index, int step = 0) =>
        !Reaches(index, step) ? "w" : TagSet.All[Math.Max(TagAt(index + step), 0)].Name;

    /// <summary>What a table says of a word so far from another, with the tag that it has; or null.</summary>
    public string? In(Table table, int index, int step = 0) =>
        Reaches(index, step) ? Classes.Find(table, TagAt(index + step), TextAt(index + step)) : null;

    /// <summary>What the table of cues calls that word, or null.</summary>
    public string? Cue(int index, int step = 0) => In(Table.Cue, index, step);

    public bool Reaches(int index, int step)
    {
        if ((uint)(index + step) >= (uint)Words.Length)
        {
            return false;
        }

        for (int i = Math.Min(index, index + step) + 1; i <= Math.Max(index, index + step); i++)
        {
            if (Words[i].OpensSentence)
            {
                return false;
            }
        }

        return true;
    }
}
