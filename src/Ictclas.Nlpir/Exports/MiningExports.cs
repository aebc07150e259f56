using System.Runtime.InteropServices;
using static Ictclas.Nlpir.Boundary;

namespace Ictclas.Nlpir.Exports;

/// <summary>Keywords, new words, frequencies and fingerprints. ictclas_nlpir.h describes each.</summary>
internal static unsafe class MiningExports
{
    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetKeyWords")]
    public static byte* Keywords(byte* text, int limit, byte weights) =>
        Answers(text, (session, read) => Listings.Keywords(session, [read], limit, weights != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetFileKeyWords")]
    public static byte* FileKeywords(byte* file, int limit, byte weights) =>
        AnswersFile(file, (session, lines) => Listings.Keywords(session, lines, limit, weights != 0));

    // Only newer clients pass a second parameter, so it is left out.
    [UnmanagedCallersOnly(EntryPoint = "NLPIR_ImportKeyBlackList")]
    public static uint BarKeywords(byte* file) => Guard(0u, () =>
    {
        Session session = Session.Current;
        IReadOnlyList<UserWord> words = session.ReadList(file);
        session.NoKeywords = new WordFilter(stopWords: words.Select(word => word.Text));
        return (uint)words.Count;
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetNewWords")]
    public static byte* NewWords(byte* text, int limit, byte weights) =>
        Answers(
            text,
            (session, read) => Listings.NewWords(session, session.Analyzer.Discover([read]), limit, weights != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetFileNewWords")]
    public static byte* FileNewWords(byte* file, int limit, byte weights) =>
        AnswersFile(
            file,
            (session, lines) => Listings.NewWords(session, session.Analyzer.Discover(lines), limit, weights != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_Start")]
    public static int Start() => Succeeds(session => session.NewWords.Start());

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_AddFile")]
    public static int AddFile(byte* file) => Succeeds(session =>
    {
        using LineReader lines = session.Codec.Open(file);
        session.NewWords.Add([.. lines.ReadLines()]);
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_AddMem")]
    public static int AddText(byte* text) => Succeeds(session => session.NewWords.Add([session.Codec.Read(text).Text]));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_Complete")]
    public static int Complete() => Succeeds(session => session.NewWords.Complete(session.Analyzer));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_GetResult")]
    public static byte* Found(byte weights) =>
        Says(session => Listings.NewWords(session, session.NewWords.Found, int.MaxValue, weights != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_NWI_Result2UserDict")]
    public static uint Adopt() => Guard(0u, () =>
    {
        Session session = Session.Current;
        UserWord[] words = Array.ConvertAll(session.NewWords.Found, word => word.ToUserWord());
        session.Words.Add(words);
        return (uint)words.Length;
    });

    // An unsigned long has 32 bits on Windows, which then takes the lower half.
    [UnmanagedCallersOnly(EntryPoint = "NLPIR_FingerPrint")]
    public static ulong Fingerprint(byte* text) =>
        Measures(text, 0UL, (session, read) => SimHash.Of(session.Analyzer, read));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_WordFreqStat")]
    public static byte* Frequencies(byte* text, byte dropStopWords) =>
        Answers(text, (session, read) => Listings.Frequencies(session, [read], dropStopWords != 0));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_FileWordFreqStat")]
    public static byte* FileFrequencies(byte* file, byte dropStopWords) =>
        AnswersFile(file, (session, lines) => Listings.Frequencies(session, lines, dropStopWords != 0));
}
