using System.Globalization;
using Ictclas.Cascade;

namespace Ictclas.Tests.Cascade;

/// <summary>The promises of docs/architecture.md, over arbitrary UTF-16.</summary>
public class PromiseTests
{
    private static readonly LexicalAnalyzer Analyzer = new();

    private static readonly UserDictionary Awkward = new(
        new UserWord("明 在", "x"),
        new UserWord("。王"),
        new UserWord("人民", "nt"),
        new UserWord("a"),
        new UserWord("👨"),
        new UserWord("中国") { IsForbidden = true });

    internal static void AssertSlices(string text, IEnumerable<(int Start, int End)> tokens)
    {
        HashSet<int> clusters = [.. StringInfo.ParseCombiningCharacters(text), text.Length];
        int position = 0;
        foreach ((int start, int end) in tokens)
        {
            bool isInOrder = start >= position && end > start;
            bool isOfClusters = clusters.Contains(start) && clusters.Contains(end);
            if (!isInOrder || !isOfClusters || !text.AsSpan(position..start).IsWhiteSpace())
            {
                Assert.Fail(
                    $"Bad token at {start} to {end} of {string.Join(' ', text.Select(unit => $"{(int)unit:X}"))}");
            }

            position = end;
        }

        Assert.That(text[position..].Trim(), Is.Empty);
    }

    [Test]
    public void TokensAreOrderedSlicesOfWholeClusters(
        [Values] Granularity granularity,
        [Values(Layers.All, Layers.None, Layers.All & ~Layers.Context, Layers.Context)] Layers layers,
        [Values] bool dictionary)
    {
        var analyzer = new LexicalAnalyzer(
            new AnalyzerOptions
            {
                Granularity = granularity,
                Layers = layers,
                NBest = dictionary ? 20 : 8,
                UserDictionaries = dictionary ? [Awkward] : [],
            });
        foreach (string text in Texts.Arbitrary(((int)layers * 10) + (int)granularity + (dictionary ? 5 : 0), 400))
        {
            Analysis analysis = analyzer.Analyze(text);
            AssertSlices(text, analysis.Tokens.Select(token => (token.Start, token.End)));
            Assert.That(
                analysis.Tokens.All(token => token.Text == text[token.Start..token.End] && token.Tag.Length > 0));
            Assert.That(analysis.Entities.All(entity => entity.Text == text[entity.Start..entity.End]));
        }
    }

    [Test]
    public void TheWordsAreTheSameWithOrWithoutTagsThroughEveryOverload([Values] Granularity granularity)
    {
        var analyzer = new LexicalAnalyzer(new AnalyzerOptions { Granularity = granularity });
        foreach (string text in Texts.Arbitrary(1, 500))
        {
            (IReadOnlyList<Token> tokens, var spans, var ranges) =
                (analyzer.Analyze(text).Tokens, new TokenSpan[text.Length], new Range[text.Length]);
            Assert.That(analyzer.Segment(text), Is.EqualTo(tokens.Select(token => token.Text)));
            Assert.That(
                ranges[..analyzer.Segment(text, ranges)],
                Is.EqualTo(tokens.Select(token => token.Start..token.End)));
            Assert.That(
                spans[..analyzer.Analyze(text, spans)],
                Is.EqualTo(tokens.Select(token => new TokenSpan(token.Start, token.End, token.Tag))));
        }
    }

    [Test]
    public void AResultDoesNotDependOnEarlierLines([Values(Layers.All, Layers.All & ~Layers.Context)] Layers layers)
    {
        var options = new AnalyzerOptions { Layers = layers, UserDictionaries = [Awkward] };
        var used = new LexicalAnalyzer(options);
        string[] texts = Texts.Arbitrary(2, 1000);

        Assert.That(
            texts.Select(used.Tagged),
            Is.EqualTo(texts.Select(text => new LexicalAnalyzer(options).Tagged(text))));
    }

