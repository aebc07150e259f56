using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Features;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Tasks.Explaining;

/// <summary>Says in words which features made the last pass overrule the cascade.</summary>
internal static class LastPassReasons
{
    private const int MostReasons = 3;

    /// <summary>A group of features that counts for less than this is no reason.</summary>
    private const int LeastWeight = Cost.PerNat / 2;

    /// <summary>The strongest first. There is always one.</summary>
    public static string[] For(in Decision decision, TaggedWords words, EntityModel model, string text)
    {
        if (words.IsEcho(decision.Span))
        {
            return ["its having one character three times in a row"];
        }

        var weights = new Dictionary<string, int>();
        foreach (SpanTemplate template in Enum.GetValues<SpanTemplate>().Where(model.Knowledge.Templates.Has))
        {
            var only = default(TemplateSet<SpanTemplate>).And((int)template, (int)template);
            var features = new SpanFeatures(words, model.Knowledge, text, only);
            var keys = new Buffer<ulong>();
            SpanFacts facts = features.FactsOf(decision.Span);
            features.ExtractFirst(new KeySink(keys), decision.Span, facts);
            features.ExtractRest(new KeySink(keys), decision.Span, facts);
            KindCosts costs = model.CostsOf(keys.Span);
            string reason = Describe(template, decision.Span, facts, features, words.Count);
            weights[reason] = weights.GetValueOrDefault(reason) + costs[decision.Span.Chosen] - costs[decision.Name];
        }

        IEnumerable<string> strongest = weights.Keys.OrderByDescending(reason => weights[reason]).Take(MostReasons);
        return [.. strongest.Where((reason, rank) => rank == 0 || weights[reason] >= LeastWeight)];
    }

    private static string Describe(
        SpanTemplate template,
        NameSpan span,
        SpanFacts facts,
        SpanFeatures features,
        int count)
    {
        switch (template)
        {
            case SpanTemplate.Spelling or SpanTemplate.SpellingAndTagAfter:
                return "how labelled text has used it";
            case SpanTemplate.Gazetteers or SpanTemplate.GazetteersAndFrequency or SpanTemplate.ListedTag:
            case SpanTemplate.GazetteersOfFirstWord or SpanTemplate.GazetteersOfParts:
            case SpanTemplate.OneListedKind or SpanTemplate.ListedKinds:
                bool isPlain = (facts.Kinds & (Gazetted.Name | Gazetted.PlainWord)) == Gazetted.PlainWord;
                return isPlain ? "its being an ordinary word" : "what the lists of names say of it";
            case SpanTemplate.WordBefore or SpanTemplate.AnyWordBefore or SpanTemplate.ClusterBefore:
            case SpanTemplate.TwoBefore or SpanTemplate.CharacterBefore or SpanTemplate.TagBeforeAndFirstTag:
                int before = span.First - 1;
                return before < 0 ? "its opening the sentence" : $"the {features.TextOf(before, before)} before it";
            case SpanTemplate.WordAfter or SpanTemplate.AnyWordAfter or SpanTemplate.ClusterAfter:
            case SpanTemplate.TwoAfter:
            case SpanTemplate.CharacterAfter or SpanTemplate.LastWordAndWordAfter or SpanTemplate.SecondWordAfter:
                int after = span.Last + 1;
                return after == count ? "its ending the sentence" : $"the {features.TextOf(after, after)} after it";
            case SpanTemplate.Rival:
                return "how near another reading came";
            case SpanTemplate.TagsAround or SpanTemplate.GazetteersAndTagsAround or SpanTemplate.NearbyCluster:
                return "the words around it";
            default:
                return span.IsOneWord ? "its tag and its characters" : "the words that it is made of";
        }
    }
}
