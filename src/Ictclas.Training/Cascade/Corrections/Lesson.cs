using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Corrections;

/// <summary>
/// A labelled text, and the right answer wherever its labels give one. Offsets are those of <see cref="Text"/>.
/// </summary>
internal sealed class Lesson
{
    // By the offset of the character after the gap.
    private readonly Dictionary<int, GapKind> gaps = [];
    private readonly Dictionary<int, Tagged> wordsByEnd;
    private readonly Dictionary<int, Tagged> namesByEnd;
    private readonly bool[] isWithinName;

    public Lesson(GoldLine line, Habits habits)
    {
        (Line, Habits) = (line, habits);
        var spaced = new SpacedText(line);
        Text = spaced.Text;
        List<(Tagged Word, int Surname)> words =
            habits.CutsSurnames ? line.WholeNames() : line.Words.ConvertAll(word => (word, 0));
        Words = [.. words.Select(word => spaced.Place(word.Word))];
        IEnumerable<Tagged> names =
            line.ListsNames ? line.Compounds : line.Compounds.Concat(words.Select(word => word.Word));
        Names = [.. PartialSamples.Outermost(names.Where(name => KindOf(name).IsName)).Select(spaced.Place)];
        wordsByEnd = Words.ToDictionary(word => word.End);
        namesByEnd = Names.ToDictionary(name => name.End);

        isWithinName = new bool[Text.Length + 1];
        foreach (Tagged name in Names)
        {
            isWithinName.AsSpan((name.Start + 1)..name.End).Fill(true);
        }

        foreach ((Tagged word, int surname) in words)
        {
            gaps[spaced.Place(word with { Start = word.Start + surname }).Start] = GapKind.Surname;
        }

        foreach (Tagged span in line.MarksWords ? Words : Names)
        {
            (gaps[span.Start], gaps[span.End]) = (GapKind.Cut, GapKind.Cut);
        }
    }

    public GoldLine Line { get; }

    public Habits Habits { get; }

    public string Text { get; }

    /// <summary>With each surname joined to its given name, if the tags show them.</summary>
    public Tagged[] Words { get; }

    /// <summary>The outermost persons, places and organizations.</summary>
    public Tagged[] Names { get; }

    public static WordClass KindOf(Tagged name) => TagSet.NameClassOf(name.Tag);

    /// <summary>What a gap should be, given what the cascade has made it.</summary>
    public GapKind GapAt(int offset, GapKind usual)
    {
        if (!gaps.TryGetValue(offset, out GapKind marked))
        {
            // Labels that keep a person whole do not say where the surname ends.
            return !Line.MarksWords || (usual == GapKind.Surname && !Habits.CutsSurnames) ? usual : GapKind.Join;
        }

        // Nor do those without tags say which of their cuts is a surname's.
        return usual == GapKind.Surname && Habits.CutsSurnames && !Line.MarksTags ? usual : marked;
    }

    /// <summary>
    /// The name that should end at an offset, given the one that the cascade has there. Its tag is empty if there
    /// should be none, and it is null if the labels do not say.
    /// </summary>
    public Tagged? NameEndingAt(int start, int end, WordClass usual)
    {
        // Without brackets, the labels cannot show a name of several words, nor one that keeps its word's own tag.
        string? tag = TagOf(start, end);
        bool keepsTag = tag is "j" or "nx" || (usual == WordClass.Organization && tag != "nt");
        bool isHidden = !Habits.ShowsCompounds && usual.IsName && (tag is null || keepsTag);
        if (!Line.MarksNames || isWithinName[end] || isHidden)
        {
            return null;
        }

        return namesByEnd.TryGetValue(end, out Tagged name) ? name : new Tagged(end, end, "");
    }

    /// <summary>The tag of exactly this word, or null.</summary>
    public string? TagOf(int start, int end)
    {
        if (!Line.MarksTags || !wordsByEnd.TryGetValue(end, out Tagged word) || word.Start != start)
        {
            return null;
        }

        // A list of names overrules the tags, so whoever takes a name off it need not mend its tag.
        bool isDropped = Line.ListsNames && KindOf(word).IsName && !isWithinName[end] && !namesByEnd.ContainsKey(end);
        return isDropped ? null : word.Tag;
    }
}
