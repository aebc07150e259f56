using System.Runtime.Intrinsics;
using Ictclas.Cascade.Chunks;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Chunks;

/// <summary>Trains a fold's MIIM, and writes the sections of a <see cref="ChunkModel"/>.</summary>
internal sealed class ChunkTrainer(ChunkData data, bool[] selected)
{
    private const int Epochs = 4;
    private const int States = ChunkState.Count;

    /// <summary>Keeps every −PMI positive.</summary>
    private const int TransitionOffset = 12 * Cost.PerNat;

    /// <summary>A pair whose costs are all nearer to 0 than this is not worth its bytes.</summary>
    private const int LeastPairCost = 15;

    public void Write(Fold fold)
    {
        var model = new Miim(data, selected, data.Sentences.FindAll(sentence => fold.Sees(sentence.Fold)), Epochs);
        var words = new Vector128<short>[fold.Entries.Length];
        var patterns = new Dictionary<ulong, Vector128<short>>();
        var pairs = new Dictionary<ulong, sbyte[]>();
        foreach (int id in Enumerable.Range(0, selected.Length).Where(id => selected[id]))
        {
            (int template, ulong key, _) = data.Contexts[id];
            float[] weights = model.WeightsOf(id).ToArray();
            float whole = weights[ChunkState.Whole];
            short[] costs = [.. weights.Select(weight => Costs.ToShort((whole - weight) * Cost.PerNat))];
            if (template == ChunkData.PatternTemplate)
            {
                patterns[key] = Vector128.Create(costs);
            }
            else if (template == ChunkData.WordTemplate)
            {
                words[key] = Vector128.Create(costs);
            }
            else
            {
                pairs.TryAdd(key, new sbyte[Vector128<sbyte>.Count]);
                bool ofLeft = template % 2 == 1;
                Array.ConvertAll(costs[1..], cost => Costs.ToByte(cost)).CopyTo(pairs[key], ofLeft ? 0 : States - 1);
            }
        }

        for (int id = 0; id < words.Length; id++)
        {
            words[id] += patterns.GetValueOrDefault(fold.Entries[id].Formation);
        }

        Sections sections = fold.Sections;
        sections.Set<Vector128<short>>(ChunkModel.WordSection, words);
        IEnumerable<(ulong, Vector128<sbyte>)> worthwhile =
            from pair in pairs
            where pair.Value.Any(cost => Math.Abs((int)cost) >= LeastPairCost)
            select (pair.Key, Vector128.Create(pair.Value));
        HashTableBuilder.Set(sections, ChunkModel.PairSection, [.. worthwhile]);
        IEnumerable<float[]> transitions = model.Transitions.Values.Prepend(model.UsualTransitions);
        sections.Set<ChunkTransitions>(ChunkModel.TransitionSection, [.. transitions.Select(Quantize)]);
        IEnumerable<(ulong, int)> indexes =
            model.Transitions.Keys.Select((pair, i) => (data.Contexts[pair].Key, i + 1));
        HashTableBuilder.SetScalars(sections, ChunkModel.TransitionIndexSection, indexes);
    }

    private static ChunkTransitions Quantize(float[] information)
    {
        ChunkTransitions result = default;
        for (int i = 0; i < information.Length; i++)
        {
            (int from, int to) = Math.DivRem(i, States);
            ushort cost = ushort.CreateSaturating(Math.Round(TransitionOffset - (information[i] * Cost.PerNat)));
            result.Forward[from][to] =
                result.Backward[to][from] = ChunkState.CanFollow(from, to) ? cost : ushort.MaxValue;
        }

        return result;
    }
}
