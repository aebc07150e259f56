using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.UserWords;

namespace Ictclas.Cascade.Lattices;


/// <summary>
/// The atoms that one lattice covers. Positions are the gaps between them, from 0 to <see cref="Length"/>. Its bound
/// makes the work of every layer constant for each atom, and keeps role costs within 16 bits.
/// </summary>
internal sealed class Sentence
{
    public const int MaxAtoms = 192;
    public const int Positions = 256;

    /// <summary>
    /// How many <see cref="Model.Lexicons.Symbols.Outside"/> codes stand before and after the sentence's own.
    /// </summary>
    public const int Margin = 3;

    public readonly Atom[] Atoms = new Atom[Positions];
    public readonly ushort[] Symbols = new ushort[Positions];
    public readonly ushort[] Codes = new ushort[Positions];

    /// <summary>
    /// The furthest end of a word that starts at a position: whitespace and the user's words are walls.
    /// </summary>
    public readonly byte[] Reach = new byte[Positions];

    public readonly Buffer<UserSpan> Fixed = new(8);
    public readonly Buffer<UserSpan> Forbidden = new(8);
    public readonly Buffer<Advice> Advised = new(8);

    public int Length { get; private set; }

    public int CodeAt(int atom) => Codes[atom + Margin];

    public void Load(ReadOnlySpan<Atom> atoms)
    {
        Length = atoms.Length;
        atoms.CopyTo(Atoms);
        Fixed.Clear();
        Forbidden.Clear();
        Advised.Clear();
        int reach = atoms.Length;
        for (int i = atoms.Length - 1; i >= 0; i--)
        {
            Codes[i + Margin] = atoms[i].Code;
            Symbols[i] = atoms[i].Symbol;
            Reach[i] = (byte)reach;
            reach = atoms[i].Before == Gap.None ? reach : i;
        }

        for (int i = 0; i < Margin; i++)
        {
            Codes[i] = Codes[Margin + Length + i] = Model.Lexicons.Symbols.Outside;
            Symbols[Length + i] = 0;
        }
    }

    /// <summary>Lets no word cross a position.</summary>
    public void Wall(int position)
    {
        for (int i = position - 1; i >= 0 && Reach[i] > position; i--)
        {
            Reach[i] = (byte)position;
        }
    }

    /// <summary>Makes the span the only word over its atoms. Spans come in order.</summary>
    public void Fix(UserSpan span)
    {
        Wall(span.Start);
        for (int i = span.Start; i < span.End; i++)
        {
            Reach[i] = (byte)i;
        }

        Fixed.Add() = span;
    }

    public bool IsForbidden(int start, int end)
    {
        foreach (ref readonly UserSpan span in Forbidden.Span)
        {
            if (span.Start == start && span.End == end)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a layer may propose these atoms as one word.</summary>
    public bool Allows(int start, int end) => end <= Reach[start] && (Forbidden.Count == 0 || !IsForbidden(start, end));

    /// <summary>The same for a vocabulary's entry, which may hold spaces.</summary>
    public bool AllowsAcrossSpaces(int start, int end)
    {
        int from = start;
        while (Reach[from] > from && Reach[from] < end && Atoms[Reach[from]].Before == Gap.Space)
        {
            from = Reach[from];
        }

        return end <= Reach[from] && !IsForbidden(start, end);
    }

    /// <summary>
    /// The tag that the vocabularies give an edge, if any. A general one's tags follow another standard, so they count
    /// only
    /// where the model has none.
    /// </summary>
    public UserTag? AdvisedTag(in Edge edge)
    {
        UserTag? tag = null;
        foreach (ref readonly Advice advice in Advised.Span)
        {
            bool counts = advice.Start == edge.Start && advice.End == edge.End &&
                (!advice.IsGeneral || edge.Word < WordClass.Count);
            tag = counts ? advice.Tag ?? tag : tag;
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
