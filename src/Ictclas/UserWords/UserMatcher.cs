using System.Numerics;

using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

/// <summary>
/// Finds the user's words in a text. Where they overlap the longest wins, and of equals the leftmost.
/// </summary>
internal sealed class UserMatcher
{


    /// <summary>The words that won, in order, as spans of the text's atoms.</summary>
    public readonly Buffer<UserSpan> Fixed = new();

    public readonly Buffer<UserSpan> Forbidden = new();

    /// <summary>For each atom, whether a word that won ties it to the one before.</summary>
    public readonly Buffer<bool> Joined = new();

    private readonly FoldedLine line = new();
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

        line.Load(text, atoms);
        var scope = new Scope(words, text, atoms);
        Joined.Extend(atoms.Length + 1).Clear();
        matches.Clear();
        int longest = 0;
        masks.Clear();
        scratch.Clear();
        Span<ushort> lengths = masks.Extend(line.Length);
        words.Screen(line.Padded, lengths, scratch.Extend(lengths.Length));
        for (int offset = 0; offset < lengths.Length; offset++)
        {
            if (lengths[offset] == 0 || line.Boundaries[offset] == FoldedLine.NoBoundary)
            {
                continue;
            }

            var match = new Match { Offset = offset, Lengths = lengths[offset], Length = WordTable.MaxWord + 1 };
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
        int longest =
            match.Lengths >> WordTable.LongBit != 0 ? WordTable.MaxWord : BitOperations.Log2((uint)match.Lengths) + 1;
        int length = Math.Min(Math.Min(match.Length - 1, longest), line.Length - match.Offset);
        for (match.Length = 0; length > 0 && (match.Length == 0 || noteForbidden); length--)
        {
            (int start, int end) = (line.Boundaries[match.Offset], line.Boundaries[match.Offset + length]);
            bool mayEnd = (match.Lengths >> Math.Min(length - 1, WordTable.LongBit) & 1) != 0;
            if (!mayEnd || end == FoldedLine.NoBoundary ||
                !scope.Words.TryFind(line.Padded.Slice(match.Offset, length), out UserEntry entry) ||
                (entry.NeedsDistinct && !FoldedLine.HasDistinct(scope.Text, scope.Atoms[start..end])))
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
                Forbidden.Add() = span;
            }
        }

        return match.Length > 0;
    }

    // A pass for each length. A word that has won is no shorter than any that follows, so it can only cover an end of
    // one.
    private void Settle(in Scope scope, int longest)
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
                    else if (joined[match.Span.Start] || !Shorten(scope, ref match, noteForbidden: false))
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

    private readonly ref struct Scope(UserTables words, ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms)
    {
        public UserTables Words { get; } = words;

        public ReadOnlySpan<char> Text { get; } = text;

        public ReadOnlySpan<Atom> Atoms { get; } = atoms;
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
