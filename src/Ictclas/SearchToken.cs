namespace Ictclas;

/// <summary>
/// A term for a search index. The shortest terms take one position each, and a longer one spans its parts.
/// </summary>
/// <param name="Text">The term, as it was written.</param>
/// <param name="Tag">Its part of speech.</param>
/// <param name="Start">The offset of its first UTF-16 unit.</param>
/// <param name="Position">The position of its first part, counted from 0.</param>
/// <param name="PositionLength">How many positions it spans.</param>
public readonly record struct SearchToken(string Text, string Tag, int Start, int Position, int PositionLength)
{
    /// <summary>The offset after its last unit.</summary>
    public int End => Start + Text.Length;
}
