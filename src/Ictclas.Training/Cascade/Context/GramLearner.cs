using System.Runtime.Intrinsics;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>The weights of <see cref="Grams"/> while they are learnt. Its <see cref="Score"/> is the scalar twin of theirs.</summary>
internal sealed class GramLearner(float rate)
{
    private const int UnigramTemplate = 1;
    private const int TypeTemplate = 2;
    private const double LeastPair = 3;

    public WeightTable Table { get; } = new(Grams.Lanes, rate);

    public void Score(Sentence sentence, Span<int> costs)
    {
        costs[..(Grams.Origin + (2 * sentence.Length) + Grams.Lanes)].Clear();
        Span<ulong> keys = stackalloc ulong[3];
        for (int window = Grams.FirstWindow; window <= sentence.Length; window++)
        {
            foreach (ulong key in KeysOf(sentence, window, keys))
            {
                ReadOnlySpan<float> row = Table.Row(key);
                for (int lane = 0; lane < row.Length; lane++)
                {
                    costs[Grams.Origin + (2 * window) - 1 + lane] += (int)MathF.Round(row[lane]);
                }
            }
        }
    }

    /// <summary>Moves every weight behind each of the numbers that <see cref="Score"/> gives.</summary>
    public void Move(Sentence sentence, ReadOnlySpan<int> moves)
    {
        Span<ulong> keys = stackalloc ulong[3];
        for (int window = Grams.FirstWindow; window <= sentence.Length; window++)
        {
            ReadOnlySpan<int> lanes = moves.Slice(Grams.Origin + (2 * window) - 1, Grams.Lanes);
            foreach (ulong key in lanes.ContainsAnyExcept(0) ? KeysOf(sentence, window, keys) : [])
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
        static Vector128<short> Quantize(float[] row) => Vector128.Create(Array.ConvertAll(row, weight => Costs.ToShort(weight)));

        sections.Set<Vector128<short>>(Grams.UnigramSection, [.. Enumerable.Range(0, symbols).Select(code => Quantize(Table.Average(PerfectHash.Key(UnigramTemplate, code))))]);
        sections.Set<Vector128<short>>(Grams.TypeSection, [.. Enumerable.Range(0, Grams.TypeRows).Select(row => Quantize(Table.Average(PerfectHash.Key(TypeTemplate, row))))]);
        HashTableBuilder.Set(sections, Grams.PairSection, [.. Table.Averages(LeastPair).Where(pair => IsPair(pair.Key)).Select(pair => (pair.Key, Quantize(pair.Row)))]);
    }

    private static bool IsPair(ulong key) => key < PerfectHash.Key(UnigramTemplate, 0);

    private static Span<ulong> KeysOf(Sentence sentence, int window, Span<ulong> keys)
    {
        int first = sentence.CodeAt(window), second = sentence.CodeAt(window + 1), third = sentence.CodeAt(window + 2);
        int types = (Grams.TypeOf(sentence, window) << 6) | (Grams.TypeOf(sentence, window + 1) << 3) | Grams.TypeOf(sentence, window + 2);
        keys[0] = Grams.PairKey(first, second);
        keys[1] = PerfectHash.Key(UnigramTemplate, second);
        keys[2] = PerfectHash.Key(TypeTemplate, Grams.TypeRow(types, first, second, third));
        return keys;
    }
}
