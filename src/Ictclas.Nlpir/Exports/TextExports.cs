using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using Ictclas.Shared.Files;
using static Ictclas.Nlpir.Boundary;

namespace Ictclas.Nlpir.Exports;

/// <summary>Cutting and tagging. ictclas_nlpir.h describes each.</summary>
internal static unsafe class TextExports
{
    /// <summary>The words that this thread last counted, until it fetches them.</summary>
    [ThreadStatic]
    private static Result[]? counted;

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_ParagraphProcess")]
    public static byte* Cut(byte* text, int tagged) =>
        Answers(text, (session, read) => Paragraphs.Cut(session.Analyzer, read, tagged != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_ParagraphProcessA")]
    public static Result* CutToArray(byte* text, int* count, byte useUserWords) => (Result*)Guard<nint>(0, () =>
    {
        *(count is null ? throw new ArgumentException("the count is a null pointer") : count) = 0;
        Result[] results = ResultsOf(text, useUserWords != 0);
        var array = (nint)Reply.Of<Result>(results);
        *count = results.Length;
        return array;
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetParagraphProcessAWordCount")]
    public static int Count(byte* text) => Guard(0, () =>
    {
        counted = null;
        counted = ResultsOf(text, useUserWords: true);
        return counted.Length;
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_ParagraphProcessAW")]
    public static void Fetch(int count, Result* results) => Succeeds(_ =>
    {
        Result[] words =
            counted ?? throw new InvalidOperationException("call NLPIR_GetParagraphProcessAWordCount first");
        if (count < 0 || (results is null && count > 0))
        {
            throw new ArgumentException("the array is a null pointer, or its count is negative");
        }

        words.AsSpan(0, Math.Min(count, words.Length)).CopyTo(new Span<Result>(results, count));
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_FileProcess")]
    public static double CutFile(byte* source, byte* target, int tagged) => Guard(0.0, () =>
    {
        Session session = Session.Current;
        long start = Stopwatch.GetTimestamp();
        using LineReader lines = session.Codec.Open(source);
        string path = session.Codec.ReadPath(target);
        if (FileIdentity.Of(path) == FileIdentity.Of(lines.Name))
        {
            throw new ArgumentException($"{path}: this is the source too; write to another file");
        }

        IEnumerable<string> cut = lines.ReadLines().Select(line => Paragraphs.Cut(session.Analyzer, line, tagged != 0));
        AtomicFile.Write(path, cut, session.Codec.Encoding);
        return Math.Max(Stopwatch.GetElapsedTime(start).TotalSeconds, double.Epsilon);
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_FinerSegment")]
    public static byte* CutFiner(byte* text) =>
        Answers(text, (session, read) => Paragraphs.CutFiner(session.Analyzer, read));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_Tokenizer4IR")]
    public static byte* CutForSearch(byte* text, byte finer) =>
        Answers(text, (session, read) => Paragraphs.AsJson(session.Analyzer, read, finer != 0));

    private static Result[] ResultsOf(byte* text, bool useUserWords)
    {
        Session session = Session.Current;
        (string read, Encoding encoding) = session.Codec.Read(text);
        return useUserWords
            ? Result.Of(read, encoding, session.Analyzer, session.Words)
            : Result.Of(read, encoding, session.Words.Plain, words: null);
    }
}
