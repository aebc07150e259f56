using System.Runtime.InteropServices;
using static Ictclas.Nlpir.Boundary;

namespace Ictclas.Nlpir.Exports;

/// <summary>Opening, closing and errors. ictclas_nlpir.h describes each.</summary>
internal static unsafe class SessionExports
{
    private static readonly TagScheme[] Schemes =
        [TagScheme.Ict, TagScheme.IctLevel1, TagScheme.Pku, TagScheme.PkuLevel1];

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_Init")]
    public static int Init(byte* dataFolder, int encoding, byte* licence) => Guard(0, () =>
    {
        Codec codec = Codec.Numbered(encoding);
        Session.Open = new Session(codec, dataFolder is null ? "" : codec.ReadPath(dataFolder));
        return 1;
    });

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_Exit")]
    public static int Exit() => Succeeds(_ => Session.Open = null);

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_SetPOSmap")]
    public static int SetTagSet(int map) => Succeeds(session => session.Words.Use(
        (uint)map < Schemes.Length
            ? Schemes[map]
            : throw new ArgumentException($"the tag set must be from 0 to 3, not {map}")));

    [UnmanagedCallersOnly(EntryPoint = "NLPIR_GetLastErrorMsg")]
    public static byte* LastError() => Reply.LastError;
}
