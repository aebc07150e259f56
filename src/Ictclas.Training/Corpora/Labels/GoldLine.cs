namespace Ictclas.Training.Corpora.Labels;

/// <summary>A stretch of a line's text, with its tag; the tag is empty if the file has none.</summary>
internal readonly record struct Tagged(int Start, int End, string Tag)
{
    public int Length => End - Start;
}

/// <summary>How far training believes a text's labels.</summary>
internal enum Tier
{
    /// <summary>A corpus that people have labelled and checked.</summary>
    Gold,

    /// <summary>Labels that are nearly as good, but of other genres, or that mark only some things.</summary>
    Labels,

    /// <summary>A model's unchecked output.</summary>
    Silver,
}

/// <summary>A line as it was labelled.</summary>
/// <param name="Text">Without its whitespace.</param>
/// <param name="Words">Empty if the file marks only names.</param>
/// <param name="Compounds">
/// Its brackets, or in such a file its names. One with no tag is a name of another kind.
/// </param>
internal sealed record GoldLine(string Text, List<Tagged> Words, List<Tagged> Compounds)
{
    public static readonly HashSet<string> DoubleSurnames =
        [.. "欧阳 司马 上官 诸葛 司徒 皇甫 东方 尉迟 令狐 慕容 端木 夏侯 公孙 长孙 南宫 宇文 西门 申屠".Split(' ')];

    /// <summary>The number of its file, from 1. It is 0 for all of gold.</summary>
    public int Genre { get; init; }

    public Tier Tier { get; init; }

    /// <summary>The stretch of the training text that it lies in.</summary>
    public int Fold { get; init; }

    /// <summary>The offsets in <see cref="Text"/> where it had whitespace, if its file tells.</summary>
    public int[] Spaces { get; init; } = [];

    /// <summary>Where it starts in its file, counted from 1.</summary>
    public long Line { get; init; }

    /// <summary>Whether <see cref="Compounds"/> has all its names, so that its tags mark none.</summary>
    public bool ListsNames { get; init; }

    public bool IsSilver => Tier == Tier.Silver;

    public bool MarksWords => Words.Count > 0;

    public bool MarksTags => MarksWords && Words[0].Tag.Length > 0;

    public bool MarksNames => MarksTags || ListsNames;

    /// <summary>Whether a bracket is round one word.</summary>
    public bool IsLone(Tagged compound) =>
        Words.Exists(word => word.Start == compound.Start && word.End == compound.End);

    public string TextOf(Tagged span) => Text[span.Start..span.End];

    /// <summary>The words with each Chinese personal name joined, and the length of its surname.</summary>
    public List<(Tagged Word, int Surname)> WholeNames(HashSet<string>? doubleSurnames = null)
    {
        var joined = new List<(Tagged Word, int Surname)>();
        bool open = false;
        foreach (Tagged word in Words)
        {
            int length = word.Tag == "nr" ? TextOf(word).EnumerateRunes().Count() : int.MaxValue;
            if (open && length <= 2)
            {
                joined[^1] = (joined[^1].Word with { End = word.End }, joined[^1].Word.Length);
                open = false;
            }
            else
            {
                joined.Add((word, 0));
                open = length == 1 || (length == 2 && (doubleSurnames ?? DoubleSurnames).Contains(TextOf(word)));
            }
        }

        return joined;
    }
}
