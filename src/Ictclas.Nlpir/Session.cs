namespace Ictclas.Nlpir;

/// <summary>
/// All that lives from <c>NLPIR_Init</c> to <c>NLPIR_Exit</c>. The interface has no handle, so there is one.
/// </summary>
internal sealed class Session(Codec codec, string folder)
{
    private static volatile Session? open;

    /// <summary>
    /// Null before <c>NLPIR_Init</c> and after <c>NLPIR_Exit</c>. A running call keeps the one that it began with.
    /// </summary>
    public static Session? Open
    {
        get => open;
        set => open = value;
    }

    public static Session Current => open ?? throw new InvalidOperationException("call NLPIR_Init first");

    public Codec Codec => codec;

    public UserWords Words { get; } = new(new SavedWords(folder));

    public NewWordSearch NewWords { get; } = new();

    /// <summary>The client's list of words that are never keywords.</summary>
    public WordFilter? NoKeywords { get; set; }

    public LexicalAnalyzer Analyzer => Words.Analyzer;

    /// <summary>The entries of a client's list. A bad one is left out, and becomes the last error.</summary>
    public unsafe IReadOnlyList<UserWord> ReadList(byte* path)
    {
        using LineReader lines = codec.Open(path);
        return UserDictionary.ReadEntries(lines, skipped: Reply.Fail);
    }

    /// <summary>A corpus tag of a word, as the chosen tag set has it.</summary>
    public string Rename(string word, string tag) =>
        Words.Plain.WithWords(new UserWord(word, tag)).Analyze(word).Tokens is [Token only] ? only.Tag : tag;
}
