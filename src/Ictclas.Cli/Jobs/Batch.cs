using System.Runtime.ExceptionServices;
using Ictclas.Cascade;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;
using Ictclas.Model.Storage;

namespace Ictclas.Cli.Jobs;

/// <summary>The lines that one thread takes at a time, and their output.</summary>
internal sealed class Batch
{
    private readonly Buffer<char> text = new();
    private readonly Buffer<int> ends = new();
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
        using LexicalAnalyzer.Lease lease = format.Analyzer.Rent();
        Output.Length = 0;
        try
        {
            for (int i = 0, start = 0; i < ends.Count; start = ends[i++])
            {
                format.Write(text.Span[start..ends[i]], new Origin(file, firstLine + i), lease.Work, Output);
            }
        }
        catch (Exception error) when (error is IctclasException or ObjectDisposedException)
        {
            Fault = ExceptionDispatchInfo.Capture(error);
        }
    }
}
