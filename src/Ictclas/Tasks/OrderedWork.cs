namespace Ictclas.Tasks;

/// <summary>Maps a stream on several threads, in order, reading only a little ahead.</summary>
internal static class OrderedWork
{
    private const int BatchCharacters = 8192;

    public static IEnumerable<TResult> Map<TResult>(
        IEnumerable<string> lines,
        Func<string, TResult> map,
        int threads,
        CancellationToken cancellation)
    {
        if (threads == 1)
        {
            foreach (string line in lines)
            {
                cancellation.ThrowIfCancellationRequested();
                yield return map(line);
            }

            yield break;
        }

        var running = new Queue<Task<List<TResult>>>();
        using IEnumerator<string> source = lines.GetEnumerator();
        for (bool more = true; more || running.Count > 0;)
        {
            while (more && running.Count < threads)
            {
                List<string> batch = Take(source, ref more, cancellation);
                running.Enqueue(Task.Run(() => batch.ConvertAll(line => map(line)), cancellation));
            }

            foreach (TResult result in running.Dequeue().GetAwaiter().GetResult())
            {
                cancellation.ThrowIfCancellationRequested();
                yield return result;
            }
        }
    }

    private static List<string> Take(IEnumerator<string> source, ref bool more, CancellationToken cancellation)
    {
        var batch = new List<string>();
        for (long size = 0; size < BatchCharacters && (more = source.MoveNext()); size += 16 + (batch[^1]?.Length ?? 0))
        {
            cancellation.ThrowIfCancellationRequested();
            batch.Add(source.Current);
        }

        return batch;
    }
}
