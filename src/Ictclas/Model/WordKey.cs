using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Model;

/// <summary>
/// A 64-bit hash that stands for a word in any width, case or script, so that counting makes no strings.
/// </summary>
internal static class WordKey
{
    /// <param name="word">The text.</param>
    /// <param name="before">The key of the words before it in a phrase.</param>
    public static ulong Of(ReadOnlySpan<char> word, ulong before = 0)
    {
        ReadOnlySpan<char> folding = EmbeddedModel.Alphabet.Folding;
        foreach (char unit in word)
        {
            before = Characters.IsInvisible(unit) ? before : PerfectHash.Append(before, folding[unit]);
        }

        return before;
    }
}
