using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.UserWords;

/// <summary>A text as the user's entries are matched against it: folded, with each run of spaces as one.</summary>
internal sealed class FoldedLine
{
    public const int NoBoundary = -1;

    /// <summary>How many NULs follow the text, so that matching can look ahead without a guard.</summary>
    public const int Padding = 2;

    private readonly Buffer<char> units = new();
    private readonly Buffer<int> boundaries = new();

    public int Length { get; private set; }

    public ReadOnlySpan<char> Padded => units.Span[..(Length + Padding)];

    /// <summary>For each offset: how many atoms lie before it, if a word may start or end there.</summary>
    public ReadOnlySpan<int> Boundaries => boundaries.Span;

    /// <summary>Whether these atoms hold the 著 or 乾 that an entry may insist on.</summary>
    public static bool HasDistinct(ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms, Spelling spelling) =>
        spelling.HasDistinct(text[atoms[0].Start..atoms[^1].End]);

    public void Load(ReadOnlySpan<char> text, ReadOnlySpan<Atom> atoms, Spelling spelling)
    {
        ReadOnlySpan<char> folding = spelling.Alphabet.Folding;
        units.Clear();
        boundaries.Clear();
        Span<char> line = units.Extend(atoms[^1].End - atoms[0].Start + 1 + Padding);
        Span<int> cuts = boundaries.Extend(line.Length);
        int length = 0;
        for (int i = 0; i < atoms.Length; i++)
        {
            ref readonly Atom atom = ref atoms[i];
            if (atom.Before != Gap.None)
            {
                cuts[length] = i;
                line[length++] = atom.Before == Gap.Space ? ' ' : '\n';
            }

            cuts[length] = Symbols.IsNumeral(atom.Code) && IsWithinNumber(atoms, i) ? NoBoundary : i;
            line[length++] = folding[text[atom.Start]];
            for (int unit = atom.Start + 1; unit < atom.End; unit++)
            {
                cuts[length] = NoBoundary;
                line[length] = folding[text[unit]];
                length += Characters.IsInvisible(text[unit]) ? 0 : 1;
            }
        }

        cuts[length] = atoms.Length;
        cuts[length + 1] = NoBoundary;
        line[length] = line[length + 1] = '\0';
        Length = length;
    }

    // A position between Chinese numerals is within a number if they are three or more, or a ten and its digit.
    private static bool IsWithinNumber(ReadOnlySpan<Atom> atoms, int position)
    {
        static bool Links(ReadOnlySpan<Atom> atoms, int i) =>
            i > 0 && i < atoms.Length && atoms[i].Before == Gap.None &&
            Symbols.IsNumeral(atoms[i].Code) && Symbols.IsNumeral(atoms[i - 1].Code);

        return Links(atoms, position) && (Links(atoms, position - 1) || Links(atoms, position + 1) ||
            atoms[position].Code == Symbols.Ten || atoms[position - 1].Code == Symbols.Ten);
    }
}
