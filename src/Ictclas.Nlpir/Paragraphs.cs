using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Ictclas.Nlpir;

/// <summary>The layouts in which a text's words are returned.</summary>
internal static class Paragraphs
{
    /// <summary>Cutting a word finer stops at parts of this length.</summary>
    private const int LongestPart = 3;

    private static readonly JsonWriterOptions PlainJson =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Each token and then a space. Each character of white space is a token with no tag.</summary>
    public static string Cut(LexicalAnalyzer analyzer, string text, bool tagged)
    {
        var cut = new StringBuilder(text.Length * 3);
        int position = 0;
        void SkipTo(int end)
        {
            for (; position < end; position++)
            {
                cut.Append(text[position]).Append(' ');
            }
        }

        foreach (Token token in analyzer.Analyze(text).Tokens)
        {
            SkipTo(token.Start);
            cut.Append(token.Text).Append(tagged ? "/" : "").Append(tagged ? token.Tag : "").Append(' ');
            position = token.End;
        }

        SkipTo(text.Length);
        return cut.ToString();
    }

    public static string CutFiner(LexicalAnalyzer analyzer, string text) => string.Concat(
        from word in WithParts(analyzer, text)
        from part in word.Parts.Select(part => part.Text).DefaultIfEmpty(word.Whole.Text)
        select part + " ");

    /// <summary>Offsets count code points.</summary>
    public static string AsJson(LexicalAnalyzer analyzer, string text, bool finer)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(bytes, PlainJson);
        int unit = 0, point = 0;
        void Write(string word, int start, string tag)
        {
            (point, unit) = (point + CodePoints(text.AsSpan(unit..start)), start);
            json.WriteStartObject();
            json.WriteNumber("begin", point);
            json.WriteNumber("end", point + CodePoints(word));
            json.WriteString("pos", tag);
            json.WriteString("text", word);
            json.WriteEndObject();
        }

        json.WriteStartArray();
        foreach ((Token whole, List<SearchToken> parts) in WithParts(analyzer, text, finer))
        {
            Write(whole.Text, whole.Start, whole.Tag);
            parts.ForEach(part => Write(part.Text, part.Start, tag: ""));
        }

        json.WriteEndArray();
        json.Flush();
        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    private static int CodePoints(ReadOnlySpan<char> text)
    {
        int count = 0;
        foreach (char unit in text)
        {
            count += char.IsLowSurrogate(unit) ? 0 : 1;
        }

        return count;
    }

    private static IEnumerable<(Token Whole, List<SearchToken> Parts)> WithParts(
        LexicalAnalyzer analyzer,
        string text,
        bool finer = true)
    {
        SearchToken[] terms = finer ? analyzer.SegmentForSearch(text) : [];
        int next = 0;
        foreach (Token word in analyzer.Analyze(text).Tokens)
        {
            var parts = new List<SearchToken>();
            for (int covered = word.Start; next < terms.Length && terms[next].Start < word.End; next++)
            {
                SearchToken term = terms[next];
                bool isShort = term.Text.Length <= LongestPart || term.PositionLength == 1;
                if (term.Start >= covered && term.Text.Length < word.Text.Length && isShort)
                {
                    parts.Add(term);
                    covered = term.End;
                }
            }

            // Parts that drop a mark, or that are all single characters, are no finer words.
            bool areWords = parts.Sum(part => part.Text.Length) == word.Text.Length && parts.Count < word.Text.Length;
            yield return (word, areWords && CodePoints(word.Text) > LongestPart ? parts : []);
        }
    }
}
