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
            short[] costs = [.. weights.Select(weight => Costs.ToShort((weights[ChunkState.Whole] - weight) * Cost.PerNat))];
            if (template == 0)
            {
                patterns[key] = Vector128.Create(costs);
            }
            else if (template == 1)
            {
                words[key] = Vector128.Create(costs);
            }
            else
            {
                pairs.TryAdd(key, new sbyte[Vector128<sbyte>.Count]);
                Array.ConvertAll(costs[1..], cost => Costs.ToByte(cost)).CopyTo(pairs[key], template % 2 == 1 ? 0 : States - 1);
            }
        }

        fold.Sections.Set<Vector128<short>>(ChunkModel.WordSection, [.. words.Select((costs, id) => costs + patterns.GetValueOrDefault(fold.Entries[id].Formation))]);
        HashTableBuilder.Set(fold.Sections, ChunkModel.PairSection, [.. pairs.Select(pair => (pair.Key, Vector128.Create(pair.Value)))]);
        fold.Sections.Set<ChunkTransitions>(ChunkModel.TransitionSection, [.. model.Transitions.Values.Prepend(model.UsualTransitions).Select(Quantize)]);
        HashTableBuilder.SetScalars(fold.Sections, ChunkModel.TransitionIndexSection, model.Transitions.Keys.Select((pair, index) => (data.Contexts[pair].Key, index + 1)));
    }

    private static ChunkTransitions Quantize(float[] information)
    {
        ChunkTransitions result = default;
        for (int i = 0; i < information.Length; i++)
        {
            (int from, int to) = Math.DivRem(i, States);
            result.Forward[from][to] = result.Backward[to][from] =
                ChunkState.CanFollow(from, to) ? ushort.CreateSaturating(Math.Round(TransitionOffset - (information[i] * Cost.PerNat))) : ushort.MaxValue;
        }

        return result;
    }
}
