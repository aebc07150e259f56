namespace Ictclas.Cli.Sources;

/// <summary>Where a text came from. The line is 0 for a whole file.</summary>
internal readonly record struct Origin(string File, long Line)
{
    /// <summary>The row of a table that held it.</summary>
    public TableRow? Row { get; init; }
}

/// <summary>The texts of one input, in order. Here they are its lines.</summary>
internal class Texts(LineReader lines) : IDisposable
{
    public LineReader Lines => lines;

    /// <summary>Whether the next text can be had without waiting for the input.</summary>
    public virtual bool HasText => lines.HasLine;

    /// <summary>Reads a text, which is valid until the next call. False at the end.</summary>
    public virtual bool TryRead(out ReadOnlySpan<char> text, out Origin origin)
    {
        bool found = lines.TryRead(out text);
        origin = new Origin(lines.Name, lines.Line);
        return found;
    }

    public virtual void Dispose() => lines.Dispose();

    public IEnumerable<string> ReadAll()
    {
        while (TryRead(out ReadOnlySpan<char> text, out _))
        {
            yield return text.ToString();
        }
    }
}
