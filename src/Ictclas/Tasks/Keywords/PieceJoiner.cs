using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Tasks.Keywords;

/// <summary>
/// Makes one piece of the words that mean something else apart: a title, a name in Latin letters, or a word with the
/// negation or prefix before it. No keyword can then hold only a part of them.
/// </summary>
internal sealed class PieceJoiner(Spelling spelling, WordSieve filter, string nounTag, string titleTag)
{
    private const int LongestTitle = 24;
    private const int MostLatinWords = 4;

    /// <summary>So many small words may stand between a negation and what it negates, as in 不是很满意.</summary>
    private const int MostBetween = 2;

    private const string Prefixes = "反无非预副抗防伪免半亚超逆脱零禁";
    private const string Negations = "不没未勿别";

    private readonly HashSet<ulong> prefixes = KeysOf(spelling, Prefixes.Select(unit => $"{unit}"));

    private readonly HashSet<ulong> negations = KeysOf(
        spelling,
        [.. Negations.Select(unit => $"{unit}"), .. "没有 不是 不能 不会 不要 不用 不可 不太 不够 不含 不得 不再 不算 无法 无需 并非 从未 尚未 未能 毫无".Split(
            ' ')]);

    private readonly Buffer<Piece> joined = new();

    /// <summary>Valid until the next call.</summary>
    public Span<Piece> Join(string line, ReadOnlySpan<Piece> words)
    {
        joined.Clear();
        for (int next = 0; next < words.Length;)
        {
            ReadOnlySpan<Piece> rest = words[next..];
            (Piece piece, int count) = Title(line, rest) ?? LatinName(line, rest) ?? Prefixed(rest) ?? (rest[0], 1);
            joined.Add() = piece;
            next += count;
        }

        return joined.Span;
    }

    private static HashSet<ulong> KeysOf(Spelling spelling, IEnumerable<string> words) =>
        [.. words.Select(word => spelling.KeyOf(word))];

    private static bool IsContent(in Piece piece) => piece.Part is not (Part.None or Part.Suffix);

    private Piece Whole(ReadOnlySpan<Piece> words, Part part, string tag)
    {
        Piece whole = words[^1] with { Start = words[0].Start, Part = part, Tag = tag, IsEntity = false };
        foreach (ref readonly Piece word in words)
        {
            whole.Rarity = Math.Max(whole.Rarity, word.Rarity);
            whole.IsStopped |= word.IsStopped;
        }

        return whole with
        {
            Part = whole.IsStopped ? Part.None : part,
            StandsAlone = !whole.IsStopped && filter.Keeps(tag)
        };
    }

    // The marks are left out, so the title touches neither neighbour.
    private (Piece, int)? Title(string line, ReadOnlySpan<Piece> words)
    {
        for (int close = 2; line[words[0].Start] == '《' && close < words.Length; close++)
        {
            if (words[close].Start - words[1].Start > LongestTitle || line[words[close].Start] == '《')
            {
                break;
            }

            if (line[words[close].Start] == '》')
            {
                Piece title = Whole(words[1..close], Part.Name, titleTag);
                return (title with { Rarity = PieceReader.RarityOf(Rarity.Most), IsEntity = true, IsNew = false },
                    close + 1);
            }
        }

        return null;
    }

    // Mate60 Pro or iPhone 15, but not a run of English prose.
    private (Piece, int)? LatinName(string line, ReadOnlySpan<Piece> words)
    {
        bool IsNameLike(in Piece word) => char.IsAsciiDigit(line[word.Start]) ||
            (word.Part == Part.Latin && line.AsSpan(word.Start..word.End).ContainsAnyExceptInRange('a', 'z'));

        int count = words[0].Part == Part.Latin && IsNameLike(words[0]) ? 1 : 0;
        while (count is > 0 and < MostLatinWords && count < words.Length &&
            line.AsSpan(words[count - 1].End..words[count].Start) is " " &&
            char.IsAscii(line[words[count].End - 1]) && IsNameLike(words[count]))
        {
            count++;
        }

        return count > 1 ? (Whole(words[..count], Part.Name, words[0].Tag), count) : null;
    }

    private (Piece, int)? Prefixed(ReadOnlySpan<Piece> words)
    {
        bool negates = negations.Contains(words[0].Key);
        int most = negates ? MostBetween + 1 : prefixes.Contains(words[0].Key) ? 1 : 0;
        for (int last = 1; last <= most && last < words.Length && words[last].Start == words[last - 1].End; last++)
        {
            if (IsContent(words[last]))
            {
                // What is negated is a verdict, and worth listing, even if it is a verb or an adjective.
                Part part = words[last].Part is Part.Verb or Part.Modifier ? Part.VerbalNoun : words[last].Part;
                return (Whole(words[..(last + 1)], part, negates ? words[last].Tag : nounTag), last + 1);
            }

            if (!words[last].MayBeNegated)
            {
                break;
            }
        }

        return null;
    }
}
