using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Schemes;

/// <summary>Maps a word to its tag in the set of NLPIR, from its corpus tag, its spelling and its neighbours.</summary>
internal static class IctTags
{
    private static readonly string[] Letters = [.. "abcdefghijklmnopqrstuvwxyz".Select(letter => $"{letter}")];

    public static string Level1Of(string tag) => Letters[char.ToLowerInvariant(tag[0]) - 'a'];

    /// <summary>What a tag of the corpus becomes where nothing more is known.</summary>
    public static string UsualOf(string tag) => tag switch
    {
        "Ng" => "ng",
        "Vg" => "vg",
        "Ag" => "ag",
        "Tg" => "tg",
        "Dg" => "dg",
        "Bg" => "b",
        "Yg" => "y",
        "i" or "l" => "vl",
        "j" => "n",
        "nx" => "x",
        _ => tag,
    };

    public static string Of(in Passage passage, int index, NameTags names)
    {
        string tag = passage.Tag(index);
        ReadOnlySpan<char> text = passage.TextAt(index);
        string? listed = passage.In(Table.Ict, index);
        return tag switch
        {
            "nr" => names.OfPerson(passage.Words[index], text),
            "ns" => listed ?? names.OfPlace(passage.Words[index], text),
            "j" => listed ?? OfAbbreviation(passage, index),
            "i" or "l" => listed ?? ByUse(passage, index),
            "m" => listed ?? (text.Length > 1 ? EndingOf(passage, index) : null) ?? tag,
            "w" => OfMark(passage, index),
            _ => listed ?? UsualOf(tag),
        };
    }

    private static string? EndingOf(in Passage passage, int index) =>
        passage.Classes.Find(Table.Ending, passage.TagAt(index), passage.TextAt(index)[^1..]);

    private static string OfAbbreviation(in Passage passage, int index)
    {
        WordClass name = passage.Words[index].Name;
        return name == WordClass.Place ? "ns" : name == WordClass.Organization ? "nt" : EndingOf(passage, index) ?? "n";
    }

    private static string ByUse(in Passage passage, int index)
    {
        (string before, string after) = (passage.Tag(index, -1), passage.Tag(index, 1));
        bool isPhrase = passage.Tag(index) == "l";
        (string? cueBefore, string? cueAfter) = (passage.Cue(index, -1), passage.Cue(index, 1));
        bool isArgument = cueBefore == "de" || before is "q" or "p" || (isPhrase && before is "v" or "vn");
        return cueAfter switch
        {
            "manner" => "dl",
            "comma" when isPhrase && before == "w" => "dl",
            _ when cueBefore == "degree" => "al",
            _ when isPhrase && EndingOf(passage, index) is string byEnding => byEnding,
            "de" => before is "d" or "p" ? "vl" : "al",
            _ when after == "n" && before != "d" => "bl",
            _ => isArgument ? "nl" : "vl",
        };
    }

    // A run of one mark is that mark. A straight quotation mark opens if an even number stand before it.
    private static string OfMark(in Passage passage, int index)
    {
        ReadOnlySpan<char> text = passage.TextAt(index);
        if (text is not ['"' or '\'' or '＂'])
        {
            bool isEllipsis = text is ['.', '.', ..];
            return isEllipsis ? "ws" : passage.Classes.Find(Table.Ict, TagId.Punctuation, text[..1]) ?? "w";
        }

        bool opens = true;
        for (int other = index; other > 0 && !passage.Words[other].OpensSentence; other--)
        {
            opens ^= passage.TextAt(other - 1).SequenceEqual(text);
        }

        return opens && passage.Reaches(index, 1) ? "wyz" : "wyy";
    }
}
