using System.Runtime.InteropServices;
using Ictclas.Cascade;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Schemes;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;

namespace Ictclas.Tasks.Keywords;

/// <summary>Counts a text's words, apart from punctuation unless the filter asks for its tag.</summary>
internal sealed class WordCounter(LexicalAnalyzer analyzer, WordFilter wanted, CancellationToken cancellation)
{
    private readonly WordSieve filter = wanted.For(analyzer.Model.Spelling);
    private readonly Dictionary<(ulong Key, string Tag), (string Text, long Count)> counts = [];

    /// <summary>The commonest first, and equals in the order that they came.</summary>
    public WordCount[] Count(IEnumerable<string> lines, int threads)
    {
        foreach ((string line, List<Use> uses) in LineMap.Of(UsesIn, threads).Run(lines, cancellation))
        {
            foreach (Use use in uses)
            {
                ref (string Text, long Count) seen =
                    ref CollectionsMarshal.GetValueRefOrAddDefault(counts, (use.Key, use.Tag), out bool known);
                seen = (known ? seen.Text : line[use.Place], seen.Count + 1);
            }
        }

        IEnumerable<WordCount> words =
            from use in counts
            group use by use.Key.Key into uses
            let tag = uses.MaxBy(use => use.Value.Count).Key.Tag
            select new WordCount(uses.First().Value.Text, tag, uses.Sum(use => use.Value.Count));
        return [.. words.OrderByDescending(word => word.Count)];
    }

    private (string Line, List<Use> Uses) UsesIn(string line)
    {
        using LexicalAnalyzer.Lease lease = analyzer.Rent();
        TextResult result = analyzer.Pipeline.Run(line, lease.Work, Detail.Entities, Pipeline.Watching(cancellation));
        Passage passage = analyzer.TagNames.PassageOf(line, result.Tokens(analyzer.Granularity), result);
        var uses = new List<Use>();
        for (int i = 0; i < passage.Words.Length; i++)
        {
            Word word = passage.Words[i];
            string tag = analyzer.TagNames.Of(passage, i);
            if ((filter.HasTags ? filter.Keeps(tag) : word.Tag != TagId.Punctuation) &&
                !filter.Stops(passage.TextAt(i)))
            {
                uses.Add(new Use(analyzer.Model.Spelling.KeyOf(passage.TextAt(i)), tag, word.Start..word.End));
            }
        }

        return (line, uses);
    }

    private readonly record struct Use(ulong Key, string Tag, Range Place);
}
