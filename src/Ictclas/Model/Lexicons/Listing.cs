namespace Ictclas.Model.Lexicons;

/// <summary>
/// What an evidence list says of a string, in nine bits: a frequency band from 1 to 7 and the list's own tag.
/// Such a list follows another standard, so its words are candidates and features, never dictionary words.
/// </summary>
internal static class Listing
{
    public const int Bands = 8;
    public const int Tags = 64;
    public const int Count = Bands * Tags;

    public static ushort Of(int band, int tag) => (ushort)((tag * Bands) + band);

    public static int Band(int listing) => listing & (Bands - 1);

    public static int Tag(int listing) => listing >> 3;
}
