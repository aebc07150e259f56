using System.Collections.Concurrent;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;
using Ictclas.Shared;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Takes one input to its destination. A batch is whatever lines are ready, so a co-process has its answer without
/// sending more. The lines before a fault are written, and none after it, however many threads there are.
/// </summary>
internal sealed class LineJob(Texts texts, LineFormat format, Destination destination, int threads)
{
    /// <summary>Other threads start once this many characters have come, which one sentence never brings.</summary>
    private const int Worthwhile = 8192;

    private readonly ConcurrentStack<Batch> spare = [];
    private long characters;
    private bool ended;

    public void Run()
    {
        while (!ended)
        {
            Batch first = Read();
            if (threads == 1 || ended || first.IsGiant || characters <= Worthwhile)
            {
                Write(Analyze(first));
            }
            else
            {
                RunOnThreads(first);
            }
        }
    }

    private void RunOnThreads(Batch first)
    {
        var map = new OrderedMap<Batch, Batch>(Analyze, shareOfBatch: _ => 1, threads);
        foreach (Batch batch in map.Run(UpToAGiant(first)))
        {
            Write(batch);
        }
    }

    // Reading stops at a giant line until it is written, so that only one is in memory.
    private IEnumerable<Batch> UpToAGiant(Batch first)
    {
        yield return first;
        for (bool isGiant = false; !ended && !isGiant;)
        {
            Batch batch = Read();
            isGiant = batch.IsGiant;
            yield return batch;
        }
    }

    private Batch Read()
    {
        Batch batch = spare.TryPop(out Batch? free) ? free : new Batch();
        ended = !batch.Read(texts);
        characters += batch.Length;
        return batch;
    }

    private Batch Analyze(Batch batch)
    {
        if (!batch.IsGiant)
        {
            batch.Analyze(format);
        }

        return batch;
    }

    private void Write(Batch batch)
    {
        // A giant line is analyzed as it is written, since its output would take many times the line's own memory.
        if (batch.IsGiant)
        {
            batch.Output.Drain = output => destination.Write(output.Span);
            batch.Analyze(format);
        }

        destination.Write(batch.Output.Span);
        batch.Fault?.Throw();
        if (!batch.IsGiant)
        {
            spare.Push(batch);
        }
    }
}
