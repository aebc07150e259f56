namespace Ictclas.Training.Corpora;

/// <summary>A stretch of a line's text, with its tag; the tag is empty if the file has none.</summary>
internal readonly record struct Tagged(int Start, int End, string Tag)
{
    public int Length => End - Start;
}

/// <summary>A line as its annotators cut it. The text has no whitespace.</summary>
internal sealed record GoldLine(string Text, List<Tagged> Words, List<Tagged> Compounds)
{
    public static readonly HashSet<string> DoubleSurnames =
        [.. "欧阳 司马 上官 诸葛 司徒 皇甫 东方 尉迟 令狐 慕容 端木 夏侯 公孙 长孙 南宫 宇文 西门 申屠".Split(' ')];

    /// <summary>For model-labelled text, the number of its file, from 1. It is 0 for gold.</summary>
    public int Genre { get; init; }

    public bool IsSilver => Genre > 0;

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
