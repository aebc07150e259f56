using System.Runtime.CompilerServices;
using System.Text;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Cascade.Atoms;

/// <summary>
/// Layer 1: cuts text into atoms. None ends inside a grapheme cluster. Only whitespace lies between them, or, between
/// two Han characters, what is invisible: that must not keep them from forming a word.
/// </summary>
internal sealed class Atomizer(Alphabet alphabet)
{
    /// <summary>Room is made for so many Han characters at a time.</summary>
    private const int LongestRun = 64;
    /// <summary>
    /// Appends the atoms of the text from <paramref name="position"/> on, until the buffer holds
    /// <paramref name="most"/>. Returns whether it passed over anything invisible.
    /// </summary>
    public bool Split(ReadOnlySpan<char> text, Buffer<Atom> atoms, int position = 0, int most = int.MaxValue)
    {
        Gap gap = Gap.None;
        bool hides = false;
        while (position < text.Length && atoms.Count < most)
        {
            char unit = text[position];
            char next = position + 1 < text.Length ? text[position + 1] : ' ';
            if (IsLoneHan(unit, next))
            {
                position = AddLoneHan(text, position, gap, atoms, most);
                gap = Gap.None;
            }
            else if (IsLoneMark(unit) && Characters.IsPlain(next))
            {
                atoms.Add() = MarkAt(position, unit, gap);
                position++;
                gap = Gap.None;
            }
            else if (char.IsWhiteSpace(unit) && (unit == '\r' || Characters.ClusterEnd(text, position) == position + 1))
            {
                gap = Characters.IsLineBreak(unit) || gap == Gap.LineBreak ? Gap.LineBreak : Gap.Space;
                position++;
            }
            else if (Characters.IsInvisible(unit) && HanAfterInvisible(text, position, atoms) is int han and > 0)
            {
                (position, hides) = (han, true);
            }
            else
            {
                ref Atom atom = ref atoms.Add();
                atom = Read(new Cursor(text), position);
                atom.Before = gap;
                gap = Gap.None;
                position = atom.End;
            }
        }

        return hides;
    }

    // Adds a run of such characters, of which the first is known to be one, and returns where it ends.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddLoneHan(ReadOnlySpan<char> text, int start, Gap gap, Buffer<Atom> atoms, int most)
    {
        ReadOnlySpan<char> run =
            text.Slice(start, Math.Min(Math.Min(text.Length - start, most - atoms.Count), LongestRun));
        ReadOnlySpan<ushort> symbols = alphabet.SymbolsByUnit;
        Span<Atom> added = atoms.Extend(run.Length);
        int count = 0;
        do
        {
            ushort symbol = symbols[run[count]];
            ushort code = Math.Max(alphabet.CodeOf(symbol), Symbols.RareHan);
            added[count] = new Atom { Start = start + count, End = start + count + 1, Symbol = symbol, Code = code };
            count++;
        }
        while (count + 1 < run.Length && IsLoneHan(run[count], run[count + 1]));

        added[0].Before = gap;
        atoms.Count -= run.Length - count;
        return start + count;
    }

    // Whether it is a Han character that no scanner could extend.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsLoneHan(char unit, char next) =>
        Characters.IsCommonHan(unit) &&
        (Characters.IsCommonHan(next) ? next != '分' : Characters.IsPlain(next) && !IsCapital(next)) &&
        !CodeScanner.MayOpenSum(unit);

    // The commonest marks, which open no longer atom.
    private static bool IsLoneMark(char unit) => unit is '，' or '。' or '、' or '“' or '”' or '；' or '：';

    private static bool IsCapital(char unit) => char.IsAsciiLetterUpper(Characters.Narrow(unit));

    // Where the next Han character starts, if only what is invisible parts it from the last; otherwise 0.
    private static int HanAfterInvisible(ReadOnlySpan<char> text, int position, Buffer<Atom> atoms)
    {
        bool followsHan = atoms.Span is [.., { Kind: AtomKind.Han } last] && last.End == position;
        int next = followsHan ? Characters.SkipInvisible(text, position) : text.Length;
        return next < text.Length && Characters.IsHan(Characters.RuneAt(text, next).Value) ? next : 0;
    }

