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

/// <summary>The changes to a <see cref="Decoding"/> that may get past an <see cref="InputException"/>.</summary>
[Flags]
public enum DecodingRemedies
{
    /// <summary>No setting would help.</summary>
    None = 0,

    /// <summary>Set <see cref="Decoding.Encoding"/>.</summary>
    NameEncoding = 1,

    /// <summary>Leave <see cref="Decoding.Encoding"/> null.</summary>
    DetectEncoding = 2,

    /// <summary>Set <see cref="Decoding.ReplaceInvalid"/>.</summary>
    ReplaceInvalid = 4,
}

/// <summary>A text, dictionary or corpus cannot be read.</summary>
public sealed class InputException : IctclasException
{
    /// <summary>Makes an error whose message is <c>file:line: cause</c>.</summary>
    public InputException(string file, long line, string cause, Exception? inner = null)
        : this(file, line, cause, DecodingRemedies.None, inner)
    {
    }

    internal InputException(string file, long line, string cause, DecodingRemedies remedies, Exception? inner = null)
        : base(Describe(file, line, cause) + AdviceFor(remedies), inner)
    {
        (FileName, Line, Remedies) = (file, line, remedies);
        Problem = Describe(file, line, cause);
    }

    /// <summary>The message without its advice, for a program that calls the settings by other names.</summary>
    public string Problem { get; }

    /// <summary>What the message advises.</summary>
    public DecodingRemedies Remedies { get; }

    /// <summary>The path, or the name that was given to the stream.</summary>
    public string FileName { get; }

    /// <summary>The line, counted from 1; 0 when the fault is in the file as a whole.</summary>
    public long Line { get; }

    private static string Describe(string file, long line, string cause) =>
        line > 0 ? $"{file}:{line}: {cause}" : $"{file}: {cause}";

    private static string AdviceFor(DecodingRemedies remedies) => remedies switch
    {
        DecodingRemedies.None => "",
        DecodingRemedies.NameEncoding => "; name it in Decoding.Encoding",
        DecodingRemedies.DetectEncoding => "; leave Decoding.Encoding null",
        DecodingRemedies.ReplaceInvalid => "; or set Decoding.ReplaceInvalid",
        _ => "; name the encoding in Decoding.Encoding, or set Decoding.ReplaceInvalid",
    };
}
