using System.Buffers;
using System.Runtime.ExceptionServices;
using Ictclas.Cli.Formats;
using Ictclas.Cli.Output;
using Ictclas.Cli.Sources;

namespace Ictclas.Cli.Jobs;

/// <summary>The lines that one thread takes at a time, and their output.</summary>
internal sealed class Batch
{
    /// <summary>A batch that has held more characters than this is not worth its memory afterwards.</summary>
    private const int MostKept = 1 << 19;

    private readonly ArrayBufferWriter<char> text = new();
    private readonly List<(int End, Origin Origin)> items = [];
    private readonly Scratch scratch = new();

    public Utf8Buffer Output { get; } = new();

    public ExceptionDispatchInfo? Fault { get; private set; }

    public int Length => text.WrittenCount;

    public bool IsGiant => Length > MostKept;

    // Returns whether more may follow.
    public bool Read(Texts texts)
    {
        text.ResetWrittenCount();
        items.Clear();
        try
        {
            while (items.Count == 0 || texts.HasText)
            {
                if (!texts.TryRead(out ReadOnlySpan<char> line, out Origin origin))
                {
                    return false;
                }

                text.Write(line);
                items.Add((text.WrittenCount, origin));
            }

            return true;
        }
        catch (Exception error) when (error is InputException or OutOfMemoryException)
        {
            Fail(error, new Origin(texts.Lines.Name, texts.Lines.Line + 1));
            return false;
        }
    }

    public void Analyze(LineFormat format)
    {
        Output.Length = 0;
        for (int i = 0, start = 0; i < items.Count; start = items[i++].End)
        {
            (int end, Origin origin) = items[i];
            int whole = Output.Length;
            try
            {
                format.Write(text.WrittenSpan[start..end], origin, scratch, Output);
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
