using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>The answers that are right for a span. Where labels are partial, several are.</summary>
[Flags]
internal enum Answers
{
    NoName = 1,
    Person = 2,
    Place = 4,
    Organization = 8,
    Any = NoName | Person | Place | Organization,
}

/// <summary>A stretch of a text that is a name, or that may be one for all that its labels say.</summary>
internal readonly record struct Mark(int Start, int End, Answers Answers)
{
    public bool IsName => !Answers.HasFlag(Answers.NoName);
}

/// <summary>A text and what is known of its entities. Whatever no mark covers is no entity.</summary>
/// <param name="Text">With its spaces.</param>
/// <param name="Marks">In order. None overlaps another.</param>
/// <param name="Line">Where it came from.</param>
internal sealed record NameLesson(string Text, Mark[] Marks, GoldLine Line)
{
    public static Answers AnswerOf(WordClass name) =>
        name == WordClass.Person ? Answers.Person
        : name == WordClass.Place ? Answers.Place
        : name == WordClass.Organization ? Answers.Organization
        : Answers.NoName;

    /// <summary>
    /// Whether it repeats another lesson, and teaches only what its Latin words are when they run together.
    /// </summary>
    public bool IsRunTogether { get; private init; }

    /// <summary>If it repeats another lesson but for the end of one name: the offset of that end.</summary>
    public int? TeachesOnlyEndingAt { get; init; }

    /// <summary>
    /// Much Chinese text has lost its spaces, so a line of the labels that has some is shown without them too.
    /// </summary>
    public static IEnumerable<NameLesson> Of(GoldLine line)
    {
        NameLesson written = Of(line, new SpacedText(line));
        yield return written;
        if (line.Tier == Tier.Labels && written.Text != line.Text)
        {
            yield return Of(line, new SpacedText(line, keepsSpaces: false)) with { IsRunTogether = true };
        }
    }

    private static NameLesson Of(GoldLine line, SpacedText spaced)
    {
        IEnumerable<Tagged> words = line.MarksTags ? line.WholeNames().Select(name => name.Word) : [];
        var marks = new List<Mark>();
        foreach (Tagged span in PartialSamples.Outermost(line.Compounds.Concat(words)))
        {
            WordClass name = TagSet.NameClassOf(span.Tag);
            Answers answers =
                name.IsName ? AnswerOf(name) : line.MarksTags ? OpenFor(span.Tag, line.Tier) : Answers.Any;
            (int start, int end, _) = spaced.Place(span);
            if (answers != Answers.NoName)
            {
                marks.Add(new Mark(start, end, answers));
            }
        }

        return new NameLesson(spaced.Text, [.. marks], line);
    }

    // What a word may be that has no bracket. Gold never brackets a lone word, and silver never a noun or a person.
    private static Answers OpenFor(string tag, Tier tier) => Answers.NoName | (tier, tag) switch
    {
        (Tier.Gold, "nx") => Answers.Any,
        (Tier.Gold, "j") => Answers.Place | Answers.Organization,
        (Tier.Gold, "nz" or "n") or (Tier.Silver, "n") => Answers.Organization,
        (Tier.Silver, "nx") => Answers.Person,
        _ => 0,
    };
}
