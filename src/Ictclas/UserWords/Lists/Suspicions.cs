using Ictclas.Text;

namespace Ictclas.UserWords.Lists;

/// <summary>Watches a list load, for signs that it was not meant as it is read.</summary>
internal sealed class Suspicions
{
    private const string ListMarks = "、，,；;|";
    private const int FewestListed = 3;

    private readonly Dictionary<string, (long Line, string Word, int Uses)> chineseTags = [];
    private long entries;
    private long tagged;
    private long runs;
    private long firstRun;

    public void Note(long line, ReadOnlySpan<char> word, UserTag? tag, bool isSpaced)
    {
        entries++;
        if (word.ContainsAny(ListMarks + " ") && IsRunOfWords(word))
        {
            firstRun = runs++ == 0 ? line : firstRun;
        }

        if (tag is not null && isSpaced && Characters.IsHan(tag.First[0]))
        {
            chineseTags[tag.First] = chineseTags.TryGetValue(tag.First, out (long Line, string Word, int Uses) seen)
                ? seen with { Uses = seen.Uses + 1 }
                : (line, word.ToString(), 1);
        }

        tagged += tag is null ? 0 : 1;
    }

    public IEnumerable<(long Line, string Cause)> All()
    {
        if (runs * 2 > entries)
        {
            yield return (firstRun, "the line is read as one entry; if it lists several, put each on its own line");
        }

        if (tagged * 2 >= entries)
        {
            yield break;
        }

        foreach ((string name, (long line, string word, _)) in chineseTags.Where(tag => tag.Value.Uses == 1).Take(1))
        {
            string remedy = "if it belongs to the word, put a tab after it";
            yield return (line, $"'{name}' is read as the tag of '{word}'; {remedy}");
        }
    }

    // Only marks and spaces between Chinese count, so that Visual Studio Code is one entry.
    private static bool IsRunOfWords(ReadOnlySpan<char> text)
    {
        int count = 1;
        for (int i = 1; i < text.Length - 1; i++)
        {
            count += Characters.IsHan(text[i - 1]) && (text[i] == ' ' || ListMarks.Contains(text[i])) ? 1 : 0;
        }

        return count >= FewestListed;
    }
}
