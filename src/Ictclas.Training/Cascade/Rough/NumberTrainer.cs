using Ictclas.Cascade.Rough;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Rough;

/// <summary>Counts the bigrams of atoms within the numbers and times that a dictionary is unlikely to hold.</summary>
internal static class NumberTrainer
{
    public static void Train(Sections sections, List<Sample> samples, TermIndex termIndex)
    {
        var pairs = new Tally<(WordClass Class, int Previous, int Code)>();
        var contexts = new Tally<(WordClass Class, int Previous)>();
        foreach (Sample sample in samples)
        {
            foreach (GoldWord word in sample.Words)
            {
                bool isNumeric = word.Tag == TagId.Number || word.Tag == TagId.Time;
                if (!isNumeric || !NumberProposer.CanStart(sample.Atoms[word.Start].Code))
                {
                    continue;
                }

                WordClass wordClass = word.Tag == TagId.Number ? WordClass.Number : WordClass.Time;
                int previous = Symbols.Outside;
                double weight = word.Word.IsClassToken ? 1 : Math.Min(1, 4.0 / termIndex.Terms[word.Word].Count);
                IEnumerable<ushort> codes = sample.Atoms[word.Start..word.End].Select(atom => atom.Code);
                foreach (int code in codes.Append(Symbols.Outside))
                {
                    pairs.Add((wordClass, previous, code), weight);
                    contexts.Add((wordClass, previous), weight);
                    previous = code;
                }
            }
        }

        var costs = new List<(ulong, int)>();
        foreach (((WordClass wordClass, int previous, int code), double count) in pairs.Items)
        {
            int cost = Costs.Of(count / (contexts[(wordClass, previous)] + 1));
            costs.Add((NumberProposer.Key(wordClass, previous, code), Math.Max(1, cost)));
        }

        HashTableBuilder.SetScalars(sections, NumberProposer.Section, costs);
    }
}
