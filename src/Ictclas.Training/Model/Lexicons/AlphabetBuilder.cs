using Ictclas.Cascade.Atoms;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;
using Ictclas.Training.Corpora;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>Writes the sections of an <see cref="Alphabet"/>.</summary>
internal static class AlphabetBuilder
{
    private const int MaxSymbols = 60_000;
    private const double ListedWeight = 0.02;

    /// <param name="sections">Receives the alphabet.</param>
    /// <param name="data">The text and the lists.</param>
    /// <param name="usual">Whose folding to copy if the data has no tables of variants.</param>
    public static Alphabet Build(Sections sections, TrainingData data, Alphabet usual)
    {
        (char[] folding, StandIn[] standIns) = data.Variants.Count > 0
            ? FoldingBuilder.Build(data)
            : (usual.Folding.ToArray(), usual.StandIns.ToArray());
        sections.Set<StandIn>(Alphabet.StandInSection, standIns);
        sections.Set<char>(Alphabet.FoldSection, folding);

        // A list's characters need symbols, but say little of how common they are.
        var counts = new Tally<string>();
        IEnumerable<ListEntry> listed =
            data.Words.Concat(data.Evidence).Concat(data.Names.SelectMany(list => list.Entries));
        IEnumerable<(string, double)> texts = data.Corpus.Select(line => (line.Text, 1.0))
            .Concat(listed.Select(entry => (entry.Text, ListedWeight)))
            .Concat(data.Gazetteers.SelectMany(list => list).Select(name => (HanOf(name.Text), ListedWeight)));
        double[] units = new double[Alphabet.Units];
        foreach ((string text, double weight) in texts)
        {
            foreach (char unit in text)
            {
                units[folding[unit]] += weight;
            }
        }

        IEnumerable<char> all = Enumerable.Range(0, Alphabet.Units).Select(unit => (char)unit);
        foreach (char unit in all.Where(unit => units[unit] > 0 && !char.IsSurrogate(unit)))
        {
            counts.Add(unit.ToString(), units[unit]);
        }

        // A distinct variant takes its code from its standard form, so that must have a symbol.
        StandIn[] distinct = Array.FindAll(standIns, standIn => folding[standIn.Variant] == standIn.Standard);
        Array.ForEach(distinct, standIn => counts.Add(standIn.Standard.ToString(), 0));
        CountRuns(new Atomizer(Number(sections, folding, distinct, counts)), data, folding, counts);
        return Number(sections, folding, distinct, counts);
    }

    // A gazetteer has names in every script, and only the Chinese ones are looked up by their symbols.
    private static string HanOf(string name) => string.Concat(name.Where(unit => Characters.IsHan(unit)));

    // The atoms of several units that dictionary words hold: marks, rare characters, and Latin runs beside Han.
    private static void CountRuns(Atomizer atomizer, TrainingData data, char[] folding, Tally<string> counts)
    {
        var atoms = new Buffer<Atom>();
        IEnumerable<string> listed =
            data.Words.Concat(data.Evidence).Concat(data.PlainWords).Select(entry => entry.Text);
        foreach (string word in data.Corpus.SelectMany(line => line.Words.Select(line.TextOf)).Concat(listed))
        {
            atoms.Clear();
            atomizer.Split(word, atoms);
            foreach (Atom atom in atoms.Span)
            {
                bool inWord =
                    atom.Kind is AtomKind.Han or AtomKind.Punctuation ||
                    (atom.Kind == AtomKind.Letters && atoms.Count > 1);
                if (inWord && atom.End - atom.Start is > 1 and <= Alphabet.MaxRun)
                {
                    counts.Add(string.Concat(word[atom.Start..atom.End].Select(unit => folding[unit])));
                }
            }
        }
    }

    private static Alphabet Number(Sections sections, char[] folding, StandIn[] distinct, Tally<string> counts)
    {
        IEnumerable<string> byFrequency = counts.Items
            .OrderByDescending(item => item.Value)
            .ThenBy(item => item.Key, StringComparer.Ordinal)
            .Select(item => item.Key);
        string[] spellings =
        [
            .. Enumerable.Repeat("", Symbols.FirstFixed),
            .. Symbols.Fixed.Select(unit => unit.ToString()).Union(byFrequency).Take(MaxSymbols),
            .. distinct.Select(standIn => standIn.Variant.ToString()),
        ];
        ushort[] ofFolded = new ushort[Alphabet.Units];
        var runs = new List<(ulong, int)>();
        for (int symbol = Symbols.FirstFixed; symbol < spellings.Length; symbol++)
        {
            if (spellings[symbol] is [char unit])
            {
                ofFolded[unit] = (ushort)symbol;
            }
            else
            {
                runs.Add((Alphabet.KeyOfRun(spellings[symbol], folding), symbol));
            }
        }

        ushort[] symbols = [.. folding.Select(unit => ofFolded[unit])];
        Array.ForEach(distinct, standIn => symbols[standIn.Variant] = ofFolded[standIn.Variant]);
        sections.Set<ushort>(Alphabet.SymbolSection, symbols);
        ushort[] costs = [.. spellings.Select(spelling => Costs.Of((counts[spelling] + 0.1) / (counts.Total + 1)))];
        sections.Set<ushort>(Alphabet.CostSection, costs);
        HashTableBuilder.SetScalars(sections, Alphabet.RunSection, runs);
        return new Alphabet(sections);
    }
}
