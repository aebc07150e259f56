using Ictclas.Model;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Schemes;

/// <summary>The tables of dict/closed-classes.tsv.</summary>
internal enum Table
{
    /// <summary>A word's tag in ICT's set.</summary>
    Ict,

    /// <summary>A word's tag in Universal Dependencies.</summary>
    Ud,

    /// <summary>What a word tells the rules about its neighbours.</summary>
    Cue,

    /// <summary>What a last character tells about its word.</summary>
    Ending,
}

/// <summary>
/// What the corpus's tags do not tell about function words and the like. It is read when first needed.
/// </summary>
internal static class ClosedClasses
{
    private static readonly Dictionary<ulong, string> Answers = Read();

    public static string? Find(Table table, int tag, ReadOnlySpan<char> word) =>
        word.Length <= Lexicon.MaxWord ? Answers.GetValueOrDefault(KeyOf(table, tag, word)) : null;

    private static ulong KeyOf(Table table, int tag, ReadOnlySpan<char> word) =>
        WordKey.Of(word, PerfectHash.Hash(PerfectHash.Key((int)table, tag + 1)));

    private static Dictionary<ulong, string> Read()
    {
        using var reader =
            new StreamReader(typeof(ClosedClasses).Assembly.GetManifestResourceStream("closed-classes.tsv")!);
        var answers = new Dictionary<ulong, string>();
        while (reader.ReadLine() is string line)
        {
            if (line.Split('\t') is not [[not '#', ..] table, string tags, string answer, string words])
            {
                continue;
            }

            foreach (string tag in tags.Split(' '))
            {
                foreach (string word in words.Split(' '))
                {
                    answers[KeyOf(Enum.Parse<Table>(table, ignoreCase: true), TagSet.IndexOf(tag), word)] = answer;
                }
            }
        }

        return answers;
    }
}
