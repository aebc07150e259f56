using System.Diagnostics;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Lattices;

/// <summary>
/// The atoms that one lattice covers, and what the user's lists say of them. Positions are the gaps between atoms, from
/// 0 to <see cref="Length"/>.
/// </summary>
internal sealed class Sentence
{
    /// <summary>This bound keeps each layer's work constant for each atom, and role costs within 16 bits.</summary>
    public const int MaxAtoms = 192;

    /// <summary>The length of an array that any position, held in a byte, can index.</summary>
    public const int Positions = 256;

    /// <summary>How many codes of <see cref="Symbols.Outside"/> stand before and after the sentence's own.</summary>
    public const int Margin = 3;

    private readonly Atom[] atoms = new Atom[Positions];
    private readonly ushort[] symbols = new ushort[Positions];
    private readonly ushort[] codes = new ushort[Positions];
    private readonly byte[] reach = new byte[Positions];
    private readonly byte[] settledReach = new byte[Positions];
    private readonly bool[] joined = new bool[Positions];
    private readonly Buffer<UserSpan> fixedWords = new(8);
    private readonly Buffer<UserSpan> forbidden = new(8);
    private readonly Buffer<Advice> advised = new(8);

    private short[] odds = [];

    public int Length { get; private set; }

    /// <summary>Those past <see cref="Length"/> are left from earlier sentences.</summary>
    public ReadOnlySpan<Atom> Atoms => atoms;

    /// <summary>Each atom's symbol in the trie, and then <see cref="Margin"/> zeros, which end every walk.</summary>
    public ReadOnlySpan<ushort> TrieSymbols => symbols;

    /// <summary>Each atom's code, after <see cref="Margin"/> others.</summary>
    public ReadOnlySpan<ushort> PaddedCodes => codes;

    /// <summary>By position: the furthest end of a word that starts there. Spaces and user words are walls.</summary>
    public ReadOnlySpan<byte> Reach => reach;

    /// <summary>
    /// Whether the first pass has run, so that <see cref="SettledReach"/> and <see cref="Joined"/> hold.
    /// </summary>
    public bool IsSettled { get; private set; }

    /// <summary>As <see cref="Reach"/>, with each sure cut a wall too.</summary>
    public ReadOnlySpan<byte> SettledReach => settledReach;

    /// <summary>By position: whether it is a sure join.</summary>
    public ReadOnlySpan<bool> Joined => joined;

    /// <summary>By position: the first pass's log odds of a cut, in eighths of a nat.</summary>
    public ReadOnlySpan<short> Odds => odds;

    /// <summary>The spans that the user's dictionary forbids.</summary>
    public ReadOnlySpan<UserSpan> Forbidden => forbidden.Span;

    /// <summary>The words of the user's dictionary, in order.</summary>
    public ReadOnlySpan<UserSpan> Fixed => fixedWords.Span;

    /// <summary>The matches of the vocabularies.</summary>
    public ReadOnlySpan<Advice> Advised => advised.Span;

    public bool ForbidsAny => forbidden.Count > 0;

    public ref readonly Atom this[int atom] => ref atoms[atom];

    public int CodeAt(int atom) => codes[atom + Margin];

    public void Load(ReadOnlySpan<Atom> source)
    {
        Debug.Assert(source.Length <= MaxAtoms);
        (Length, IsSettled) = (source.Length, false);
        source.CopyTo(atoms);
        fixedWords.Clear();
        forbidden.Clear();
        advised.Clear();
        int wall = source.Length;
        for (int i = source.Length - 1; i >= 0; i--)
        {
            codes[i + Margin] = source[i].Code;
            symbols[i] = source[i].Symbol;
            reach[i] = (byte)wall;
            wall = source[i].Before == Gap.None ? wall : i;
        }

        for (int i = 0; i < Margin; i++)
        {
            codes[i] = Symbols.Outside;
            codes[Margin + Length + i] = Symbols.Outside;
            symbols[Length + i] = 0;
        }
    }

    /// <summary>Lets no word cross a position.</summary>
    public void Wall(int position)
    {
        for (int i = position - 1; i >= 0 && reach[i] > position; i--)
        {
            reach[i] = (byte)position;
        }
    }

