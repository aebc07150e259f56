namespace Ictclas.Text;

/// <summary>Names the binary word lists of input methods, which people mistake for text.</summary>
internal static class BinaryLists
{
    /// <summary>Why a file of this name cannot be read, or null.</summary>
    public static string? ByName(string name) => Path.GetExtension(name).ToUpperInvariant() switch
    {
        ".SCEL" => CauseFor("Sogou"),
        ".BDICT" or ".BCD" => CauseFor("Baidu"),
        ".QCEL" or ".QPYD" => CauseFor("QQ"),
        _ => null,
    };

    /// <summary>Why a file that opens with these bytes cannot be read, or null.</summary>
    public static string? ByStart(ReadOnlySpan<byte> start) =>
        start.StartsWith("@\u0015\0\0"u8) ? CauseFor("Sogou")
        : start.StartsWith("biptbdsw"u8) ? CauseFor("Baidu")
        : null;

    private static string CauseFor(string maker) =>
        $"this is a binary word list of the {maker} input method; convert it to text, with a word on each line";
}
