using System.Text;
using Ictclas.Text;

namespace Ictclas;

/// <summary>How to turn a file's bytes into text.</summary>
/// <param name="Encoding">Null to detect it. A byte order mark overrules it.</param>
/// <param name="ReplaceInvalid">Whether undecodable bytes become U+FFFD rather than an error.</param>
public sealed record Decoding(Encoding? Encoding = null, bool ReplaceInvalid = false)
{
    /// <summary>
    /// Whether a file that is plainly in another encoding than <see cref="Encoding"/> is read in that one, rather than
    /// refused. This suits a word list that goes with a text whose encoding was named.
    /// </summary>
    public bool PrefersDetected { get; init; }

    /// <summary>The encoding with a name such as <c>gbk</c> or <c>big5</c>, or null. No provider is needed.</summary>
    public static Encoding? FindEncoding(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Encodings.Named(name);
    }
}
