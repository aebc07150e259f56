using System.Runtime.InteropServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Corrections;

/// <summary>Makes the chosen path follow corrected gaps. It keeps every word and bracket that still fits.</summary>
internal sealed class PathRewriter(Lattice lattice, WordPath path)
{
    // By position: the old path's word that starts there, and its bracket's edge that does; or none.
    private readonly int[] words = new int[Sentence.Positions];
    private readonly int[] brackets = new int[Sentence.Positions];
    private readonly GapKind[] old = new GapKind[Sentence.Positions];

    // By position: how many words of the new path lie after it.
    private readonly int[] following = new int[Sentence.Positions];

    public void Rewrite(Span<GapKind> gaps, Lexicon lexicon)
    {
        NoteOldPath();
        KeepForbiddenOut(gaps);
        path.StartFromEnd();
        following[lattice.Length] = 0;
        for (int end = lattice.Length, start; end > 0; end = start)
        {
            start = MemoryMarshal.AsBytes(gaps[..end]).LastIndexOf((byte)GapKind.Cut);
            int surname = Math.Max(MemoryMarshal.AsBytes(gaps[start..end]).IndexOf((byte)GapKind.Surname), 0);
            path.Prepend(EdgeOver(start, end, surname, lexicon));
            following[start] = path.Count;

            int bracket = brackets[start];
            if (bracket != Lattice.NoEdge && lattice[bracket].End > end && gaps[lattice[bracket].End] == GapKind.Cut)
            {
                path.BracketPrepended(bracket, path.Count - following[lattice[bracket].End]);
            }
        }

        path.Finish();
    }

    private void NoteOldPath()
    {
        path.MarkGaps(lattice, old);
        words.AsSpan(0, lattice.Length).Fill(Lattice.NoEdge);
        brackets.AsSpan(0, lattice.Length).Fill(Lattice.NoEdge);
        foreach (int edge in path.Words)
        {
            words[lattice[edge].Start] = edge;
        }

        foreach (Bracket bracket in path.Brackets)
        {
            brackets[lattice[bracket.Edge].Start] = bracket.Edge;
        }
    }

    // If the corrections would make a word that the user's dictionary forbids, its whole neighbourhood stays as it was.
    private void KeepForbiddenOut(Span<GapKind> gaps)
    {
        for (int start = 0, end, agreed = 0; lattice.Sentence.ForbidsAny && start < lattice.Length; start = end)
        {
            agreed = old[start] == GapKind.Cut ? start : agreed;
            end = start + 1 + MemoryMarshal.AsBytes(gaps[(start + 1)..]).IndexOf((byte)GapKind.Cut);
            if (lattice.Sentence.IsForbidden(start, end))
            {
                while (old[end] != GapKind.Cut || gaps[end] != GapKind.Cut)
                {
                    end++;
                }

                old.AsSpan(agreed..end).CopyTo(gaps[agreed..]);
            }
        }
    }

    private int EdgeOver(int start, int end, int surname, Lexicon lexicon)
    {
        if (words[start] is int kept and not Lattice.NoEdge && lattice[kept].End == end &&
            lattice[kept].Surname == surname)
        {
            return kept;
        }

        WordId word = lexicon.FindWord(lattice.Sentence.Atoms[start..end]);
        if (word.IsNone || lexicon.Entries[word].Surname != surname)
        {
            int number = lattice.Find(start, end, default(Sources).And(Source.Number));
            word = surname > 0 ? WordClass.Person
                : number != Lattice.NoEdge ? lattice[number].Class
                : end - start == 1 ? Lexicon.ClassOf(lattice.Sentence[start].Kind)
                : WordClass.Other;
        }

        ref readonly WordEntry entry = ref lexicon.Entries[word];
        return lattice.AddSettled(
            new Proposal(Source.Tuning, start, end, entry.Class, entry.Cost) { Surname = surname }, word);
    }
}