    private static (AtomKind Kind, int End, ushort Shape) Scan(Cursor text, int start)
    {
        int cluster = Characters.ClusterEnd(text.Text, start);
        Rune first = Characters.RuneAt(text.Text, start);
        if (Characters.IsHan(first.Value))
        {
            return ScanHan(text, start, cluster);
        }

        bool mayBeEmoji = cluster > start + 1 || !Characters.IsPlain(text.Text[start]);
        if (mayBeEmoji && Characters.IsEmoji(text.Text[start..cluster]))
        {
            return (AtomKind.Emoji, cluster, Symbols.RareMark);
        }

        if (text.IsAlphanumeric(start))
        {
            return ScanAlphanumeric(text, start);
        }

        if (TermScanner.IsLetter(text, start))
        {
            return Term(text, start, start);
        }

        if (TermScanner.IsLeadingDot(text, start))
        {
            return Term(text, start, start + 1);
        }

        if (Rune.IsNumber(first))
        {
            return (AtomKind.Number, cluster, Symbols.Ratio);
        }

        // An ellipsis or a dash is written by repeating its character.
        char mark = text.Text[start];
        bool repeats = mark is '…' or '—' or '.' or '─' or '⋯';
        while (repeats && cluster < text.Text.Length && text.Text[cluster] == mark)
        {
            cluster = Characters.ClusterEnd(text.Text, cluster);
        }

        return (AtomKind.Punctuation, cluster, Symbols.RareMark);
    }

    private static (AtomKind Kind, int End, ushort Shape) ScanHan(Cursor text, int start, int cluster)
    {
        int end = NumberScanner.ChineseFraction(text, start);
        if (end > start)
        {
            return (AtomKind.Number, Close(text, end), Symbols.Ratio);
        }

        end = CodeScanner.FinancialSum(text, start);
        if (end > start)
        {
            return (AtomKind.Number, Close(text, end), Symbols.ThreeDigits);
        }

        end = CodeScanner.Plate(text, start);
        return end > start
            ? (AtomKind.Letters, Close(text, end), Symbols.Letters)
            : (AtomKind.Han, cluster, Symbols.RareHan);
    }

    private static (AtomKind Kind, int End, ushort Shape) ScanAlphanumeric(Cursor text, int start)
    {
        int end = AddressScanner.Email(text, start);
        if (end > start)
        {
            return (AtomKind.Email, Close(text, end), Symbols.Letters);
        }

        end = AddressScanner.Url(text, start);
        if (end > start)
        {
            return (AtomKind.Url, Close(text, end), Symbols.Letters);
        }

        if (!text.IsDigit(start))
        {
            return Term(text, start, start);
        }

        end = Close(text, NumberScanner.Scan(text, start, out ushort shape));
        if (shape == Symbols.Decimal && CodeScanner.HasVersionLabel(text, end))
        {
            return Term(text, start, end + 1);
        }

        return Symbols.IsDigits(shape) && TermScanner.ContinuesNumber(text, end)
            ? Term(text, start, end)
            : (shape == Symbols.Clock ? AtomKind.Time : AtomKind.Number, end, shape);
    }

    private static (AtomKind Kind, int End, ushort Shape) Term(Cursor text, int start, int letters)
    {
        int end = UnitScanner.Extend(text, start, TermScanner.Scan(text, letters));
        end = text[end - 1] is < '\u0080' or '²' or '³' && !char.IsWhiteSpace(text[end - 1]) ? Close(text, end) : end;
        return (AtomKind.Letters, end, end == start + 1 ? Symbols.Letter : Symbols.Letters);
    }

    // Scanners of ASCII do not see a combining mark after their last character.
    private static int Close(Cursor text, int end) => Characters.ClusterEnd(text.Text, end - 1);

    private Atom MarkAt(int position, char unit, Gap gap)
    {
        ushort symbol = alphabet.SymbolOf(unit);
        return new Atom
        {
            Start = position,
            End = position + 1,
            Kind = AtomKind.Punctuation,
            Symbol = symbol,
            Code = symbol != 0 ? alphabet.CodeOf(symbol) : Symbols.RareMark,
            Before = gap,
        };
    }

    private Atom Read(Cursor text, int start)
    {
        (AtomKind kind, int end, ushort shape) = Scan(text, start);

        // A variation selector does not make a Han character another one.
        bool baseOnly = kind == AtomKind.Han && !char.IsSurrogate(text.Text[start]);
        ushort symbol =
            kind == AtomKind.Number ? default : alphabet.SymbolOf(text.Text[start..(baseOnly ? start + 1 : end)]);
        bool ownCode = symbol != 0 && kind is AtomKind.Han or AtomKind.Punctuation;
        return new Atom
        {
            Start = start,
            End = end,
            Kind = kind,
            Symbol = symbol,
            Code = ownCode ? alphabet.CodeOf(symbol) : shape,
            Nesting = text.Text[start] switch { '《' or '〈' or '【' => 1, '》' or '〉' or '】' => -1, _ => 0 },
        };
    }
}
