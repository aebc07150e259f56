using System.Numerics;
using System.Runtime.InteropServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Context;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Tags;

/// <summary>
/// Learns the costs of <see cref="LoneNames"/> by logistic regression. Only silver teaches it: gold never marks such
/// a name, so there it is unknown whether a word is one, not false.
/// </summary>
internal sealed class LoneNameLearner
{
    private const int Epochs = 8;
    private const float Rate = 0.25f;

    /// <summary>A name is seen only a few times, and its spelling must be learnt in those.</summary>
    private const float SpellingRate = 1;

    /// <summary>Stored costs are in eighths of a nat.</summary>
    private const int Scale = 8;

    /// <summary>One time in this many, an example is shown without its spelling, as a new name would be.</summary>
    private const int UnspeltEvery = 3;

    /// <summary>The log odds by which a name is favoured, since labellers miss more of them than they invent.</summary>
    private const float Favour = 0.5f;

    // By sentence and atom, since a sentence may come in several epochs.
    private readonly Dictionary<(Atom[], int), (ulong[] Keys, WordClass Name)> examples = [];

    /// <summary>Notes the words of a tagged path that may be names.</summary>
    public void Note(Sample sample, Oracle oracle, Workspace work, Lexicon lexicon)
    {
        TagId[] tags = work.Tagger.Tags.ToArray();
        for (int i = 0; i < work.Path.Count; i++)
        {
            Edge edge = work.EdgeOf(i);
            if (oracle.WordAt(edge) is not GoldWord word || IsInCompound(sample, word))
            {
                continue;
            }

            // What the tagger mistakes for such a word is an example too, since analysis will meet it.
            tags[i] = LoneNames.MayName(word.Tag) ? word.Tag : tags[i];
            if (LoneNames.MayName(tags[i]))
            {
                var keys = new Buffer<ulong>();
                TemplateSet<LoneTemplate> templates = FormatProfile.Current.LoneTemplates;
                var writer = new FeatureWriter<LoneTemplate, KeySink>(new KeySink(keys), templates);
                work.LoneNames.Extract(writer, i, tags, lexicon.Entries.Span);
                WordClass name = new(Math.Max(word.LoneName.Id, word.Name.Id));
                examples[(sample.Atoms, word.Start)] = (keys.Span.ToArray(), name);
            }
        }
    }

    public void Write(Sections sections)
    {
        if (!examples.Values.Any(example => example.Name.IsName && example.Name != WordClass.Person))
        {
            return;
        }

        var weights = new Dictionary<ulong, Weight>();
        for (int epoch = 0, shown = 0; epoch < Epochs; epoch++)
        {
            foreach ((ulong[] keys, WordClass name) in Shuffled.Of(examples.Values, epoch))
            {
                shown++;
                Learn(weights, keys, name, spelt: shown % UnspeltEvery != 0);
            }
        }

        HashSet<ulong> biases = [.. examples.Values.Select(example => example.Keys[(int)LoneTemplate.TagAndLength])];
        var slots = new List<(ulong, LoneNameSlot)>();
        foreach ((ulong key, Weight weight) in weights)
        {
            Vector2 costs = -Scale * (weight.Odds + new Vector2(biases.Contains(key) ? Favour : 0));
            var slot = new LoneNameSlot(Costs.ToByte(costs.X), Costs.ToByte(costs.Y), 0);
            if (slot != default)
            {
                slots.Add((key, slot));
            }
        }

        HashTableBuilder.Set(sections, LoneNameModel.Section, slots);
    }

    private static bool IsInCompound(Sample sample, GoldWord word) =>
        Array.Exists(sample.Compounds, compound => compound.Start < word.End && word.Start < compound.End);

    // One step of AdaGrad, over no name, a place and an organization.
    private static void Learn(Dictionary<ulong, Weight> weights, ulong[] keys, WordClass name, bool spelt)
    {
        static bool IsSpelling(int template) =>
            (LoneTemplate)template is LoneTemplate.Spelling or LoneTemplate.SpellingAndRightTag;

        int[] shown = [.. Enumerable.Range(0, keys.Length).Where(template => spelt || !IsSpelling(template))];
        Vector2 sum = shown.Aggregate(Vector2.Zero, (total, i) => total + weights.GetValueOrDefault(keys[i]).Odds);
        var odds = new Vector2(MathF.Exp(sum.X), MathF.Exp(sum.Y));
        var wanted = new Vector2(name == WordClass.Place ? 1 : 0, name == WordClass.Organization ? 1 : 0);
        Vector2 error = wanted - (odds / (1 + odds.X + odds.Y));
        foreach (int template in shown)
        {
            ref Weight weight = ref CollectionsMarshal.GetValueRefOrAddDefault(weights, keys[template], out _);
            float rate = IsSpelling(template) ? SpellingRate : Rate;
            weight.Squares += error * error;
            weight.Odds += rate * error / Vector2.SquareRoot(weight.Squares + new Vector2(Rate));
        }
    }

    /// <summary>For a place, then for an organization.</summary>
    private struct Weight
    {
        public Vector2 Odds;
        public Vector2 Squares;
    }
}
