using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Ictclas.Shared;

/// <summary>
/// Maps a stream on several threads, and gives the results in order. The library and the command both
/// compile this file.
/// </summary>
/// <remarks>
/// The source is read apart from the caller, so a result comes as soon as it is ready, however slow the next item is.
/// If the source or the map throws, every result before that item comes first. Only a few batches are read ahead.
/// </remarks>
/// <param name="map">The work for one item.</param>
/// <param name="shareOfBatch">How much of a thread's turn an item is, where 1 is enough to be worth a turn.</param>
/// <param name="threads">How many threads work at once.</param>
internal sealed class OrderedMap<TItem, TResult>(
    Func<TItem, TResult> map,
    Func<TItem, double> shareOfBatch,
    int threads)
{
    private const int BatchesForThread = 2;

    /// <summary>
    /// How long a caller that stops early waits for the source to be closed. A read may block for ever.
    /// </summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(200);

    public IEnumerable<TResult> Run(IEnumerable<TItem> source, CancellationToken cancellation = default) =>
        threads == 1 ? RunHere(source, cancellation) : RunOnThreads(source, cancellation);

    public async IAsyncEnumerable<TResult> RunAsync(
        IAsyncEnumerable<TItem> source,
        [EnumeratorCancellation] CancellationToken cancellation = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var queue = new BatchQueue(map, shareOfBatch, threads, stop.Token);
        Task reading = Task.Run(() => queue.FillAsync(source), CancellationToken.None);
        try
        {
            while (await queue.NextAsync(cancellation).ConfigureAwait(false) is Batch batch)
            {
                foreach (TResult result in batch.Results(cancellation))
                {
                    yield return result;
                }
            }
        }
        finally
        {
            await stop.CancelAsync().ConfigureAwait(false);
            await Task.WhenAny(reading, Task.Delay(Patience, CancellationToken.None)).ConfigureAwait(false);
        }
    }

    private IEnumerable<TResult> RunHere(IEnumerable<TItem> source, CancellationToken cancellation)
    {
        foreach (TItem item in source)
        {
            cancellation.ThrowIfCancellationRequested();
            yield return map(item);
        }
    }

    private IEnumerable<TResult> RunOnThreads(IEnumerable<TItem> source, CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var queue = new BatchQueue(map, shareOfBatch, threads, stop.Token);
        var reader = new Thread(() => queue.Fill(source)) { IsBackground = true };
        reader.Start();
        try
        {
            while (queue.NextAsync(cancellation).GetAwaiter().GetResult() is Batch batch)
            {
                foreach (TResult result in batch.Results(cancellation))
                {
                    yield return result;
                }
            }
        }
        finally
        {
            stop.Cancel();
            reader.Join(Patience);
        }
    }

    /// <summary>The batches of one run, in order. One reader fills it, and one caller empties it.</summary>
    private sealed class BatchQueue(
        Func<TItem, TResult> map,
        Func<TItem, double> shareOfBatch,
        int threads,
        CancellationToken stop)
    {
        private readonly Channel<Batch> batches = Channel.CreateBounded<Batch>(BatchesForThread * threads);
        private readonly TaskFactory workers =
            new(new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, threads).ConcurrentScheduler);

        private Batch? last;
        private ExceptionDispatchInfo? sourceFault;

        public void Fill(IEnumerable<TItem> source)
        {
            try
            {
                foreach (TItem item in source)
                {
                    AddAsync(item).GetAwaiter().GetResult();
                }
            }
            catch (Exception error)
            {
                sourceFault = ExceptionDispatchInfo.Capture(error);
            }

            batches.Writer.Complete();
        }

        public async Task FillAsync(IAsyncEnumerable<TItem> source)
        {
            try
            {
                await foreach (TItem item in source.WithCancellation(stop).ConfigureAwait(false))
                {
                    await AddAsync(item).ConfigureAwait(false);
                }
            }
            catch (Exception error)
            {
                sourceFault = ExceptionDispatchInfo.Capture(error);
            }

            batches.Writer.Complete();
        }

        /// <summary>The next batch, once it is done; null after the last.</summary>
        public async Task<Batch?> NextAsync(CancellationToken cancellation)
        {
            if (!await batches.Reader.WaitToReadAsync(cancellation).ConfigureAwait(false))
            {
                sourceFault?.Throw();
                return null;
            }

            Batch batch = await batches.Reader.ReadAsync(cancellation).ConfigureAwait(false);
            await batch.Done.WaitAsync(cancellation).ConfigureAwait(false);
            return batch;
        }

        // A batch is offered to the workers with its first item, and grows only while they are all busy.
        private Task AddAsync(TItem item)
        {
            stop.ThrowIfCancellationRequested();
            double share = shareOfBatch(item);
            if (last is not null && last.TryAdd(item, share))
            {
                return Task.CompletedTask;
            }

            last = new Batch(item, share);
            last.Start(workers, map, stop);
            return batches.Writer.WriteAsync(last, stop).AsTask();
        }
    }

    /// <summary>The items that one thread takes at a time, and their results.</summary>
    private sealed class Batch(TItem first, double filled)
    {
        private readonly List<TItem> items = [first];
        private readonly List<TResult> results = [];
        private double filled = filled;
        private bool isTaken;
        private ExceptionDispatchInfo? fault;

        public Task Done { get; private set; } = Task.CompletedTask;

        public void Start(TaskFactory workers, Func<TItem, TResult> map, CancellationToken stop) =>
            Done = workers.StartNew(() => Map(map, stop), CancellationToken.None);

        public bool TryAdd(TItem item, double share)
        {
            lock (items)
            {
                if (isTaken || filled >= 1)
                {
                    return false;
                }

                items.Add(item);
                filled += share;
                return true;
            }
        }

        /// <summary>The results, and then the fault that ended them, if any.</summary>
        public IEnumerable<TResult> Results(CancellationToken cancellation)
        {
            foreach (TResult result in results)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return result;
            }

            cancellation.ThrowIfCancellationRequested();
            fault?.Throw();
        }

        private void Map(Func<TItem, TResult> map, CancellationToken stop)
        {
            lock (items)
            {
                isTaken = true;
            }

            try
            {
                foreach (TItem item in items)
                {
                    stop.ThrowIfCancellationRequested();
                    results.Add(map(item));
                }
            }
            catch (Exception error)
            {
                fault = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
