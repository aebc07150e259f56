using Ictclas.Cascade.Atoms;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>Turns a line that marks only words, or only names, into sentences with <see cref="Constraints"/>.</summary>
internal sealed class PartialSamples(Atomizer atomizer, Lexicon lexicon)
{
    public IEnumerable<Sample> Of(GoldLine line)
    {
        var spaced = new SpacedText(line);
        var buffer = new Buffer<Atom>();
        atomizer.Split(spaced.Text, buffer);
        Atom[] atoms = buffer.Span.ToArray();
        IEnumerable<Tagged> marks = line.MarksWords ? line.Words : Outermost(line.Compounds);
        GoldCompound[] spans = [.. marks.Select(mark => OverAtoms(spaced.Place(mark), atoms))];
        for (int start = 0, end; start < atoms.Length; start = end)
        {
            end = start + SentenceCutter.Next(atoms.AsSpan(start), [], lexicon);
            (int from, int to) = (start, end);
            IEnumerable<GoldCompound> within = spans.Where(span => span.Start < to && span.End > from);
            GoldCompound[] own = [.. within.Select(span => Clip(span, from, to))];
            yield return new Sample(atoms[start..end], [], [], line.Genre)
            {
                Tier = line.Tier,
                Fold = line.Fold,
                Constraints = new Constraints(own, AreWords: line.MarksWords),
            };
        }
    }

    public static IEnumerable<Tagged> Outermost(IEnumerable<Tagged> names)
    {
        int end = 0;
        foreach (Tagged name in names.OrderBy(name => name.Start).ThenByDescending(name => name.End))
        {
            if (name.Start >= end)
            {
                end = name.End;
                yield return name;
            }
        }
    }

    // No analysis can obey a label that ends within an atom, so such a name is taken for one of no known kind.
    private static GoldCompound OverAtoms(Tagged mark, Atom[] atoms)
    {
        int first = FirstEndingAfter(mark.Start, atoms), last = FirstEndingAfter(mark.End - 1, atoms);
        bool fits = atoms[first].Start == mark.Start && atoms[last].End == mark.End;
        return new GoldCompound(first, last + 1, fits ? TagSet.NameClassOf(mark.Tag) : WordClass.None);
    }

    private static int FirstEndingAfter(int offset, Atom[] atoms)
    {
        var byEnd = Comparer<Atom>.Create((a, b) => a.End - b.End);
        int found = Array.BinarySearch(atoms, new Atom { End = offset + 1 }, byEnd);
        return Math.Min(found >= 0 ? found : ~found, atoms.Length - 1);
    }

    private static GoldCompound Clip(GoldCompound span, int from, int to) => new(
        Math.Max(span.Start, from) - from,
        Math.Min(span.End, to) - from,
        span.Start >= from && span.End <= to ? span.Class : WordClass.None);
}
