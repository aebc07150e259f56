using System.Runtime.InteropServices;
using static Ictclas.Nlpir.Boundary;

namespace Ictclas.Nlpir.Exports;

/// <summary>The user's entries, and look-ups. ictclas_nlpir.h describes each.</summary>
internal static unsafe class WordExports
{
    // Its second parameter is left out: older clients do not pass it, and garbage must not erase their entries.
    [UnmanagedCallersOnly(EntryPoint = "NLPIR_ImportUserDict")]
    public static uint Import(byte* file) => Guard(0u, () =>
    {
        Session session = Session.Current;
        IReadOnlyList<UserWord> words = session.ReadList(file);
        session.Words.Import([.. words.Select(word => word with { Tag = word.Tag ?? UserWords.UsualTag })]);
        return (uint)words.Count;
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_AddUserWord")]
    public static int Add(byte* line) =>
        Succeeds(session => session.Words.Add([UserWords.Parse(session.Codec.Read(line).Text)]));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_DelUsrWord")]
    public static int Remove(byte* word) =>
        Measures(
            word,
            -1,
            (session, read) =>
                session.Words.Remove(read) ? 1 : throw new ArgumentException($"there is no entry '{read}'"));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_SaveTheUsrDic")]
    public static int Save() => Succeeds(session => session.Words.Save());

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_CleanUserWord")]
    public static int Clear() => Succeeds(session => session.Words.Clear());

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_CleanCurrentUserWord")]
    public static int Revert() => Succeeds(session => session.Words.Revert());

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_IsWord")]
    public static int IsWord(byte* word) =>
        Measures(word, 0, (_, read) => LexicalModel.Default.Find(read) is null ? 0 : 1);

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_IsUserWord")]
    public static int IsUserWord(byte* word, byte isAnsi) =>
        Measures(word, 0, (session, read) => session.Words.Find(read) is null ? 0 : 1);

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetUniProb")]
    public static double Probability(byte* word) =>
        Measures(word, 0, (_, read) => LexicalModel.Default.Find(read)?.Probability ?? 0);

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetEngWordOrign")]
    public static byte* BaseForm(byte* word) => Answers(word, (_, read) => EnglishForms.BaseOf(read));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetWordPOS")]
    public static byte* Tags(byte* word) => Answers(word, Listings.Tags);
}
