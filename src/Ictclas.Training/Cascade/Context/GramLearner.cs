using System.Runtime.Intrinsics;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// The weights of <see cref="Grams"/> while they are learnt. Its <see cref="Score"/> is the scalar twin of theirs.
/// </summary>
internal sealed class GramLearner(float rate, OwnParts own = default)
{
    private const int UnigramTemplate = 1;
    private const int TypeTemplate = 2;
    private const double LeastPair = 11;

    public WeightTable Table { get; } = new(Grams.Lanes, rate, own);

    public void Score(Sentence sentence, Span<int> costs)
    {
        costs[..(Grams.Origin + (2 * sentence.Length) + Grams.Lanes)].Clear();
        Span<ulong> keys = stackalloc ulong[3];
        for (int window = Grams.FirstWindow, types = Grams.FirstTypes(sentence); window <= sentence.Length; window++)
        {
            types = Grams.NextTypes(types, sentence, window + 2);
            foreach (ulong key in KeysOf(sentence, window, types, keys))
            {
                ReadOnlySpan<float> row = Table.Row(key);
                if (!row.IsEmpty)
                {
                    Span<int> lanes = costs.Slice(Grams.Origin + (2 * window) - 1, Grams.Lanes);
                    Vector256<int> rounded = Vector256.ConvertToInt32(Vector256.Round(Vector256.Create(row)));
                    (Vector256.Create<int>(lanes) + rounded).CopyTo(lanes);
                }
            }
        }
    }

    /// <summary>Moves every weight behind each of the numbers that <see cref="Score"/> gives.</summary>
    public void Move(Sentence sentence, ReadOnlySpan<int> moves)
    {
        Span<ulong> keys = stackalloc ulong[3];
        for (int window = Grams.FirstWindow, types = Grams.FirstTypes(sentence); window <= sentence.Length; window++)
        {
            types = Grams.NextTypes(types, sentence, window + 2);
            ReadOnlySpan<int> lanes = moves.Slice(Grams.Origin + (2 * window) - 1, Grams.Lanes);
            if (!lanes.ContainsAnyExcept(0))
            {
                continue;
            }

            foreach (ulong key in KeysOf(sentence, window, types, keys))
            {
                for (int lane = 0; lane < (IsPair(key) ? Grams.Lanes - 1 : Grams.Lanes); lane++)
                {
                    Table.Move(key, lanes[lane], lane);
                }
            }
        }
    }

    public void Write(Sections sections, int symbols)
    {
        static Vector128<short> Quantize(float[] row) =>
            Vector128.Create(Array.ConvertAll(row, weight => Costs.ToShort(weight)));

        Vector128<short>[] RowsOf(int template, int count) =>
            [.. Enumerable.Range(0, count).Select(row => Quantize(Table.Average(PerfectHash.Key(template, row))))];

        sections.Set<Vector128<short>>(Grams.UnigramSection, RowsOf(UnigramTemplate, symbols));
        sections.Set<Vector128<short>>(Grams.TypeSection, RowsOf(TypeTemplate, Grams.TypeRows));
        IEnumerable<(ulong Key, float[] Row)> pairs = Table.Averages(LeastPair).Where(row => IsPair(row.Key));
        HashTableBuilder.Set(sections, Grams.PairSection, [.. pairs.Select(pair => (pair.Key, Quantize(pair.Row)))]);
    }

    private static bool IsPair(ulong key) => key < PerfectHash.Key(UnigramTemplate, 0);

    private static Span<ulong> KeysOf(Sentence sentence, int window, int types, Span<ulong> keys)
    {
        int first = sentence.CodeAt(window), second = sentence.CodeAt(window + 1), third = sentence.CodeAt(window + 2);
        keys[0] = Grams.PairKey(first, second);
        keys[1] = PerfectHash.Key(UnigramTemplate, second);
        keys[2] = PerfectHash.Key(TypeTemplate, Grams.TypeRow(types, first, second, third));
        return keys;
    }
}
