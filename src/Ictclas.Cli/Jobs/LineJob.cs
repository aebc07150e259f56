using System.Runtime.ExceptionServices;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;
using Ictclas.Engine;
using Ictclas.Files;
using Ictclas.Storage;

namespace Ictclas.Cli.Jobs;

/// <summary>
/// Takes one input to its destination. Each thread reads a batch, analyzes it, and writes it in its turn. A batch is
/// whatever lines are ready, so a co-process has its answer before more is read.
/// </summary>
internal sealed class LineJob(LineReader lines, LineFormat format, Destination destination, int threads)
{
    /// <summary>Other threads start once this many characters have come, which one sentence never brings.</summary>
    private const int Worthwhile = 8192;

    private readonly Lock reading = new();
    private readonly object writing = new();
    private readonly List<Thread> helpers = [];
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
        for (var batch = new Batch(); TryRead(batch); batch = batch.IsGiant ? new Batch() : batch)
        {
            batch.Analyze(format, lines.Name);
            Write(batch);
        }
    }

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

    // The lines before a fault are written, and none after it, however many threads there are.
    private void Write(Batch batch)
    {
        lock (writing)
        {
            while (failure is null && batchesWritten < batch.Number)
            {
                Monitor.Wait(writing);
            }

            try
            {
                destination.Write(failure is null ? batch.Output.Span : []);
                failure ??= batch.Fault;
            }
            catch (Exception error) when (error is IctclasException or ClosedPipeException or ObjectDisposedException)
            {
                failure ??= ExceptionDispatchInfo.Capture(error);
            }

            batchesWritten++;
            Monitor.PulseAll(writing);
        }
    }

    private sealed class Batch
    {
        private readonly Buffer<char> text = new();
        private readonly Buffer<int> ends = new();
        private readonly TextWorkspace work = new();
        private long firstLine;

        public Utf8Buffer Output { get; } = new();

        public long Number { get; set; }

        public ExceptionDispatchInfo? Fault { get; private set; }

        public int Length => text.Count;

        public bool IsGiant => Length > 4 * TextWorkspace.LongestKept;

        // Returns whether more may follow.
        public bool Read(LineReader lines)
        {
            text.Clear();
            ends.Clear();
            firstLine = lines.Line + 1;
            try
            {
                while (ends.Count == 0 || lines.HasLine)
                {
                    if (!lines.TryRead(out ReadOnlySpan<char> line))
                    {
                        return false;
                    }

                    line.CopyTo(text.Extend(line.Length));
                    ends.Add() = text.Count;
                }

                return true;
            }
            catch (InputException error)
            {
                Fault = ExceptionDispatchInfo.Capture(error);
                return false;
            }
        }

        public void Analyze(LineFormat format, string file)
        {
            Output.Length = 0;
            try
            {
                for (int i = 0, start = 0; i < ends.Count; start = ends[i++])
                {
                    format.Write(text.Span[start..ends[i]], new Origin(file, firstLine + i), work, Output);
                }
            }
            catch (Exception error) when (error is IctclasException or ObjectDisposedException)
            {
                Fault = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
