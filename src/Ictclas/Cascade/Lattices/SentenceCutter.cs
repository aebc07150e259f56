using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Lattices;

/// <summary>Chooses where one lattice ends and the next begins.</summary>
internal static class SentenceCutter
{
    /// <summary>A mark that closes further on than this closes no title.</summary>
    private const int LongestTitle = 40;

    /// <summary>
    /// The atoms in the first sentence: up to a full stop or a line break, or else to the safest cut that fits.
    /// </summary>
    /// <param name="atoms">The rest of the text.</param>
    /// <param name="joined">Empty, or for each atom whether one of the user's words ties it to the one before.</param>
    /// <param name="lexicon">Tells which cuts would break a word.</param>
    public static int Next(ReadOnlySpan<Atom> atoms, ReadOnlySpan<bool> joined, Lexicon lexicon)
    {
        int limit = Math.Min(atoms.Length - 1, Sentence.MaxAtoms), pause = 0;
        bool ended = false, inTitle = false;
        for (int i = 1; i <= limit; i++)
        {
            ref readonly Atom last = ref atoms[i - 1];
            if ((last.Kind != AtomKind.Punctuation && atoms[i].Before == Gap.None) || (!joined.IsEmpty && joined[i]))
            {
                ended = false;
                continue;
            }

            inTitle = last.Nesting == 0 ? inTitle : last.Nesting > 0;
            bool stops = Symbols.EndsSentence(last.Code) && !IsWithinTitle(atoms[(i - 1)..], inTitle);
            ended = stops || (ended && Trails(last));
            if (atoms[i].Before == Gap.LineBreak || (ended && !Trails(atoms[i])))
            {
                return i;
            }

            pause = last.Code == Symbols.NameDot ? pause : i;
        }

        if (atoms.Length <= Sentence.MaxAtoms)
        {
            return atoms.Length;
        }

        return pause > 0 ? pause : Force(atoms, joined, lexicon);
    }

    private static bool Trails(in Atom atom) => Symbols.TrailsSentence(atom.Code) || atom.Nesting < 0;

    // The ？ of 《谁动了我的奶酪？》 ends no sentence. A full stop does, since no title has one.
    private static bool IsWithinTitle(ReadOnlySpan<Atom> fromStop, bool opened)
    {
        int reach = fromStop[0].Code == Symbols.FullStop ? 0 : opened ? LongestTitle : 1;
        for (int i = 1; i <= reach && i < fromStop.Length && fromStop[i].Before != Gap.LineBreak; i++)
        {
            if (fromStop[i].Nesting != 0)
            {
                return fromStop[i].Nesting < 0;
            }
        }

        return false;
    }

    // The last position that no known word spans, or failing that the last that the user's words leave free.
    private static int Force(ReadOnlySpan<Atom> atoms, ReadOnlySpan<bool> joined, Lexicon lexicon)
    {
        int free = 0, clean = 0, covered = 0;
        for (int i = 0; i <= Sentence.MaxAtoms; i++)
        {
            if (i > 0 && (joined.IsEmpty || !joined[i]))
            {
                free = i;
                bool afterNumber = Symbols.IsDigits(atoms[i - 1].Code) || Symbols.IsNumeral(atoms[i - 1].Code);
                clean = covered <= i && !afterNumber ? i : clean;
            }

            var node = DoubleArray.Root;
            int limit = Math.Min(atoms.Length, i + Lexicon.MaxWord);
            for (int end = i; node.Base != 0 && end < limit && (end == i || atoms[end].Before == Gap.None); end++)
            {
                node = lexicon.Trie.Step(node, atoms[end].Symbol);
                covered = node.Value != 0 ? Math.Max(covered, end + 1) : covered;
            }
        }

        return clean > Sentence.MaxAtoms / 2 ? clean : free;
    }
}
