using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Text;

/// <summary>
/// What one model knows of how words are written. Whatever compares the user's words with a text asks this, so that
/// both are folded as that model folds them.
/// </summary>
internal sealed class Spelling(Alphabet alphabet, Lexicon lexicon)
{
    public Alphabet Alphabet => alphabet;

    /// <summary>A 64-bit hash that stands for a word in any width, case or script.</summary>
    /// <param name="word">The text.</param>
    /// <param name="before">The key of the words before it in a phrase.</param>
    public ulong KeyOf(ReadOnlySpan<char> word, ulong before = 0)
    {
        ReadOnlySpan<char> folding = alphabet.Folding;
        foreach (char unit in word)
        {
            before = Characters.IsInvisible(unit) ? before : PerfectHash.Append(before, folding[unit]);
        }

        return before;
    }

    /// <summary>The same without spaces, which texts put into a Latin name or leave out as they please.</summary>
    public ulong KeyOfName(ReadOnlySpan<char> name)
    {
        ReadOnlySpan<char> folding = alphabet.Folding;
        ulong key = 0;
        foreach (char unit in name)
        {
            bool counts = Characters.IsCommonHan(unit) || !(char.IsWhiteSpace(unit) || Characters.IsInvisible(unit));
            key = counts ? PerfectHash.Append(key, folding[unit]) : key;
        }

        return key;
    }

    /// <summary>Appends a word folded, without what is invisible, and with each run of spaces as one.</summary>
    public void Fold(ReadOnlySpan<char> word, Buffer<char> folded)
    {
        ReadOnlySpan<char> folding = alphabet.Folding;
        ReadOnlySpan<char> visible = Characters.WithoutInvisible(word).Trim();
        bool afterSpace = false;
        foreach (char unit in visible.IsEmpty ? word : visible)
        {
            bool isSpace = char.IsWhiteSpace(unit);
            if (!isSpace || !afterSpace)
            {
                folded.Add() = isSpace ? ' ' : folding[unit];
            }

            afterSpace = isSpace;
        }
    }

    /// <summary>Whether a text holds a character such as 著 or 乾, which folding would lose.</summary>
    public bool HasDistinct(ReadOnlySpan<char> text)
    {
        foreach (char unit in text)
        {
            if (alphabet.IsDistinct(unit))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether it has such a character in its own right, as 著名 has and 看著, for 看着, has not.</summary>
    public bool NeedsDistinct(ReadOnlySpan<char> word)
    {
        for (int i = 1; i < word.Length; i++)
        {
            (char first, char second) = (word[i - 1], word[i]);
            if (HasDistinct([first, second]) && IsWord(first, second) &&
                Find(first, second) != Find(alphabet.Folding[first], alphabet.Folding[second]))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a code is that of a comma or a stronger mark, which no name holds.</summary>
    public bool IsPause(int code) =>
        Symbols.EndsSentence(code) || code == alphabet.SymbolOf(',') || code == alphabet.SymbolOf(';');

    /// <summary>Whether two characters spell a word of the model's dictionary.</summary>
    public bool IsWord(char first, char second) => Find(first, second) != 0;

    /// <summary>The commonest words of several characters.</summary>
    public IEnumerable<string> CommonestWords(int count)
    {
        const int BytesForWord = 32;
        ReadOnlySpan<byte> text = lexicon.Text;
        string[] words = Encoding.UTF8.GetString(text[..Math.Min(text.Length, count * BytesForWord)]).Split('\n');
        return words.Skip(WordId.First).Where(word => word.Length > 1).Take(count);
    }

    private int Find(char first, char second) =>
        lexicon.FindWord([new() { Symbol = alphabet.SymbolOf(first) }, new() { Symbol = alphabet.SymbolOf(second) }]);
}
