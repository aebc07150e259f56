using System.Runtime.InteropServices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Keywords;

/// <summary>Counts a text's words, apart from punctuation unless the filter asks for its tag.</summary>
internal sealed class WordCounter(LexicalAnalyzer analyzer, WordFilter wanted)
{
    private readonly WordSieve filter = wanted.For(analyzer.Model.Spelling);
    private readonly Dictionary<(ulong Key, string Tag), (string Text, long Count)> counts = [];

    public void Read(string line)
    {
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        TextResult result = analyzer.Pipeline.Run(line, lease.Work, Detail.Entities);
        var passage = analyzer.TagNames.PassageOf(line, result.Tokens(analyzer.Granularity), result);
        for (int i = 0; i < passage.Words.Length; i++)
        {
            Word word = passage.Words[i];
            string tag = analyzer.TagNames.Of(passage, i);
            ulong key = analyzer.Model.Spelling.KeyOf(line.AsSpan(word.Start..word.End));
            if ((filter.HasTags ? filter.Keeps(tag) : word.Tag != TagId.Punctuation) && !filter.Stops(key))
            {
                ref (string Text, long Count) seen =
                    ref CollectionsMarshal.GetValueRefOrAddDefault(counts, (key, tag), out bool known);
                seen = (known ? seen.Text : line[word.Start..word.End], seen.Count + 1);
            }
        }
    }

    /// <summary>The commonest first, and equals in the order that they came.</summary>
    public WordCount[] Finish()
    {
        IEnumerable<WordCount> words =
            from use in counts
            group use by use.Key.Key into uses
            let tag = uses.MaxBy(use => use.Value.Count).Key.Tag
            select new WordCount(uses.First().Value.Text, tag, uses.Sum(use => use.Value.Count));
        return [.. words.OrderByDescending(word => word.Count)];
    }
}
