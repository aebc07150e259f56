namespace Ictclas.Text;

/// <summary>The built-in stop words.</summary>
internal static class StopWords
{
    // The blocks that have punctuation: ASCII and Latin-1, general, CJK, vertical and small forms, and full-width.
    private static readonly (char First, char Last)[] MarkBlocks =
        [('!', '\u00BF'), ('\u2010', '\u205E'), ('\u3001', '\u303F'), ('\u30FB', '\u30FB'), ('\uFE10', '\uFF65')];

    /// <summary>Chinese and English.</summary>
    public static string[] Words { get; } = Read();

    /// <summary>Each mark of punctuation, and the ASCII symbols in both widths.</summary>
    public static IEnumerable<string> Marks =>
        from block in MarkBlocks
        from code in Enumerable.Range(block.First, block.Last - block.First + 1)
        let unit = (char)code
        where char.IsPunctuation(unit) || (char.IsSymbol(unit) && char.IsAscii(Characters.Narrow(unit)))
        select unit.ToString();

    private static string[] Read()
    {
        using var reader = new StreamReader(typeof(StopWords).Assembly.GetManifestResourceStream("stop-words.txt")!);
        IEnumerable<string> lines = reader.ReadToEnd().Split('\n').Where(line => !line.StartsWith('#'));
        return [.. lines.SelectMany(line => line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries))];
    }
}
