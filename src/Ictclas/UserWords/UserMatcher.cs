using System.Numerics;
using Ictclas.Model;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

/// <summary>
/// Finds the user's words in a text. Where they overlap the longest wins, and of equals the leftmost.
/// </summary>
internal sealed class UserMatcher
{
    private const int NoBoundary = -1;

    /// <summary>The words that won, in order, as spans of the text's atoms.</summary>
    public readonly Buffer<UserSpan> Fixed = new();

    public readonly Buffer<UserSpan> Forbidden = new();

    /// <summary>For each atom, whether a word that won ties it to the one before.</summary>
    public readonly Buffer<bool> Joined = new();

    private readonly Buffer<char> folded = new();

    // For each offset of the folded text: how many atoms lie before it, if a word may start or end there.
    private readonly Buffer<int> boundaries = new();
    private readonly Buffer<ushort> masks = new();
    private readonly Buffer<int> scratch = new();
    private readonly Buffer<Match> matches = new();

    public void Find(UserTables words, ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms)
    {
        Fixed.Clear();
        Forbidden.Clear();
        Joined.Clear();
        if (words.IsEmpty || atoms.IsEmpty)
        {
            return;
        }

        Fold(text, atoms);
        Joined.Extend(atoms.Length + 1).Clear();
        matches.Clear();
        int longest = 0;
        masks.Clear();
        scratch.Clear();
        Span<ushort> lengths = masks.Extend(folded.Count - 2);
        words.Screen(folded.Span, lengths, scratch.Extend(lengths.Length));
        for (int offset = 0; offset < lengths.Length; offset++)
        {
            if (lengths[offset] == 0 || boundaries[offset] == NoBoundary)
            {
                continue;
            }

            var match = new Match { Offset = offset, Lengths = lengths[offset], Length = WordTable.MaxWord + 1 };
            if (Shorten(words, ref match, noteForbidden: words.Forbids))
            {
                matches.Add() = match;
                longest = Math.Max(longest, match.Length);
            }
        }

        Settle(words, longest);
    }

    // A position between Chinese numerals is within a number if they are three or more, or a ten and its digit.
    private static bool IsWithinNumber(ReadOnlySpan<Atom> atoms, int position)
    {
        static bool Links(ReadOnlySpan<Atom> atoms, int i) =>
            i > 0 &&
            i < atoms.Length &&
            Symbols.IsNumeral(atoms[i].Code) &&
            Symbols.IsNumeral(atoms[i - 1].Code) &&
            atoms[i].Before == Gap.None;

        return Links(atoms, position) && (Links(atoms, position - 1) || Links(atoms, position + 1) ||
            atoms[position].Code == Symbols.Ten || atoms[position - 1].Code == Symbols.Ten);
    }

    private void Fold(ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms)
    {
        ReadOnlySpan<char> folding = EmbeddedModel.Alphabet.Folding;
        folded.Clear();
        boundaries.Clear();
        Span<char> line = folded.Extend(atoms[^1].End - atoms[0].Start + 3);
        Span<int> cuts = boundaries.Extend(line.Length);
        int length = 0;
        for (int i = 0; i < atoms.Length; i++)
        {
            ref readonly Atom atom = ref atoms[i];
            if (atom.Before != Gap.None)
            {
                cuts[length] = i;
                line[length++] = atom.Before == Gap.Space ? ' ' : '\n';
            }

            cuts[length] = Symbols.IsNumeral(atom.Code) && IsWithinNumber(atoms, i) ? NoBoundary : i;
            line[length++] = folding[text[atom.Start]];
            for (int unit = atom.Start + 1; unit < atom.End; unit++)
            {
                cuts[length] = NoBoundary;
                line[length++] = folding[text[unit]];
            }
        }

        cuts[length] = atoms.Length;
        line[length] = line[length + 1] = '\0';
        folded.Count = length + 2;
    }

    // Moves to the next shorter word at the same offset. Returns false if there is none.
    private bool Shorten(UserTables words, ref Match match, bool noteForbidden)
    {
        int longest =
            match.Lengths >> WordTable.LongBit != 0 ? WordTable.MaxWord : BitOperations.Log2((uint)match.Lengths) + 1;
        int length = Math.Min(Math.Min(match.Length - 1, longest), folded.Count - 2 - match.Offset);
        for (match.Length = 0; length > 0 && (match.Length == 0 || noteForbidden); length--)
        {
            int end = boundaries[match.Offset + length];
            if ((match.Lengths >> Math.Min(length - 1, WordTable.LongBit) & 1) == 0 || end == NoBoundary ||
                !words.TryFind(folded.Span.Slice(match.Offset, length), out UserEntry entry))
            {
                continue;
            }

            var span = new UserSpan(boundaries[match.Offset], end, entry.Tag);
            if (entry.Ruling == Ruling.Word && match.Length == 0)
            {
                (match.Length, match.Span) = (length, span);
            }
            else if (entry.Ruling == Ruling.Forbidden && noteForbidden)
            {
                Forbidden.Add() = span;
            }
        }

        return match.Length > 0;
    }

    // A pass for each length. A word that has won is no shorter than any that follows, so it can only cover an end of
    // one.
    private void Settle(UserTables words, int longest)
    {
        Span<bool> joined = Joined.Span;
        for (int length = longest, next = 0; length > 0; length = next, next = 0)
        {
            foreach (ref Match match in matches.Span)
            {
                if (match.Length == length)
                {
                    match.Won = !joined[match.Span.Start] && !joined[match.Span.End];
                    if (match.Won)
                    {
                        joined[(match.Span.Start + 1)..match.Span.End].Fill(true);
                    }
                    else if (joined[match.Span.Start] || !Shorten(words, ref match, noteForbidden: false))
                    {
                        match.Length = 0;
                    }
                }

                next = match.Length < length ? Math.Max(next, match.Length) : next;
            }
        }

        foreach (ref Match match in matches.Span)
        {
            if (match.Won)
            {
                Fixed.Add() = match.Span;
            }
        }
    }

    /// <summary>The longest word at an offset that has not yet lost.</summary>
    private struct Match
    {
        public UserSpan Span;
        public int Offset;
        public int Length;
        public int Lengths;
        public bool Won;
    }
}
