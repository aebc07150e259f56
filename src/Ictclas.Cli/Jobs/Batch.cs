using System.Buffers;
using System.Runtime.ExceptionServices;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;

namespace Ictclas.Cli.Jobs;

/// <summary>The lines that one thread takes at a time, and their output.</summary>
internal sealed class Batch
{
    /// <summary>A batch that has held more characters than this is not worth its memory afterwards.</summary>
    private const int MostKept = 1 << 19;

    private readonly ArrayBufferWriter<char> text = new();
    private readonly List<int> ends = [];
    private readonly Scratch scratch = new();
    private long firstLine;

    public Utf8Buffer Output { get; } = new();

    public ExceptionDispatchInfo? Fault { get; private set; }

    public int Length => text.WrittenCount;

    public bool IsGiant => Length > MostKept;

    // Returns whether more may follow.
    public bool Read(LineReader lines)
    {
        text.ResetWrittenCount();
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

                text.Write(line);
                ends.Add(text.WrittenCount);
            }

            return true;
        }
        catch (Exception error) when (error is InputException or OutOfMemoryException)
        {
            Fail(error, new Origin(lines.Name, lines.Line + 1));
            return false;
        }
    }

    public void Analyze(LineFormat format, string file)
    {
        Output.Length = 0;
        for (int i = 0, start = 0; i < ends.Count; start = ends[i++])
        {
            var origin = new Origin(file, firstLine + i);
            int whole = Output.Length;
            try
            {
                format.Write(text.WrittenSpan[start..ends[i]], origin, scratch, Output);
            }
            catch (Exception error) when (error is IctclasException or ObjectDisposedException or OutOfMemoryException)
            {
                Output.Length = Math.Min(whole, Output.Length);
                Fail(error, origin);
                return;
            }
        }
    }

    private void Fail(Exception error, Origin origin)
    {
        const string Cause = "out of memory; split this line, or use fewer --threads";
        Fault = ExceptionDispatchInfo.Capture(
            error is OutOfMemoryException ? new InputException(origin.File, origin.Line, Cause) : error);
    }
}
