using System.Runtime.ExceptionServices;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Takes one input to its destination. Each thread reads a batch, analyzes it, and hands it in to be written in order.
/// A batch is whatever lines are ready, so a co-process has its answer before more is read.
/// </summary>
internal sealed class LineJob(LineReader lines, LineFormat format, Destination destination, int threads)
{
    /// <summary>Other threads start once this many characters have come, which one sentence never brings.</summary>
    private const int Worthwhile = 8192;

    private readonly Lock reading = new();
    private readonly object writing = new();
    private readonly List<Thread> helpers = [];
    private readonly List<Batch> early = [];
    private readonly Stack<Batch> spare = [];
    private long batchesRead;
    private long batchesWritten;
    private long characters;
    private bool ended;
    private volatile ExceptionDispatchInfo? failure;

    public void Run()
    {
        Work();
        lock (writing)
        {
            while (failure is null && batchesWritten < batchesRead)
            {
                Monitor.Wait(writing);
            }
        }

        failure?.Throw();
    }

    private void Work()
    {
        for (var batch = new Batch(); TryRead(batch); batch = HandIn(batch))
        {
            if (batch.IsGiant)
            {
                AwaitTurn(batch);
                batch.Output.Drain = Spill;
            }

            batch.Analyze(format, lines.Name);
        }
    }

    // A giant line's output is written as it comes, since holding it would take many times the line's own memory.
    private void AwaitTurn(Batch batch)
    {
        lock (writing)
        {
            while (failure is null && batchesWritten < batch.Number)
            {
                Monitor.Wait(writing);
            }
        }
    }

    private void Spill(Utf8Buffer output) => Write(output.Span, fault: null);

    private bool TryRead(Batch batch)
    {
        lock (reading)
        {
            if (ended || failure is not null)
            {
                return false;
            }

            ended = !batch.Read(lines);
            batch.Number = batchesRead++;
            characters += batch.Length;
            while (!ended && characters > Worthwhile && helpers.Count < threads - 1)
            {
                helpers.Add(new Thread(Work) { IsBackground = true });
                helpers[^1].Start();
            }

            return true;
        }
    }

    // A batch that is done early waits for its turn without its thread, unless too many already do. Returns the next to
    // fill.
    private Batch HandIn(Batch batch)
    {
        lock (writing)
        {
            early.Add(batch);
            while (early.Find(other => other.Number == batchesWritten) is Batch next)
            {
                early.Remove(next);
                Write(next.Output.Span, next.Fault);
                batchesWritten++;
                spare.Push(next.IsGiant ? new Batch() : next);
            }

            Monitor.PulseAll(writing);
            while (failure is null && early.Count > 2 * threads)
            {
                Monitor.Wait(writing);
            }

            return spare.TryPop(out Batch? free) ? free : new Batch();
        }
    }

    // The lines before a fault are written, and none after it, however many threads there are.
    private void Write(ReadOnlySpan<byte> output, ExceptionDispatchInfo? fault)
    {
        try
        {
            destination.Write(failure is null ? output : []);
            failure ??= fault;
        }
        catch (Exception error) when (error is CommandException or ClosedPipeException or ObjectDisposedException)
        {
            failure ??= ExceptionDispatchInfo.Capture(error);
        }
    }
}
