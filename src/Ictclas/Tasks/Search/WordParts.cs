using System.Text;
using Ictclas.Cascade;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Text;

namespace Ictclas.Tasks.Search;

/// <summary>Cuts a word into the next shorter terms that someone may search for.</summary>
internal sealed class WordParts(string text, ModelTables model, TextWorkspace work)
{
    private const int ShortestSplit = 3;

    /// <summary>Empty for a word that has none.</summary>
    public List<Word> Of(Word word)
    {
        ReadOnlySpan<char> spelling = text.AsSpan(word.Start..word.End);
        if (spelling.Length < 2 || word.Tag == TagId.Punctuation)
        {
            return [];
        }

        work.Atoms.Clear();
        model.Atomizer.Split(text.AsSpan(0, word.End), work.Atoms, word.Start, Sentence.MaxAtoms + 1);
        Span<Atom> atoms = work.Atoms.Span;
        List<Word> parts =
            atoms is [{ Kind: AtomKind.Emoji or AtomKind.Han }] || atoms.Length > Sentence.MaxAtoms ? []
            : atoms.Length == 1 ? Runs(word)
            : OfAtoms(word, atoms);
        return parts is [Word only] && only.End - only.Start == spelling.Length ? [] : parts;
    }

    private List<Word> OfAtoms(Word word, Span<Atom> atoms)
    {
        bool isChinese = true;
        foreach (Atom atom in atoms)
        {
            isChinese &= atom.Kind == AtomKind.Han;
        }

        if (!isChinese)
        {
            return ByScript(word, atoms);
        }

        bool isKnown = model.Lexicon.FindWord(atoms) != WordId.None;
        if (word.Surname > 0 && (atoms.Length >= ShortestSplit || !isKnown))
        {
            int given = word.Start + word.Surname;
            return
            [
                PartOf(word, word.Start, given) with { Origin = NameOrigin.Surname },
                PartOf(word, given, word.End) with { Origin = NameOrigin.Given },
            ];
        }

        bool staysWhole = isKnown && (atoms.Length < ShortestSplit || word.Name == WordClass.Person);
        if (staysWhole || word.Tag == TagId.Number || word.Tag == TagId.Time)
        {
            return [];
        }

        // A known word keeps its loose characters together. A new one may be cut otherwise in a query.
        List<Word> parts = BestCut(word);
        return !isKnown || parts.Count(part => part.End - part.Start == 1) * 2 <= parts.Count ? parts : [];
    }

    // The 2024 and 年 of 2024年, or the names between a foreigner's dots.
    private static List<Word> ByScript(Word word, Span<Atom> atoms)
    {
        var parts = new List<Word>();
        for (int i = 0; i < atoms.Length; i++)
        {
            if (i > 0 && atoms[i] is { Kind: AtomKind.Han, Before: Gap.None } && atoms[i - 1].Kind == AtomKind.Han)
            {
                parts[^1] = parts[^1] with { End = atoms[i].End };
            }
            else if (atoms[i].Kind != AtomKind.Punctuation)
            {
                parts.Add(PartOf(word, atoms[i].Start, atoms[i].End));
            }
        }

        return parts;
    }

    private static Word PartOf(Word word, int start, int end) => word with { Start = start, End = end, Surname = 0 };

    // Each run of letters and each number: iPhone and 15, or John and s.
    private List<Word> Runs(Word word)
    {
        var parts = new List<Word>();
        RunKind previous = RunKind.Mark;
        ReadOnlySpan<char> spelling = text.AsSpan(word.Start..word.End);
        (bool onePoint, bool oneWidePoint) = (spelling.Count('.') == 1, spelling.Count('．') == 1);
        for (int start = word.Start, end; start < word.End; start = end)
        {
            end = Characters.ClusterEnd(text.AsSpan(0, word.End), start);
            // The point of 3.14 and the comma of 1,999 are within a number, but the points of 3.1.0 are not.
            char unit = text[start];
            bool joinsDigits = unit is ',' or '，' || (unit == '.' && onePoint) || (unit == '．' && oneWidePoint);
            bool goesOn = Characters.IsInvisible(text[start]) || (joinsDigits && IsBetweenDigits(word, start));
            RunKind kind = goesOn ? previous : KindAt(start);
            if (kind != RunKind.Mark && kind == previous)
            {
                parts[^1] = parts[^1] with { End = end };
            }
            else if (kind != RunKind.Mark)
            {
                parts.Add(PartOf(word, start, end));
            }

            previous = kind;
        }

        return parts;
    }

    private bool IsBetweenDigits(Word word, int index) =>
        index > word.Start && index + 1 < word.End && char.IsDigit(text[index - 1]) && char.IsDigit(text[index + 1]);

    private RunKind KindAt(int index)
    {
        Rune rune = Characters.RuneAt(text, index);
        return Characters.IsHan(rune.Value) ? RunKind.Han
            : Rune.IsDigit(rune) ? RunKind.Digit
            : Rune.IsLetter(rune) ? RunKind.Letter
            : RunKind.Mark;
    }

    // The likeliest cut into shorter words.
    private List<Word> BestCut(Word word)
    {
        (Sentence sentence, Lattice lattice) = (work.Sentence.Sentence, work.Sentence.Lattice);
        sentence.Load(work.Atoms.Span);
        sentence.Forbid(0, sentence.Length);
        model.Rough.Build(lattice, work.Sentence.Rough, new RoughLimits(Paths: 1));
        var parts = new List<Word>();
        foreach (Edge edge in lattice.BestRoughPath())
        {
            TagId tag = edge.Word.IsClassToken ? Tagger.TagOfClass(edge) : model.Lexicon.Entries[edge.Word].MainTag.Tag;
            (int start, int end) = (sentence[edge.Start].Start, sentence[edge.End - 1].End);

            // A name's characters must not be dropped for the tags that they have elsewhere.
            parts.Add(new Word { Start = start, End = end, Tag = !tag.IsNone && edge.Length > 1 ? tag : word.Tag });
        }

        return parts;
    }

    private enum RunKind
    {
        Mark,
        Letter,
        Digit,
        Han,
    }
}
