using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Roles;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Context;

/// <summary>Learns the rows of the <see cref="Gate"/> by logistic regression, all lanes at once.</summary>
internal sealed class GateTrainer
{
    private const int Epochs = 2;
    private const int Places = 3;
    private const float Rate = 0.12f;

    /// <summary>
    /// Only so many of the commonest words have a weight of their own, so that the others can share rows.
    /// </summary>
    private const int WordsWithWeights = 30_000;

    /// <summary>Stored log odds are in eighths of a nat.</summary>
    private const int Scale = 8;

    /// <summary>For each lane, the log odds from which a layer is worth running.</summary>
    private static readonly Vector256<float> Thresholds = Vector256.Create(-4.5f, -5f, -4f, -4f, -2.75f, -5.5f, 0, 0);

    private readonly TermIndex termIndex;
    private readonly Dictionary<ulong, int> numbers = [];
    private readonly Vector256<float>[] weights;

    public GateTrainer(TermIndex termIndex, NameOrigins origins, List<Sample> samples, Fold[] folds)
    {
        this.termIndex = termIndex;
        int[][] NumberedFeatures(Fold fold) =>
            [.. Enumerable.Range(0, termIndex.Count).Select(word => FeaturesOf(word, fold).Select(Number).ToArray())];

        int[][][] features = Array.ConvertAll(folds, NumberedFeatures);
        var work = new Workspace();
        List<Example> examples = samples.ConvertAll(sample => Label(sample, folds[sample.Fold], origins, work));
        weights = new Vector256<float>[numbers.Count * Places];
        var squares = new Vector256<float>[weights.Length];
        IEnumerable<Example> lessons = Enumerable.Range(0, Epochs).SelectMany(epoch => Shuffled.Of(examples, epoch));
        foreach ((int fold, int[] words, byte[] labels) in lessons)
        {
            int[][] ofWord = features[fold];
            for (int i = 0; i < labels.Length; i++)
            {
                Learn([ofWord[words[i]], ofWord[words[i + 1]], ofWord[words[i + 2]]], labels[i], squares);
            }
        }
    }

    private enum Feature
    {
        Word,
        TagLengthAndBand,
        Formation,
        LengthAndBand,

        /// <summary>The first of three for each role layer.</summary>
        RoleOdds,
    }
    public void Write(Fold fold)
    {
        var rows = new GateRow[termIndex.Count];
        for (int word = 0; word < rows.Length; word++)
        {
            int[] features = [.. FeaturesOf(word, fold).Where(numbers.ContainsKey).Select(key => numbers[key])];
            rows[word] =
                new GateRow(Pack(Sum(features, 2)), Pack(Sum(features, 1) - Thresholds), Pack(Sum(features, 0)));
        }

        fold.Sections.Set<GateRow>(Gate.Section, rows);
    }

    private static long Pack(Vector256<float> odds)
    {
        Span<sbyte> lanes = stackalloc sbyte[sizeof(long)];
        for (int lane = 0; lane <= Gate.ModifierLane; lane++)
        {
            lanes[lane] = Costs.ToByte(odds[lane] * Scale);
        }

        return MemoryMarshal.Read<long>(MemoryMarshal.AsBytes(lanes));
    }

    // The words of the best rough path between the two ends, and for each a bit for every lane that should open.
    private static Example Label(Sample sample, Fold fold, NameOrigins origins, Workspace work)
    {
        work.Sentence.Load(sample.Atoms);
        List<Edge> tokens = fold.RoughCut(work);
        Name[] names = [.. origins.NamesOf(sample).Where(name => name.Origin != Origin.Surname)];
        byte[] labels = new byte[tokens.Count];
        foreach ((int i, Edge token) in tokens.Index())
        {
            bool CutsAWord(int position) =>
                Array.Exists(sample.Words, word => word.Start < position && position < word.End);

            int lanes = CutsAWord(token.Start) || CutsAWord(token.End) ? 1 << Gate.ChunkLane : 0;
            foreach (Name name in names.Where(name => name.Start < token.End && token.Start < name.End))
            {
                WordClass nameClass = name.Origin.IsPerson ? WordClass.Person : WordClass.Place;
                bool known =
                    token.Start <= name.Start && token.End >= name.End && fold.Entries[token.Word].Name == nameClass;
                bool modifies = name.Origin == Origin.Organization && token.End < name.End;
                int lane = modifies ? Gate.ModifierLane : name.Origin.Layer.Index;
                lanes |= known ? 0 : 1 << lane;
            }

            labels[i] = (byte)lanes;
        }

        int[] words = [WordClass.Begin, .. tokens.Select(token => token.Word.Value), WordClass.End];
        return new Example(sample.Fold, words, labels);
    }

