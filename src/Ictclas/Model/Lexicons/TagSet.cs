namespace Ictclas.Model.Lexicons;

/// <summary>A tag of the Peking University set, or one of NLPIR's three additions.</summary>
internal sealed record TagInfo(string Name, string Universal, string English, string Chinese)
{
    public string Level1 { get; } = char.ToLowerInvariant(Name[0]).ToString();
}

/// <summary>The standard tags. Every model numbers the corpus's 42 in this order, and its own after them.</summary>
internal static class TagSet
{
    public const int CorpusTags = 42;
    public const int MaxTags = 200;
    public const string Url = "xu";
    public const string Email = "xe";
    public const string Emoji = "xm";

    // The tags of jieba, NLPIR and HanLP that the corpus lacks, between spaces.
    private const string ForeignTags =
        " nr1 nr2 nrf nrj nrt nrfg nsf ntc ntcb ntcf ntch nth nto nts ntu nl ng nw nnt nnd nhd nhm nmc nba nbp" +
        " vshi vyou vf vx vi vl vg vq al ag bl dl dg tg mq qv qt rr rz rzt rzs rzv ry ryt rys ryv pba pbei cc zg" +
        " ude1 ude2 ude3 uzhe ule uguo usuo udeng uyy udh uls uzhi ulian uj ul uv uz ug ud eng" +
        " wj ww wt wd wf wn wm ws wp wkz wky wyz wyy wb wh ";

    private const int LongestForeignTag = 5;

    public static TagInfo[] All { get; } =
    [
        new("n", "NOUN", "noun", "名词"),
        new("nr", "PROPN", "personal name", "人名"),
        new("ns", "PROPN", "place name", "地名"),
        new("nt", "PROPN", "organization name", "机构团体"),
        new("nx", "X", "word in another script", "外文字符"),
        new("m", "NUM", "numeral", "数词"),
        new("t", "NOUN", "time word", "时间词"),
        new("w", "PUNCT", "punctuation or symbol", "标点符号"),
        new("nz", "PROPN", "other proper noun", "其他专名"),
        new("Ng", "NOUN", "noun morpheme", "名语素"),
        new("Tg", "NOUN", "time morpheme", "时语素"),
        new("Mg", "NUM", "numeral morpheme", "数语素"),
        new("s", "NOUN", "word of location", "处所词"),
        new("f", "ADP", "word of direction", "方位词"),
        new("q", "NOUN", "measure word", "量词"),
        new("r", "PRON", "pronoun", "代词"),
        new("Rg", "PRON", "pronoun morpheme", "代语素"),
        new("v", "VERB", "verb", "动词"),
        new("vd", "ADV", "verb used as an adverb", "副动词"),
        new("vn", "NOUN", "verb used as a noun", "名动词"),
        new("Vg", "VERB", "verb morpheme", "动语素"),
        new("a", "ADJ", "adjective", "形容词"),
        new("ad", "ADV", "adjective used as an adverb", "副形词"),
        new("an", "NOUN", "adjective used as a noun", "名形词"),
        new("Ag", "ADJ", "adjective morpheme", "形语素"),
        new("b", "ADJ", "distinguishing word", "区别词"),
        new("Bg", "ADJ", "distinguishing morpheme", "区别语素"),
        new("z", "ADJ", "word of state", "状态词"),
        new("d", "ADV", "adverb", "副词"),
        new("Dg", "ADV", "adverb morpheme", "副语素"),
        new("p", "ADP", "preposition", "介词"),
        new("c", "CCONJ", "conjunction", "连词"),
        new("u", "PART", "particle", "助词"),
        new("y", "PART", "modal particle", "语气词"),
        new("Yg", "PART", "modal morpheme", "语气语素"),
        new("e", "INTJ", "interjection", "叹词"),
        new("o", "INTJ", "onomatopoeia", "拟声词"),
        new("h", "PART", "prefix", "前接成分"),
        new("k", "PART", "suffix", "后接成分"),
        new("i", "VERB", "idiom", "成语"),
        new("l", "VERB", "set phrase", "习用语"),
        new("j", "PROPN", "abbreviation", "简称略语"),
        new(Url, "SYM", "URL", "网址"),
        new(Email, "SYM", "e-mail address", "电子邮件地址"),
        new(Emoji, "SYM", "emoji", "表情符号"),
    ];

    /// <summary>The index in <see cref="All"/>, or −1.</summary>
    public static int IndexOf(ReadOnlySpan<char> tag)
    {
        // No tag has more than two letters.
        for (int i = 0; i < All.Length && tag.Length is 1 or 2; i++)
        {
            if (All[i].Name[0] == tag[0] && tag.SequenceEqual(All[i].Name))
            {
                return i;
            }
        }

        return -1;
    }

    /// <summary>Whether it is a tag that other analyzers have added. Its first letter tells its family.</summary>
    public static bool IsForeign(ReadOnlySpan<char> tag)
    {
        if (tag.Length is 0 or > LongestForeignTag || tag.Contains(' '))
        {
            return false;
        }

        Span<char> spaced = stackalloc char[tag.Length + 2];
        spaced.Fill(' ');
        tag.CopyTo(spaced[1..]);
        return ForeignTags.AsSpan().Contains(spaced, StringComparison.Ordinal);
    }

    /// <summary>
    /// The class of name that a tag marks. The subtypes of other analyzers, such as nrf and ntc, count.
    /// </summary>
    public static WordClass NameClassOf(string? tag) => tag switch
    {
        "nr" or "nr1" or "nr2" or "nrf" or "nrj" or "nrt" or "nrfg" => WordClass.Person,
        "ns" or "nsf" => WordClass.Place,
        "nt" or "ntc" or "ntcb" or "ntcf" or "ntch" or "nth" or "nto" or "nts" or "ntu" => WordClass.Organization,
        _ => WordClass.None,
    };
}
