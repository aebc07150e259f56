using System.Runtime.InteropServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>A word of the corpus, between two positions.</summary>
/// <param name="Start">Its first atom.</param>
/// <param name="End">The atom after its last.</param>
/// <param name="Word">Its id; the id of its class if no dictionary holds it.</param>
/// <param name="Tag">Its tag.</param>
/// <param name="Surname">For a Chinese personal name: the atoms in its surname.</param>
internal readonly record struct GoldWord(int Start, int End, int Word, byte Tag, byte Surname)
{
    public int Length => End - Start;

    public ushort Name => TagSet.NameClassOf(Tag);
}

/// <summary>A place or organization of several words, between two positions.</summary>
internal readonly record struct GoldCompound(int Start, int End, ushort Class);

/// <summary>A sentence of the corpus, as atoms.</summary>
internal sealed record Sample(Atom[] Atoms, GoldWord[] Words, GoldCompound[] Compounds, int Fold)
{
    /// <summary>
    /// Folds are stretches of the corpus, not samples from it: the names of one article must be new together.
    /// </summary>
    public const int Folds = 10;

    public static int HalfOf(int fold) => fold * 2 / Folds;

    public static List<Sample> AllOf(TrainingData data, Vocabulary vocabulary, Lexicon lexicon)
    {
        var samples = new List<Sample>();
        foreach (GoldLine line in data.Corpus)
        {
            Sample whole = Of(line, data, vocabulary);
            bool[] joined = new bool[whole.Atoms.Length];
            foreach (GoldWord word in whole.Words)
            {
                joined.AsSpan((word.Start + 1)..word.End).Fill(true);
            }

            for (int start = 0, word = 0, compound = 0; start < whole.Atoms.Length; start += samples[^1].Atoms.Length)
            {
                samples.Add(
                    whole.Slice(
                        start,
                        start + SentenceCutter.Next(whole.Atoms.AsSpan(start), joined.AsSpan(start), lexicon),
                        ref word,
                        ref compound));
            }
        }

        return
        [
            .. samples.Select((sample, index) => sample with { Fold = (int)((long)index * Folds / samples.Count) }),
        ];
    }

    // Each word is atomized alone, so that no atom crosses a boundary that the corpus draws.
    private static Sample Of(GoldLine line, TrainingData data, Vocabulary vocabulary)
    {
        var atoms = new List<Atom>();
        var words = new List<GoldWord>();
        var positions = new Dictionary<int, int> { [0] = 0 };
        foreach ((Tagged word, int surnameUnits) in line.WholeNames())
        {
            int start = atoms.Count;
            atoms.AddRange(vocabulary.Atomize(line.TextOf(word)));
            ReadOnlySpan<Atom> own = CollectionsMarshal.AsSpan(atoms)[start..];
            byte tag = data.TagOf(word.Tag),
                surname =
                    (byte)(
                        surnameUnits > 0
                            ? vocabulary.Atomize(line.Text.Substring(word.Start, surnameUnits)).Length
                            : 0);
            int id = vocabulary.Find(own);
            surname = surname < own.Length ? surname : default;
            words.Add(
                new GoldWord(
                    start,
                    atoms.Count,
                    id == 0 || (surname > 0 && vocabulary.Terms[id].Surname == 0) ? ClassOf(own, tag) : id,
                    tag,
                    surname));
            positions[word.End] = atoms.Count;
        }

        IEnumerable<GoldCompound> compounds = line
            .Compounds.Where(compound =>
                TagSet.NameClassOf(compound.Tag) > WordClass.Person &&
                positions.ContainsKey(compound.Start) &&
                positions.ContainsKey(compound.End))
            .Select(compound => new GoldCompound(
                positions[compound.Start],
                positions[compound.End],
                TagSet.NameClassOf(compound.Tag)));
        return new Sample([.. atoms], [.. words], [.. compounds], 0);
    }

    private static int ClassOf(ReadOnlySpan<Atom> word, byte tag) =>
        word.Length == 1 && word[0].Kind != AtomKind.Han ? Lexicon.ClassOf(word[0].Kind)
        : tag == TagSet.Number ? WordClass.Number
        : tag == TagSet.Time ? WordClass.Time
        : TagSet.NameClassOf(tag) is ushort name and not WordClass.None ? name
        : WordClass.Other;

    private Sample Slice(int start, int end, ref int word, ref int compound)
    {
        (int firstWord, int firstCompound) = (word, compound);
        while (word < Words.Length && Words[word].Start < end)
        {
            word++;
        }

        while (compound < Compounds.Length && Compounds[compound].Start < end)
        {
            compound++;
        }

        return new Sample(
            Atoms[start..end],
            [.. Words[firstWord..word].Select(w => w with { Start = w.Start - start, End = w.End - start })],
            [
                .. Compounds[firstCompound..compound]
                    .Where(c => c.End <= end)
                    .Select(c => c with { Start = c.Start - start, End = c.End - start }),
            ],
            0);
    }
}