    // The word, its kind, and for each role layer three odds: that the word opens a name, goes on with one or ends one,
    // against its being in none.
    private List<ulong> FeaturesOf(int word, Fold fold)
    {
        WordEntry entry = fold.Entries[word];
        int length = Math.Min(termIndex.Terms[word].Key.Length, 3);
        List<ulong> keys =
        [
            PerfectHash.Key((int)Feature.Word, Math.Min(word, WordsWithWeights)),
            PerfectHash.Key((int)Feature.TagLengthAndBand, entry.MainTag.Code, length, entry.Band / 2),
            PerfectHash.Key((int)Feature.Formation, entry.Formation),
            PerfectHash.Key((int)Feature.LengthAndBand, length, entry.Band),
        ];
        foreach (RoleSet set in RoleSet.All.Where(set => fold.Sections.Has(RoleModel.PatternSection(set))))
        {
            ReadOnlySpan<byte> emissions = fold.Sections.Bytes(RoleModel.EmissionSection).Span
                .Slice(RoleModel.RowOf(word, set.Index) * RoleId.Count, RoleId.Count);
            RoleTransitions transitions = fold.Sections.Get<RoleTransitions>(RoleModel.TransitionSection(set))[0];
            Span<int> least = [byte.MaxValue, byte.MaxValue, byte.MaxValue];
            foreach (RoleId role in RoleId.All.Where(role => role.IsLayersOwn))
            {
                bool opens = transitions.Opening[role] < Costs.Impossible;
                int kind = opens ? 0 : set.Roles[role].Is(RoleTraits.Final) ? 2 : 1;
                int opening = opens ? transitions.Opening[role] / RoleModel.EmissionUnit : 0;
                least[kind] = Math.Min(least[kind], emissions[role] + opening);
            }

            for (int kind = 0; kind < least.Length; kind++)
            {
                int odds = Math.Clamp(least[kind] - emissions[RoleId.Other] + 64, 0, 127) / 8;
                keys.Add(PerfectHash.Key((int)Feature.RoleOdds + (set.Index * least.Length) + kind, odds, length));
            }
        }

        return keys;
    }

    private int Number(ulong key) => numbers.TryAdd(key, numbers.Count) ? numbers.Count - 1 : numbers[key];

    private Vector256<float> Sum(int[] features, int place)
    {
        Vector256<float> sum = default;
        foreach (int feature in features)
        {
            sum += weights[(feature * Places) + place];
        }

        return sum;
    }

    // One step of AdaGrad.
    private void Learn(ReadOnlySpan<int[]> window, int labels, Vector256<float>[] squares)
    {
        Vector256<float> odds = Sum(window[0], 0) + Sum(window[1], 1) + Sum(window[2], 2);
        Span<float> errors = stackalloc float[Vector256<float>.Count];
        for (int lane = 0; lane <= Gate.ModifierLane; lane++)
        {
            errors[lane] = ((labels >> lane) & 1) - (1 / (1 + MathF.Exp(-odds[lane])));
        }

        Vector256<float> error = Vector256.Create<float>(errors);
        for (int place = 0; place < Places; place++)
        {
            foreach (int feature in window[place])
            {
                int index = (feature * Places) + place;
                squares[index] += error * error;
                weights[index] += Rate * error / Vector256.Sqrt(squares[index] + Vector256<float>.One);
            }
        }
    }

    private sealed record Example(int Fold, int[] Words, byte[] Labels);
}