    /// <summary>Makes the span the only word over its atoms.</summary>
    public void Fix(UserSpan span)
    {
        Debug.Assert(Fixed.IsEmpty || Fixed[^1].End <= span.Start, "Spans come in order, and never overlap.");
        Wall(span.Start);
        for (int i = span.Start; i < span.End; i++)
        {
            reach[i] = (byte)i;
        }

        fixedWords.Add() = span;
    }

    /// <summary>Lets no edge cover exactly these atoms.</summary>
    public void Forbid(int start, int end) => forbidden.Add() = new UserSpan(start, end, null);

    public void Advise(ReadOnlySpan<Advice> matches) => matches.CopyTo(advised.Extend(matches.Length));

    /// <summary>Takes the first pass's verdict on the gap before each atom. A wall stays a wall.</summary>
    public void Settle(ReadOnlySpan<Verdict> verdicts, short[] oddsOfCuts)
    {
        odds = oddsOfCuts;
        (byte[] reach, byte[] settledReach, bool[] joined) = (this.reach, this.settledReach, this.joined);
        for (int i = verdicts.Length - 1, cut = verdicts.Length; i >= 0; i--)
        {
            settledReach[i] = (byte)Branchless.Min(reach[i], cut);
            joined[i] = (verdicts[i] == Verdict.Join) & (reach[(byte)(i - 1)] > i);
            cut = Branchless.Select(verdicts[i] == Verdict.Cut, i, cut);
        }

        joined[Length] = false;
        IsSettled = true;
    }

    /// <summary>Takes back the sure joins within a span.</summary>
    public void Unjoin(int start, int end) => joined.AsSpan(start..end).Clear();

    public bool IsForbidden(int start, int end)
    {
        foreach (ref readonly UserSpan span in forbidden.Span)
        {
            if (span.Start == start && span.End == end)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a layer may propose these atoms as one word.</summary>
    public bool Allows(int start, int end) =>
        (IsSettled ? end <= settledReach[start] && !joined[start] && !joined[end] : end <= reach[start]) &&
        !(ForbidsAny && IsForbidden(start, end));

    /// <summary>The same if the word may overrule the first pass by only so much, in all its gaps together.</summary>
    public bool Allows(int start, int end, int mostStrain) =>
        Allows(start, end) && (!IsSettled || StrainOf(odds.AsSpan(start..(end + 1))) <= mostStrain);

    /// <summary>The odds that a word overrules, from those of the gaps before it, within it and after it.</summary>
    public static int StrainOf(ReadOnlySpan<short> odds)
    {
        int strain = Branchless.Max(-odds[0], 0) + Branchless.Max(-odds[^1], 0);
        foreach (short inner in odds[1..^1])
        {
            strain += Branchless.Max(inner, 0);
        }

        return strain;
    }

    /// <summary>Whether these atoms may be a vocabulary's entry, which may hold spaces.</summary>
    public bool AllowsAcrossSpaces(int start, int end)
    {
        int from = start;
        while (reach[from] > from && reach[from] < end && atoms[reach[from]].Before == Gap.Space)
        {
            from = reach[from];
        }

        return end <= reach[from] && !IsForbidden(start, end);
    }

    /// <summary>
    /// The tag that the vocabularies give an edge, if any. A general vocabulary's tags follow another standard, so they
    /// count only for a word that the dictionary lacks.
    /// </summary>
    public UserTag? AdvisedTag(in Edge edge)
    {
        UserTag? tag = null;
        foreach (ref readonly Advice advice in Advised)
        {
            if (advice.Start == edge.Start && advice.End == edge.End && (!advice.IsGeneral || edge.Word.IsClassToken))
            {
                tag = advice.Tag ?? tag;
            }
        }

        return tag;
    }

    /// <summary>A key for the string that the atoms spell.</summary>
    public ulong KeyOf(int start, int end)
    {
        ulong key = 0;
        for (int i = start; i < end; i++)
        {
            key = PerfectHash.Append(key, CodeAt(i));
        }

        return key;
    }
}
