using System.Threading.Channels;

namespace Ictclas.Tests.Tasks;

public class StreamTests
{
    private static readonly LexicalAnalyzer Analyzer = new();
    private static readonly string[] Lines = [.. Enumerable.Range(0, 3000).Select(number => $"第{number}行")];

    [Test]
    public void ResultsComeBeforeTheFaultOfTheirSource([Values(1, 2, 8)] int threads)
    {
        static IEnumerable<string> Failing() => Lines.Append("").Select(line => line.Length > 0 ? line : throw new IOException());
        var seen = new List<string>();

        Assert.That(
            () => seen.AddRange(Analyzer.AnalyzeLines(Failing(), threads).Select(result => result.Text)),
            Throws.TypeOf<IOException>());
        Assert.That(seen, Is.EqualTo(Lines));
    }

    [Test]
    public void ResultsComeBeforeABadLine([Values(1, 2)] int threads)
    {
        var seen = new List<string>();

        Assert.That(
            () => seen.AddRange(Analyzer.AnalyzeLines([.. Lines, null!, "好"], threads).Select(result => result.Text)),
            Throws.ArgumentNullException);
        Assert.That(seen, Is.EqualTo(Lines));
    }

    [Test]
    public void AResultDoesNotWaitForTheNextLine()
    {
        using var answered = new SemaphoreSlim(0);
        IEnumerable<string> Conversation()
        {
            foreach (string line in Lines[..20])
            {
                yield return line;
                Assert.That(answered.Wait(Run.Patience), Is.True);
            }
        }

        var seen = new List<string>();
        foreach (Analysis result in Analyzer.AnalyzeLines(Conversation(), threads: 4))
        {
            seen.Add(result.Text);
            answered.Release();
        }

        Assert.That(seen, Is.EqualTo(Lines[..20]));
    }

    [Test]
    public void AnEndlessSourceIsReadOnlyALittleAhead()
    {
        int read = 0;
        IEnumerable<string> endless = Enumerable.Range(0, int.MaxValue).Select(_ => $"第{++read}行");

        Assert.That(Analyzer.AnalyzeLines(endless, threads: 2).Take(3).Count(), Is.EqualTo(3));
        Assert.That(read, Is.LessThan(10_000));
    }

    [Test]
    public async Task AsynchronousLinesComeBackInOrder([Values(1, 3)] int threads)
    {
        List<Analysis> results = await Analyzer.AnalyzeLinesAsync(Lines.ToAsyncEnumerable(), threads).ToListAsync();

        Assert.That(results.Select(result => result.Text), Is.EqualTo(Lines));
    }

    [Test]
    public async Task CancellingEndsTheWaitForASourceThatIgnoresIt()
    {
        static async IAsyncEnumerable<string> Deaf(ChannelReader<string> lines)
        {
            while (true)
            {
                yield return await lines.ReadAsync();
            }
        }

        var lines = Channel.CreateUnbounded<string>();
        lines.Writer.TryWrite("你好");
        using var source = new CancellationTokenSource();
        await using IAsyncEnumerator<Analysis> results =
            Analyzer.AnalyzeLinesAsync(Deaf(lines.Reader)).GetAsyncEnumerator(source.Token);
        Assert.That(await results.MoveNextAsync(), Is.True);

        Task<bool> waiting = results.MoveNextAsync().AsTask();
        await source.CancelAsync();

        Assert.That(() => waiting.WaitAsync(Run.Patience), Throws.InstanceOf<OperationCanceledException>());
    }
}
