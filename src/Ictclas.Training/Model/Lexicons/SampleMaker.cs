using System.Runtime.InteropServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>Turns the corpus's lines into sentences of atoms.</summary>
internal sealed class SampleMaker(TrainingData data, TermIndex termIndex, Lexicon lexicon)
{
    public List<Sample> MakeAll() => [.. data.Corpus.SelectMany(SentencesOf)];

    private static WordClass ClassOf(ReadOnlySpan<Atom> word, TagId tag) =>
        word.Length == 1 && word[0].Kind != AtomKind.Han ? Lexicon.ClassOf(word[0].Kind)
        : tag == TagId.Number ? WordClass.Number
        : tag == TagId.Time ? WordClass.Time
        : tag.NameClass.IsName ? tag.NameClass
        : WordClass.Other;

    private IEnumerable<Sample> SentencesOf(GoldLine line)
    {
        Sample whole = Of(line);
        bool[] joined = new bool[whole.Atoms.Length];
        foreach (GoldWord word in whole.Words)
        {
            joined.AsSpan((word.Start + 1)..word.End).Fill(true);
        }

        for (int start = 0, end, word = 0; start < whole.Atoms.Length; start = end)
        {
            end = start + SentenceCutter.Next(whole.Atoms.AsSpan(start), joined.AsSpan(start), lexicon);
            int firstWord = word, from = start, to = end;
            while (word < whole.Words.Length && whole.Words[word].Start < end)
            {
                word++;
            }

            IEnumerable<GoldCompound> compounds = whole.Compounds
                .Where(compound => compound.Start >= from && compound.End <= to)
                .Select(compound => compound with { Start = compound.Start - from, End = compound.End - from });
            GoldWord[] words = [.. whole.Words[firstWord..word].Select(gold => gold.Shift(-from))];
            yield return new Sample(whole.Atoms[start..end], words, [.. compounds], line.Genre)
            {
                Tier = line.Tier,
                Fold = line.Fold,
            };
        }
    }

    // Each word is atomized alone, so that no atom crosses a boundary that the corpus draws.
    private Sample Of(GoldLine line)
    {
        var atoms = new List<Atom>();
        var words = new List<GoldWord>();
        var positions = new Dictionary<int, int> { [0] = 0 };
        foreach ((Tagged word, int surnameUnits) in line.WholeNames(data.DoubleSurnames))
        {
            int start = atoms.Count;
            atoms.AddRange(termIndex.Atomize(line.TextOf(word)));
            ReadOnlySpan<Atom> own = CollectionsMarshal.AsSpan(atoms)[start..];
            int surname =
                surnameUnits > 0 ? termIndex.Atomize(line.Text.Substring(word.Start, surnameUnits)).Length : 0;
            surname = surname < own.Length ? surname : 0;
            TagId tag = data.TagOf(word.Tag);
            WordClass wordClass = ClassOf(own, tag);
            WordId id = termIndex.Find(own);
            bool held = !id.IsNone && (surname == 0 || termIndex.Terms[id].Surname > 0);
            WordId known = held ? id : wordClass;
            words.Add(new GoldWord(start, atoms.Count, known, tag, (byte)surname) { Class = wordClass });
            positions[word.End] = atoms.Count;
        }

        var compounds = new List<GoldCompound>();
        foreach (Tagged compound in line.Compounds.Where(compound => !line.IsLone(compound)))
        {
            WordClass name = TagSet.NameClassOf(compound.Tag);
            bool takesBrackets = name == WordClass.Place || name == WordClass.Organization;
            if (takesBrackets && positions.TryGetValue(compound.Start, out int start) &&
                positions.TryGetValue(compound.End, out int end))
            {
                compounds.Add(new GoldCompound(start, end, name));
            }
        }

        return new Sample([.. atoms], [.. words], [.. compounds], line.Genre);
    }
}
