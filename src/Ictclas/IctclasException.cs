namespace Ictclas;

/// <summary>The base of every error that a model, a dictionary or a text can cause. Its message is one line.</summary>
public class IctclasException : Exception
{
    internal IctclasException(string message, Exception? inner = null)
        : base(message, inner)
    {
    }
}

/// <summary>A model file is missing, truncated, damaged, not a model, or from a newer release.</summary>
public sealed class ModelException : IctclasException
{
    internal ModelException(string file, string cause, Exception? inner = null)
        : base($"{file}: {cause}", inner)
    {
    }
}

/// <summary>A text, dictionary or corpus cannot be read.</summary>
public sealed class InputException : IctclasException
{
    /// <summary>Makes an error whose message is <c>file:line: cause</c>.</summary>
    public InputException(string file, long line, string cause, Exception? inner = null)
        : base(line > 0 ? $"{file}:{line}: {cause}" : $"{file}: {cause}", inner)
    {
        FileName = file;
        Line = line;
    }

    /// <summary>The path, or the name that was given to the stream.</summary>
    public string FileName { get; }

    /// <summary>The line, counted from 1; 0 when the fault is in the file as a whole.</summary>
    public long Line { get; }
}
