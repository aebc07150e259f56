using System.Runtime.InteropServices;
using System.Text;

namespace Ictclas.Nlpir;

/// <summary>The <c>result_t</c> of the header.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Result
{
    private const int TagBytes = 40;

    private static readonly Dictionary<string, int> TagNumbers = PartOfSpeech.All.Concat(PartOfSpeech.IctSubtypes)
        .SelectMany(
            tag => Enum.GetValues<TagScheme>().Where(scheme => scheme != TagScheme.Universal).Select(tag.NameIn))
        .Distinct()
        .Index()
        .ToDictionary(tag => tag.Item, tag => tag.Index + 1);

    public int Start;
    public int Length;
    public fixed byte Tag[TagBytes];
    public int TagNumber;
    public int WordId;
    public int IsUsers;
    public int Weight;

    /// <param name="text">The client's text.</param>
    /// <param name="encoding">What it was in.</param>
    /// <param name="analyzer">Cuts it.</param>
    /// <param name="words">The entries that the analyzer has, if any.</param>
    public static Result[] Of(string text, Encoding encoding, LexicalAnalyzer analyzer, UserWords? words)
    {
        IReadOnlyList<Token> tokens = analyzer.Analyze(text).Tokens;
        var results = new Result[tokens.Count];
        for (int i = 0, unit = 0, offset = 0; i < results.Length; unit = tokens[i++].End)
        {
            ref Result result = ref results[i];
            KnownWord? known = LexicalModel.Default.Find(tokens[i].Text);
            result.Start = offset + encoding.GetByteCount(text.AsSpan(unit..tokens[i].Start));
            result.Length = encoding.GetByteCount(tokens[i].Text);
            result.SetTag(tokens[i].Tag, encoding);
            result.WordId = known?.Id ?? -1;
            result.IsUsers = words?.Find(tokens[i].Text) is null ? 0 : 1;
            result.Weight = (int)(known?.Count ?? 0);
            offset = result.Start + result.Length;
        }

        return results;
    }

    // One that is too long loses whole characters, and keeps its closing zero.
    private void SetTag(string tag, Encoding encoding)
    {
        TagNumber = TagNumbers.GetValueOrDefault(tag);
        ReadOnlySpan<char> kept = tag;
        while (encoding.GetByteCount(kept) >= TagBytes)
        {
            kept = kept[..^(char.IsLowSurrogate(kept[^1]) ? 2 : 1)];
        }

        encoding.GetBytes(kept, MemoryMarshal.CreateSpan(ref Tag[0], TagBytes));
    }
}
