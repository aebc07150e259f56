using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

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

/// <summary>What the corpus's tags do not tell about function words and the like.</summary>
internal sealed class ClosedClasses(Spelling spelling)
{
    // Read when first needed, since most tag schemes never ask.
    private Dictionary<ulong, string> Answers => field ??= Read();

    public string? Find(Table table, int tag, ReadOnlySpan<char> word) =>
        word.Length <= Lexicon.MaxWord ? Answers.GetValueOrDefault(KeyOf(table, tag, word)) : null;

    private ulong KeyOf(Table table, int tag, ReadOnlySpan<char> word) =>
        spelling.KeyOf(word, PerfectHash.Hash(PerfectHash.Key((int)table, tag + 1)));

    private Dictionary<ulong, string> Read()
    {
        Stream resource = typeof(ClosedClasses).Assembly.GetManifestResourceStream("closed-classes.tsv")!;
        using var reader = new StreamReader(resource);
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
