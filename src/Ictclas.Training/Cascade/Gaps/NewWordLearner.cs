using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Gaps;

/// <summary>
/// Learns a <see cref="NewWordModel"/> with an averaged perceptron, from the new words and the nearly new.
/// </summary>
internal sealed class NewWordLearner(Lexicon lexicon)
{
    private const int RareBand = 2;
    private const int Epochs = 3;
    private const float Rate = 8;
    private const int Margin = 24;
    private const int MostFeatures = 16_000;

    private readonly List<(NewWordModel.Keys Keys, NewWordKind Kind)> examples = [];

    public void Note(Workspace work)
    {
        for (int i = 0; i < work.Path.Count; i++)
        {
            ref readonly Edge edge = ref work.EdgeOf(i);
            if (edge.Length > 1 && (edge.Word.IsClassToken || lexicon.Entries[edge.Word].Band <= RareBand))
            {
                int listing = work.Lattice.Listed.Of(edge.Start, edge.End);
                examples.Add((NewWordModel.KeysOf(work.Sentence, edge.Start, edge.End, listing), KindOf(
                    edge, work.Tagger.Tags[i])));
            }
        }
    }

    public void Write(Sections sections)
    {
        var table = new WeightTable(NewWordModel.Kinds, Rate);
        foreach ((NewWordModel.Keys keys, NewWordKind kind) in Enumerable.Range(0, Epochs).SelectMany(
            epoch => Shuffled.Of(examples, epoch)))
        {
            int rival = Predict(table, keys, handicapped: (int)kind);
            foreach (ulong key in rival == (int)kind ? [] : (ReadOnlySpan<ulong>)keys)
            {
                table.Move(key, 1, (int)kind);
                table.Move(key, -1, rival);
            }

            table.Step();
        }

        IEnumerable<(ulong, NewWordModel.Slot)> strongest = table.Averages(1)
            .OrderByDescending(item => item.Row.Sum(Math.Abs))
            .Take(MostFeatures)
            .Select(item => (item.Key, SlotOf(item.Row)));
        HashTableBuilder.Set(sections, NewWordModel.Section, [.. strongest]);
    }

    private static NewWordKind KindOf(in Edge edge, TagId tag) =>
        tag == TagId.Person ? (edge.Surname > 0 ? NewWordKind.ChinesePerson : NewWordKind.OtherPerson)
        : tag == TagId.Place ? NewWordKind.Place
        : edge.Class == WordClass.Number ? NewWordKind.Number
        : edge.Class == WordClass.Time ? NewWordKind.Time
        : NewWordKind.Plain;

    private static int Predict(WeightTable table, ReadOnlySpan<ulong> keys, int handicapped)
    {
        float[] odds = new float[NewWordModel.Kinds];
        odds[handicapped] = -Margin;
        foreach (ulong key in keys)
        {
            ReadOnlySpan<float> row = table.Row(key);
            for (int kind = 0; kind < row.Length; kind++)
            {
                odds[kind] += row[kind];
            }
        }

        return Array.IndexOf(odds, odds.Max());
    }

    private static NewWordModel.Slot SlotOf(float[] row)
    {
        NewWordModel.KindOdds odds = default;
        Array.ConvertAll(row, weight => Costs.ToByte(weight)).AsSpan().CopyTo(odds);
        return new NewWordModel.Slot(odds);
    }
}
