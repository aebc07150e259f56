using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>The keywords so far, which keep out the other pieces of their phrases.</summary>
internal sealed class ChosenPhrases(Spelling spelling)
{
    /// <summary>Only a Latin word or a user's entry is longer, and those have no pieces.</summary>
    private const int LongestCompared = 32;

    private readonly HashSet<ulong> wholes = [];
    private readonly HashSet<ulong> parts = [];
    private readonly HashSet<long> covered = [];
    private readonly List<ulong> slices = [];

    public bool TryAdd(in Phrase phrase)
    {
        ulong key = spelling.KeyOf(phrase.Text);
        if (parts.Contains(key) || covered.Contains(phrase.FirstOffset) ||
            covered.Contains(phrase.FirstOffset + phrase.Length - 1))
        {
            return false;
        }

        ListSlices(phrase.Length <= LongestCompared ? phrase.Text : []);
        if (slices.Exists(wholes.Contains))
        {
            return false;
        }

        wholes.Add(key);
        parts.UnionWith(slices);
        for (int i = 0; i < Math.Min(phrase.Length, LongestCompared); i++)
        {
            covered.Add(phrase.FirstOffset + i);
        }

        return true;
    }

    // A Latin word is not cut, so AI is no piece of MAIL.
    private static bool IsBoundary(ReadOnlySpan<char> text, int index) =>
        index == 0 || index == text.Length || !char.IsAsciiLetter(text[index - 1]) || !char.IsAsciiLetter(text[index]);

    private void ListSlices(ReadOnlySpan<char> text)
    {
        slices.Clear();
        for (int start = 0; start < text.Length; start++)
        {
            ulong key = 0;
            for (int end = start + 1; end <= text.Length && IsBoundary(text, start); end++)
            {
                key = spelling.KeyOf(text[(end - 1)..end], key);
                if (end > start + 1 && IsBoundary(text, end))
                {
                    slices.Add(key);
                }
            }
        }
    }
}