    [Test]
    public void ManyThreadsOnOneAnalyzerAgreeWithOne()
    {
        string[] texts = Texts.Arbitrary(3, 400);
        string[][] expected = Array.ConvertAll(texts, Analyzer.Tagged);

        Task<string[][]>[] threads =
        [
            .. Enumerable
                .Range(0, 12)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () => Array.ConvertAll(texts, Analyzer.Tagged),
                        TaskCreationOptions.LongRunning)),
        ];

        Assert.That(threads.Select(thread => thread.Result), Is.All.EqualTo(expected));
    }

    [Test]
    public void AUsersWordWinsWhereverItStandsBetweenAtoms()
    {
        LexicalAnalyzer analyzer = Analyzer.WithWords(new UserWord("国人民银", "mine"));
        string[] texts = Texts.Arbitrary(4, 600);
        foreach ((string before, string after) in texts.Zip(texts.Skip(1)))
        {
            Assert.That(
                analyzer.Analyze($"{before}中国人民银行{after}").Tokens,
                Does.Contain(new Token("国人民银", "mine", before.Length + 1)));
        }
    }

    [Test]
    public void AMillionRepeatsAreAnalyzedWhole(
        [Values(
            "的",
            "王",
            "一",
            "7",
            "a",
            "\u0301",
            "http://",
            "www.",
            "a@",
            "1,",
            "1.",
            "百分之",
            "。",
            "🇨",
            "👨\u200D",
            "a-",
            " \u0301"
        )]
            string unit)
    {
        string text = Texts.Repeat(unit, 1_000_000 / unit.Length);
        var words = new Range[text.Length];

        int count = Analyzer.WithWords(new UserWord("王王王")).Segment(text, words);

        Assert.That(
            words.Take(count).Sum(word => word.GetOffsetAndLength(text.Length).Length),
            Is.EqualTo(text.Length));
    }

    [Test]
    public void ATextOfSeveralWindowsReadsAsItsLinesDo()
    {
        LexicalAnalyzer analyzer = Analyzer.WithDictionary(Awkward);
        string[] lines = [.. Texts.Arbitrary(21, 6000).Select(line => $"好{line}好")];
        string text = string.Join('\n', lines);
        var spans = new TokenSpan[text.Length];

        string[] tagged = analyzer.Tagged(text);

        Assert.That(tagged, Has.Length.GreaterThan(2 * Pipeline.Window));
        Assert.That(tagged, Is.EqualTo(lines.SelectMany(analyzer.Tagged)));
        Assert.That(
            spans[..analyzer.Analyze(text, spans)].Select(span => $"{text[span.Start..span.End]}/{span.Tag}"),
            Is.EqualTo(tagged));
    }

    [Test]
    public void ThePoolKeepsASmallWorkspaceAndDropsAGiantOne()
    {
        var analyzer = new LexicalAnalyzer();
        int Kept(int length)
        {
            analyzer.Segment(new string('的', length));
            using LexicalAnalyzer.Lease lease = analyzer.Rent();
            return lease.Work.Longest;
        }

        Assert.That((Kept(1000), Kept(TextWorkspace.LongestKept + 1)), Is.EqualTo((1000, 0)));
    }

    [Test]
    public void ATextPastTheLimitIsRefused() =>
        Assert.That(
            () => Analyzer.Segment(new string('a', LexicalAnalyzer.MaxTextLength + 1)),
            Throws.ArgumentException.With.Message.Contains("16,000,000"));

    [Test]
    public void TheSpanOverloadsAllocateNothingWhenWarm()
    {
        LexicalAnalyzer analyzer = Analyzer.WithDictionary(Awkward);
        string[] texts = [Texts.Sentence, .. Texts.Arbitrary(6, 300)];
        (var tokens, var words) = (new TokenSpan[4096], new Range[4096]);
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            foreach (string text in texts)
            {
                analyzer.Analyze(text, tokens);
                analyzer.Segment(text, words);
            }

            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.That(Enumerable.Range(0, 4).Min(_ => Allocated()), Is.Zero);
    }
}
