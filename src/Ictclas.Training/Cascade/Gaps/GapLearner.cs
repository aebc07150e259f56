using System.Runtime.InteropServices;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Gaps;

/// <summary>Learns a <see cref="GapModel"/> by logistic regression.</summary>
internal sealed class GapLearner(int symbols, Grams grams)
{
    private const float Rate = 0.3f;
    private const float FirstSquare = 0.1f;

    /// <summary>So many pairs are kept after the first epoch, and then learn to do without the others.</summary>
    private const int MostPairs = 240_000;
    private const int EpochsAfterPruning = 3;

    /// <summary>A pair is taken for unseen this often, as many will be in new text.</summary>
    private const int DroppedPercent = 2;

    private const short CutMargin = 4 * GapModel.PerNat;

    /// <summary>Less, since joins that make no dictionary word are taken back anyway.</summary>
    private const short JoinMargin = 5 * GapModel.PerNat / 2;

    /// <summary>With fewer gaps than this the odds are not to be trusted, and nothing is settled.</summary>
    private const int EnoughToSettle = 300_000;

    private const int Features = GapModel.CharacterLanes + (2 * GapModel.PairLanes) + 1;

    // The sentences one after another, with their margins. Each item is an atom, the pair that it opens and
    // the gap before.
    private readonly Buffer<Item> items = new(1 << 16);
    private readonly List<Range> sentences = [];
    private readonly Dictionary<ulong, int> pairs = [];
    private readonly GapKind[] gaps = new GapKind[Sentence.Positions];
    private Weight[] weights = [];
    private bool[] pruned = [];
    private ulong draws;

    private enum Label : byte
    {
        None,
        Join,
        Cut,
    }

    // Where each kind of weight starts. Every pair that is kept has the "seen" weights beside its own.
    private static int SeenStart => GapModel.RepeatCases;

    private static int CharacterStart => SeenStart + GapModel.PairLanes;

    private int PairStart => CharacterStart + (symbols * GapModel.CharacterLanes);

    public void Note(Workspace work)
    {
        Sentence sentence = work.Sentence;
        work.Path.MarkGaps(work.Lattice, gaps);
        int start = items.Count;
        for (int i = 1 - Sentence.Margin; i <= sentence.Length + 1; i++)
        {
            ulong key = GapModel.PairKey(sentence.CodeAt(i), sentence.CodeAt(i + 1));
            ref int pair = ref CollectionsMarshal.GetValueRefOrAddDefault(pairs, key, out bool known);
            pair = known ? pair : pairs.Count - 1;
            bool isGap = i > 0 && i < sentence.Length && sentence[i].Before == Gap.None;
            items.Add() = new Item(pair, (ushort)sentence.CodeAt(i), !isGap
                ? Label.None
                : gaps[i] == GapKind.Cut ? Label.Cut : Label.Join);
        }

        sentences.Add(start..items.Count);
    }

    public void Write(Sections sections)
    {
        weights = new Weight[PairStart + (pairs.Count * GapModel.PairLanes)];
        pruned = new bool[pairs.Count];
        Learn(epoch: 0);
        // A pair that the context layer has needs its slot anyway.
        float Claim(KeyValuePair<ulong, int> pair) =>
            grams.RowOf(pair.Key) != default ? float.MaxValue : WorthOf(pair.Value);
        foreach ((_, int pair) in pairs.OrderByDescending(Claim).Skip(MostPairs))
        {
            pruned[pair] = true;
        }

        for (int epoch = 1; epoch <= EpochsAfterPruning; epoch++)
        {
            Learn(epoch);
        }

        uint CharacterRow(int code) =>
            (uint)Pack(
                GapModel.CharacterLanes, lane => OddsOf(CharacterStart + (code * GapModel.CharacterLanes) + lane));
        PairRow RowOf(ulong key, int pair) => new(
            Pack(Grams.Lanes, lane => (float)grams.RowOf(key)[lane] / PairRow.GramUnit),
            Pack(GapModel.PairLanes, lane => OddsOf(SeenStart + lane) + OddsOf(IndexOf(pair, lane))));

        IEnumerable<(ulong, PairRow)> rows =
            from pair in pairs
            where !pruned[pair.Value]
            select (pair.Key, RowOf(pair.Key, pair.Value));
        short[] repeats =
            Array.ConvertAll(weights[..SeenStart], weight => Costs.ToShort(weight.Nats * GapModel.PerNat));
        short[] margins = items.Count >= EnoughToSettle ? [CutMargin, JoinMargin] : [short.MaxValue, short.MaxValue];
        HashTableBuilder.Set(sections, GapModel.PairSection, [.. rows]);
        sections.Set<uint>(GapModel.CharacterSection, [.. Enumerable.Range(0, symbols).Select(CharacterRow)]);
        sections.Set<short>(GapModel.RepeatSection, repeats);
        sections.Set<short>(GapModel.MarginSection, margins);
        sections.RemoveTable(Grams.PairSection);
    }

