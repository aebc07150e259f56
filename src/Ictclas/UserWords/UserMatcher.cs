using System.Numerics;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>
/// Finds the user's words in a text. Where they overlap the longest wins, and of equals the leftmost.
/// </summary>
internal sealed class UserMatcher
{
    private readonly Buffer<UserSpan> won = new();
    private readonly Buffer<UserSpan> forbidden = new();
    private readonly Buffer<bool> joined = new();
    private readonly FoldedLine line = new();
    private readonly Buffer<ushort> masks = new();
    private readonly Buffer<int> scratch = new();
    private readonly Buffer<Match> matches = new();

    /// <summary>The words that won, in order, as spans of the text's atoms.</summary>
    public ReadOnlySpan<UserSpan> Fixed => won.Span;

    public ReadOnlySpan<UserSpan> Forbidden => forbidden.Span;

    /// <summary>
    /// For each atom from one on, whether a word that won ties it to the one before; empty if none won.
    /// </summary>
    public ReadOnlySpan<bool> JoinedFrom(int atom) => won.Count > 0 ? joined.Span[atom..] : [];

    public void Find(UserTables words, Spelling spelling, ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms)
    {
        won.Clear();
        forbidden.Clear();
        if (words.IsEmpty || atoms.IsEmpty)
        {
            return;
        }

        line.Load(text, atoms, spelling);
        var scope = new Scope(words, spelling, text, atoms);
        matches.Clear();
        masks.Clear();
        scratch.Clear();
        Span<ushort> lengths = masks.Extend(line.Length);
        words.Screen(line.Padded, lengths, scratch.Extend(lengths.Length));
        int longest = 0;
        for (int offset = 0; offset < lengths.Length; offset++)
        {
            if (lengths[offset] == 0 || line.Boundaries[offset] == FoldedLine.NoBoundary)
            {
                continue;
            }

            var match = new Match { Offset = offset, Lengths = lengths[offset], Length = WordList.MaxWord + 1 };
            if (Shorten(scope, ref match, noteForbidden: words.Forbids))
            {
                matches.Add() = match;
                longest = Math.Max(longest, match.Length);
            }
        }

        Settle(scope, longest);
    }

    // Moves to the next shorter word at the same offset. Returns false if there is none.
    private bool Shorten(in Scope scope, ref Match match, bool noteForbidden)
    {
        bool mayBeLong = match.Lengths >> WordTable.LongBit != 0;
        int longest = mayBeLong ? WordList.MaxWord : BitOperations.Log2((uint)match.Lengths) + 1;
        int length = Math.Min(Math.Min(match.Length - 1, longest), line.Length - match.Offset);
        match.Length = 0;
        for (; length > 0 && (match.Length == 0 || noteForbidden); length--)
        {
            (int start, int end) = (line.Boundaries[match.Offset], line.Boundaries[match.Offset + length]);
            bool mayEnd = (match.Lengths >> Math.Min(length - 1, WordTable.LongBit) & 1) != 0;
            if (!mayEnd || end == FoldedLine.NoBoundary ||
                !scope.Words.TryFind(line.Padded.Slice(match.Offset, length), out UserEntry entry) ||
                (entry.NeedsDistinct && !FoldedLine.HasDistinct(scope.Text, scope.Atoms[start..end], scope.Spelling)))
            {
                continue;
            }

            var span = new UserSpan(start, end, entry.Tag);
            if (entry.Ruling == Ruling.Word && match.Length == 0)
            {
                (match.Length, match.Span) = (length, span);
            }
            else if (entry.Ruling == Ruling.Forbidden && noteForbidden)
            {
                forbidden.Add() = span;
            }
        }

        return match.Length > 0;
    }

    // A pass for each length, the longest first. A match that loses gives way to a shorter one at its offset: if 甲乙丙
    // loses to an overlapping longer entry, the entry 甲 can still win.
    private void Settle(in Scope scope, int longest)
    {
        joined.Clear();
        joined.Extend(scope.Atoms.Length + 1).Clear();
        for (int length = longest; length > 0;)
        {
            int next = 0;
            foreach (ref Match match in matches.Span)
            {
                if (match.Length == length)
                {
                    Contend(scope, ref match);
                }

                next = match.Length < length ? Math.Max(next, match.Length) : next;
            }

            length = next;
        }

        foreach (ref Match match in matches.Span)
        {
            if (match.Won)
            {
                won.Add() = match.Span;
            }
        }
    }

    // The words that have won are no shorter than this one, so if one overlaps it, it covers one of its ends.
    private void Contend(in Scope scope, ref Match match)
    {
        (int start, int end) = (match.Span.Start, match.Span.End);
        match.Won = !joined[start] && !joined[end];
        if (match.Won)
        {
            joined.Span[(start + 1)..end].Fill(true);
        }
        else if (joined[start] || !Shorten(scope, ref match, noteForbidden: false))
        {
            match.Length = 0;
        }
    }

    private readonly ref struct Scope(
        UserTables words,
        Spelling spelling,
        ReadOnlySpan<char> text,
        ReadOnlySpan<Atom> atoms)
    {
        public UserTables Words { get; } = words;

        public Spelling Spelling { get; } = spelling;

        public ReadOnlySpan<char> Text { get; } = text;

        public ReadOnlySpan<Atom> Atoms { get; } = atoms;
    }

    /// <summary>The longest word at an offset that has not yet lost.</summary>
    private struct Match
    {
        public UserSpan Span;
        public int Offset;
        public int Length;

        /// <summary>Bit n is set if a word of n + 1 characters may start here.</summary>
        public int Lengths;
        public bool Won;
    }
}
