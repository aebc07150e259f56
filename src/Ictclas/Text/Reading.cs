using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Text;

/// <summary>Some bytes as one encoding reads them, priced by a model's character frequencies.</summary>
internal sealed class Reading
{
    private const int Ascii = 4 * Cost.PerNat;
    private const int Letter = 6 * Cost.PerNat;
    private const int RareHangul = 11 * Cost.PerNat;
    private const int Rare = 13 * Cost.PerNat;
    private const int Odd = 18 * Cost.PerNat;
    private const int Invalid = 28 * Cost.PerNat;

    // Two characters that are a word are likelier than their frequencies say. That matters only for a short text.
    private const int WordGain = 4 * Cost.PerNat;
    private const int WordsWeighed = 64;

    /// <summary>UTF-8 spells the characters below this in two bytes at most.</summary>
    private const char FirstOfThreeBytes = '\u0800';
    private const char LastLatin = '\u024F';
    private const string CommonHangul =
        "이다는의에을하가고지를한은로서기사도리자어대시인수나아일으정적그있해것들게부라전보만제상니주과국습요내우장구면었스여원화성" +
        "소문와마신동생위세없되중공경했개연무모비유학거계트할오저말용때년관미안러치진실합회입까발분야각물음행바교방려조같않데간선네좋";

    private readonly Alphabet alphabet;

    public Reading(Spelling chinese, Encoding encoding, ReadOnlySpan<byte> sample, bool isForeign = false)
    {
        (alphabet, Encoding, IsForeign) = (chinese.Alphabet, encoding, isForeign);
        char[] buffer = new char[sample.Length + 1];
        Decoder decoder = Encodings.DecoderOf(encoding, new BadBytes(BadBytes.Stop, encoding.CodePage));
        Text = new string(buffer, 0, decoder.GetChars(sample, buffer, flush: false));

        // The sample may end within a character, which must not come free.
        Price = decoder.GetChars([], buffer, flush: true) * 2 * Letter;
        int wide = 0, common = 0;
        for (int i = 0; i < Text.Length; i++)
        {
            int cost = isForeign ? ForeignCostOf(Text[i]) : CostOf(Text[i], alphabet);
            Price += cost + (i > 0 && Clash(Text[i - 1], Text[i]) ? Rare - Letter : 0);
            Price -= i is > 0 and < WordsWeighed && chinese.IsWord(Text[i - 1], Text[i]) ? WordGain : 0;
            wide += char.IsAscii(Text[i]) ? 0 : 1;
            common += !char.IsAscii(Text[i]) && cost <= Rare ? 1 : 0;
            Controls += cost == Invalid ? 1 : 0;
        }

        IsPlausible = common * 2 >= wide;
    }

    public Encoding Encoding { get; }

    /// <summary>Whether the encoding is one for Korean or Japanese.</summary>
    public bool IsForeign { get; }

    public string Text { get; }

    public int Price { get; set; }

    public int Controls { get; }

    public bool IsPlausible { get; }

    /// <summary>Whether it is as full of kana or common Hangul as Japanese or Korean prose is.</summary>
    public bool IsMostlySyllables
    {
        get
        {
            bool IsSyllable(char unit) => unit >= '\u3041' && !Characters.IsHan(unit) && ForeignCostOf(unit) == Letter;
            return 3 * Text.Count(IsSyllable) > Text.Length;
        }
    }

    /// <summary>
    /// Whether it has accented or Greek letters and the like, but no Latin word that they belong to. A word in GBK that
    /// happens to be valid UTF-8 looks so.
    /// </summary>
    public bool HasOnlyLooseLetters
    {
        get
        {
            bool Touch(char a, char b) => !char.IsAscii(a) && char.IsAsciiLetterOrDigit(b);
            bool IsLoose(char a, char b) => a < FirstOfThreeBytes && !Touch(a, b) && !Touch(b, a);
            bool IsNoLoneSign(char a, char b) => !char.IsAscii(a) && (char.IsLetter(a) || !char.IsAscii(b));

            string padded = $" {Text} ";
            IEnumerable<int> joints = Enumerable.Range(0, padded.Length - 1);
            return joints.All(i => IsLoose(padded[i], padded[i + 1])) &&
                joints.Any(i => IsNoLoneSign(padded[i], padded[i + 1]));
        }
    }

    /// <summary>Whether a decoded line has so many rare characters that it may be in another encoding.</summary>
    public static bool IsSuspect(ReadOnlySpan<char> line, Alphabet alphabet)
    {
        const int UsualMost = 10 * Cost.PerNat;
        long excess = 0;
        foreach (char unit in line)
        {
            excess += char.IsAscii(unit) ? 0 : CostOf(unit, alphabet) - UsualMost;
        }

        return excess > 0;
    }

    // Two letters beyond ASCII seldom meet, unless both are Greek or both Cyrillic.
    private static bool Clash(char a, char b) =>
        !char.IsAscii(a) && !char.IsAscii(b) && Math.Max(a, b) < FirstOfThreeBytes &&
        (a <= LastLatin || a >> 8 != b >> 8);

    private int ForeignCostOf(char unit) => unit switch
    {
        >= '\u3041' and <= '\u30FF' => Letter,
        >= '\uAC00' and <= '\uD7A3' => CommonHangul.Contains(unit) ? Letter : RareHangul,
        _ => CostOf(unit, alphabet),
    };

    private static int CostOf(char unit, Alphabet alphabet) => unit switch
    {
        '\t' or '\n' or '\r' or '\f' or '\u001B' or (>= ' ' and <= '~') => Ascii,
        < '\u00A0' or BadBytes.Stop or (>= '\uE000' and <= '\uF8FF') => Invalid,
        <= '\u00FF' or (>= '\u0391' and <= '\u03C9') or (>= '\u0410' and <= '\u044F') => Letter,
        _ when unit == '\u3000' || char.IsSurrogate(unit) || Characters.IsWide(unit) => Letter,
        _ when alphabet.SymbolOf(unit) != 0 => alphabet.CostOf(unit),
        (>= '\u3041' and <= '\u30FF') or (>= '\u2010' and <= '\u27BF') => Rare,
        _ => Odd,
    };
}
