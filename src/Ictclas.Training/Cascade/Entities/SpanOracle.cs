using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Training.Cascade.Entities;

/// <summary>Says which answers are right for each span of an analyzed sentence, by our own conventions.</summary>
internal sealed class SpanOracle(NameLesson lesson, TaggedWords words)
{
    private Sentence Sentence => words.Lattice.Sentence;

    public Answers For(in NameSpan span)
    {
        (int start, int end) = (StartOf(span.First), EndOf(span.Last));
        Mark mark = MarkAt(start);
        bool marksOnlyNames = !lesson.Line.MarksWords;
        if (mark.End < end)
        {
            // Some sets leave out the 法国 of 法国人.
            bool mayBeLeftOut = marksOnlyNames && mark.End == 0 && span.Chosen == WordClass.Place && span.IsOneWord &&
                words[span.Last + 1] is { } next && next.End - next.Start == 1 && next.Is(NamePart.Content);

            // A corpus that does not mark Latin names does not say how far they run, either.
            bool isOpenLatin = !mark.IsName && mark.End > 0 && words[span.First].Tag == TagId.Foreign &&
                words[span.Last].Tag == TagId.Foreign;
            return mayBeLeftOut || IsPersonInTwo(span, mark) ? Answers.Any
                : isOpenLatin ? mark.Answers
                : Answers.NoName;
        }

        // Some sets join the levels of an address. We keep them apart, and the set does not tell where they part.
        bool isAddress = marksOnlyNames && mark.Answers == Answers.Place && PlacesWithin(mark) > 1;
        if (mark.Start == start && mark.End == end)
        {
            return isAddress && !span.IsOneWord ? Answers.NoName : mark.Answers;
        }

        // A name within a longer one is still a name, though the labels show only the outer.
        bool isNested = mark.IsName && span.IsOneWord && span.Chosen.IsName;
        return isAddress || isNested || mark.Answers == Answers.Any ? Answers.Any : Answers.NoName;
    }

    // Labels may write a Japanese name, or 王某, as two persons. That does not make the whole of it no name.
    private bool IsPersonInTwo(in NameSpan span, Mark first) =>
        span.IsOneWord && span.Chosen == WordClass.Person &&
        first == new Mark(StartOf(span.First), first.End, Answers.Person) &&
        MarkAt(first.End) == new Mark(first.End, EndOf(span.Last), Answers.Person);

    private int StartOf(int word) => Sentence[words[word].Start].Start;

    private int EndOf(int word) => Sentence[words[word].End - 1].End;

    // The mark that holds an offset, or an empty one.
    private Mark MarkAt(int offset)
    {
        var byStart = Comparer<Mark>.Create((a, b) => a.Start - b.Start);
        int index = Array.BinarySearch(lesson.Marks, new Mark(offset, offset, 0), byStart);
        index = index >= 0 ? index : ~index - 1;
        return index >= 0 && lesson.Marks[index].End > offset ? lesson.Marks[index] : new Mark(0, 0, Answers.NoName);
    }

    private int PlacesWithin(Mark mark) => Enumerable.Range(0, words.Count)
        .Count(i => words[i].Tag == TagId.Place && StartOf(i) >= mark.Start && EndOf(i) <= mark.End);
}