    private static ulong Pack(int lanes, Func<int, float> valueOf) => Enumerable.Range(0, lanes)
        .Aggregate(0UL, (row, lane) => row | ((ulong)(byte)Costs.ToByte(valueOf(lane)) << (8 * lane)));

    private float OddsOf(int weight) => weights[weight].Nats * GapModel.PerNat;

    private int IndexOf(int pair, int lane) => PairStart + (pair * GapModel.PairLanes) + lane;

    // A weight matters by its size, and by how hard the examples have pulled on it.
    private float WorthOf(int pair) => Enumerable.Range(IndexOf(pair, 0), GapModel.PairLanes)
        .Sum(index => weights[index].Nats * weights[index].Nats * MathF.Sqrt(weights[index].Squares));

    private void Learn(int epoch)
    {
        Span<int> features = stackalloc int[Features];
        foreach (Range range in Shuffled.Of(sentences, epoch))
        {
            ReadOnlySpan<Item> sentence = items.Span[range];
            for (int gap = 0; gap < sentence.Length; gap++)
            {
                if (sentence[gap].Label != Label.None)
                {
                    Step(features[..Extract(sentence, gap, features)], sentence[gap].Label);
                }
            }
        }
    }

    // The rows of the atom after the gap's next reach it by lane 0, and each earlier atom's by the next lane.
    private int Extract(ReadOnlySpan<Item> sentence, int gap, Span<int> features)
    {
        int count = 0;
        features[count++] =
            GapModel.RepeatsOf(
                sentence[gap - 2].Code, sentence[gap - 1].Code, sentence[gap].Code, sentence[gap + 1].Code);
        for (int lane = 0; lane < GapModel.PairLanes; lane++)
        {
            Item item = sentence[gap + 1 - lane];
            if (lane < GapModel.CharacterLanes)
            {
                features[count++] = CharacterStart + (item.Code * GapModel.CharacterLanes) + lane;
            }

            if (!pruned[item.Pair] && PerfectHash.Scale(PerfectHash.Hash(++draws), 100) >= DroppedPercent)
            {
                features[count++] = SeenStart + lane;
                features[count++] = IndexOf(item.Pair, lane);
            }
        }

        return count;
    }

    // One step of AdaGrad.
    private void Step(ReadOnlySpan<int> features, Label label)
    {
        const float LeastError = 1e-3f;
        float odds = 0;
        foreach (int feature in features)
        {
            odds += weights[feature].Nats;
        }

        float error = (label == Label.Cut ? 1 : 0) - (1 / (1 + MathF.Exp(-odds)));
        foreach (int feature in MathF.Abs(error) < LeastError ? [] : features)
        {
            ref Weight weight = ref weights[feature];
            weight.Squares += error * error;
            weight.Nats += Rate * error / MathF.Sqrt(weight.Squares + FirstSquare);
        }
    }

    private readonly record struct Item(int Pair, ushort Code, Label Label);

    private struct Weight
    {
        public float Nats;
        public float Squares;
    }
}
