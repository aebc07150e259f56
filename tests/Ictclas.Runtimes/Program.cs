// Prints what the library and the Lucene analyzer make of a text, on whichever runtime it was built for.
// Usage: TEXT WORD-LIST; or TEXT alone, to print the seconds of the fastest pass of full analysis.
using System.Diagnostics;
using Ictclas;
using Ictclas.Lucene;
using Lucene.Net.Util;

const int Passes = 60;

using LineReader reader = LineReader.Open(args[0]);
string[] lines = [.. reader.ReadLines()];
var plain = new LexicalAnalyzer();
if (args.Length == 1)
{
    var tokens = new TokenSpan[lines.Max(line => line.Length)];
    Console.WriteLine(Enumerable.Range(0, Passes).Min(_ =>
    {
        long start = Stopwatch.GetTimestamp();
        Array.ForEach(lines, line => plain.Analyze(line, tokens));
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }));
    return;
}

LexicalAnalyzer[] analyzers =
[
    plain,
    new(new AnalyzerOptions { TagScheme = TagScheme.Ict, UserDictionaries = [UserDictionary.Load(args[1])] }),
    new(new AnalyzerOptions { TagScheme = TagScheme.Universal, Vocabularies = [UserVocabulary.Load(args[1])] }),
    new(new AnalyzerOptions { Layers = Layers.All & ~Layers.Context, Granularity = Granularity.Coarse }),
];
using var lucene = new IctclasAnalyzer { IndexMode = true };
Console.WriteLine(Environment.Version.Major);
Console.WriteLine(string.Join(' ', plain.Discover(lines)));
foreach (string line in lines)
{
    foreach (Analysis analysis in analyzers.Select(analyzer => analyzer.Analyze(line)))
    {
        Console.WriteLine($"{analysis} {string.Join(' ', analysis.Entities)}");
    }

    Console.WriteLine(string.Join(' ', plain.ExtractKeywords(line)));
    Console.WriteLine(new QueryBuilder(lucene).CreatePhraseQuery("body", line));
}
