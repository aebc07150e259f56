using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Entities;

/// <summary>What most of a span's features are keyed by.</summary>
/// <param name="Sort">
/// For one word, its tag. For several, what the cascade made of them and of their neighbours.
/// </param>
/// <param name="Group">The same, coarser, so that like spans share what is learnt of their neighbours.</param>
/// <param name="Key">The hash of its spelling.</param>
/// <param name="Kinds">What the gazetteers say of it.</param>
/// <param name="Listing">What the trie says of it.</param>
internal readonly record struct SpanFacts(int Sort, SpanGroup Group, ulong Key, Gazetted Kinds, int Listing);

/// <summary>The numbers are part of the model format.</summary>
internal enum SpanGroup
{
    Person,
    Place,
    Organization,
    ProperNoun,
    Abbreviation,
    Latin,
    PlainWord,
    PlaceCompound,
    OrganizationCompound,

    /// <summary>Several words that the cascade has not joined, the last a head.</summary>
    EndsInHead,

    /// <summary>Any other words that it has not joined.</summary>
    Loose,
}

/// <summary>Extracts each <see cref="SpanTemplate"/>.</summary>
internal readonly ref struct SpanFeatures(
    TaggedWords words,
    EntityKnowledge knowledge,
    ReadOnlySpan<char> text,
    TemplateSet<SpanTemplate> templates)
{
    private const int LongestLength = 8;
    private const int NearbyWords = 5;

    // A rival's distance from the winner is counted in steps of this size, up to so many.
    private const int RivalStep = 2 * Cost.PerNat;
    private const int FarthestRival = 8;

    /// <summary>The sorts of spans of several words follow those of single words, which are tags.</summary>
    private const int FirstLongSort = 256;

    private readonly ReadOnlySpan<char> text = text;

    private Sentence Sentence => words.Lattice.Sentence;

    public ReadOnlySpan<char> TextOf(int first, int last) =>
        text[Sentence[words[first].Start].Start..Sentence[words[last].End - 1].End];

    public ulong KeyOf(in NameSpan span) => knowledge.Spelling.KeyOfName(TextOf(span.First, span.Last));

    public SpanFacts FactsOf(in NameSpan span) => FactsOf(span, KeyOf(span));

    public SpanFacts FactsOf(in NameSpan span, ulong key)
    {
        SpanGroup group = GroupOf(span);
        int sort = span.IsOneWord ? words[span.First].Tag : FirstLongSort + ((int)group << 4) + OverlapOf(span);
        int listing = words.Lattice.Listed.Of(words[span.First].Start, words[span.Last].End);

        // The table of names leaves out what is only an ordinary word, since the trie has that.
        Gazetted kinds = knowledge.KindsOf(key) | (Listing.Kinds(listing) & Gazetted.PlainWord);
        return new SpanFacts(sort, group, key, kinds, listing);
    }

    /// <summary>The few features that settle most spans.</summary>
    public void ExtractFirst<TSink>(TSink sink, in NameSpan span, in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        var features = new FeatureWriter<SpanTemplate, TSink>(sink, templates);
        ref readonly TaggedWord first = ref words[span.First], last = ref words[span.Last];
        int group = (int)facts.Group, length = Math.Min(last.End - first.Start, LongestLength);
        int band = knowledge.Lexicon.Entries[last.Word].Band / 2;
        features.Add(SpanTemplate.SortAndLength, facts.Sort, length, (band << 1) | Math.Sign(first.Bracket));
        features.AddKey(SpanTemplate.Spelling, facts.Key);
        features.Add(SpanTemplate.Gazetteers, (int)facts.Kinds, group);
        Gazetted plainKinds = facts.Kinds & (Gazetted.Name | Gazetted.PlainWord);
        features.Add(SpanTemplate.ListedKinds, (int)plainKinds, Math.Min(length, 3), group);
        features.Add(SpanTemplate.LastWord, last.Word, group);
        features.Add(SpanTemplate.TagsAround, words[span.First - 1].Tag, words[span.Last + 1].Tag, group);
        if (span.Rival != Lattice.NoEdge)
        {
            int behind = words.CostOf(span.Rival) - words.CostOf(words.Path.Words[span.First]);
            int steps = Math.Clamp(behind / RivalStep, -1, FarthestRival) + 1;
            features.Add(SpanTemplate.Rival, words.Lattice[span.Rival].Class, steps, group);
        }

        if (!span.IsOneWord)
        {
            ulong tags = PerfectHash.Key((int)SpanTemplate.Tags, group);
            for (int i = span.First; i <= span.Last; i++)
            {
                tags = PerfectHash.Append(tags, words[i].Tag);
            }

            features.AddKey(SpanTemplate.Tags, tags);
        }
    }

    public void ExtractRest<TSink>(TSink sink, in NameSpan span, in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        var features = new FeatureWriter<SpanTemplate, TSink>(sink, templates);
        ExtractMake(features, span, facts);
        if (facts.Group == SpanGroup.Latin)
        {
            LatinFeatures.Extract(features, TextOf(span.First, span.Last), knowledge);
        }
        else
        {
            ExtractCharacters(features, span, facts);
        }

        if (!span.IsOneWord)
        {
            ExtractParts(features, span, facts);
        }

        ExtractNeighbours(features, span, facts);
    }

    private SpanGroup GroupOf(in NameSpan span)
    {
        TagId tag = words[span.First].Tag;
        if (tag == TagId.Foreign && words[span.Last].Tag == TagId.Foreign)
        {
            return SpanGroup.Latin;
        }

        if (!span.IsOneWord)
        {
            return span.Chosen == WordClass.Place ? SpanGroup.PlaceCompound
                : span.Chosen == WordClass.Organization ? SpanGroup.OrganizationCompound
                : words[span.Last].Is(NamePart.Head) ? SpanGroup.EndsInHead
                : SpanGroup.Loose;
        }

        return tag == TagId.Person ? SpanGroup.Person
            : tag == TagId.Place ? SpanGroup.Place
            : tag == TagId.Organization ? SpanGroup.Organization
            : tag == TagId.ProperNoun ? SpanGroup.ProperNoun
            : tag == TagId.Abbreviation ? SpanGroup.Abbreviation
            : SpanGroup.PlainWord;
    }

    // Two bits for each end: whether it lies in one of the cascade's brackets, and whether that goes on past it.
    private int OverlapOf(in NameSpan span)
    {
        static int OfEnd(int own, int beyond) => own == 0 ? 0 : own == beyond ? 2 : 1;
        return (OfEnd(words[span.First].Bracket, words[span.First - 1].Bracket) << 2) |
            OfEnd(words[span.Last].Bracket, words[span.Last + 1].Bracket);
    }

    private void ExtractMake<TSink>(FeatureWriter<SpanTemplate, TSink> features, in NameSpan span, in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        ref readonly TaggedWord first = ref words[span.First], last = ref words[span.Last];
        int group = (int)facts.Group, verdict = 0, margin = 0;
        if (span.Proposed != Lattice.NoEdge)
        {
            ref readonly Edge edge = ref words.Lattice[span.Proposed];
            verdict = 1 + ((int)edge.Source * RoleId.Count) + edge.Role + (edge.Class.IsName ? edge.Class << 8 : 0);
            margin = Math.Sign(edge.Margin) + (edge.Margin / (2 * Cost.PerNat));
        }

        int band = span.IsOneWord ? knowledge.Lexicon.Entries[first.Word].Band : 0;
        int length = Math.Min(last.End - first.Start, 4);
        features.Add(SpanTemplate.Verdict, verdict, margin, group);
        features.Add(SpanTemplate.ListedTag, Listing.Tag(facts.Listing), Listing.Band(facts.Listing) / 3, group);
        features.Add(SpanTemplate.GazetteersAndFrequency, (int)facts.Kinds, band / 3, length);
        features.Add(SpanTemplate.EndClusters, first.Cluster, last.Cluster, group);
        for (int kinds = (int)facts.Kinds; kinds != 0; kinds &= kinds - 1)
        {
            features.Add(SpanTemplate.OneListedKind, kinds & -kinds, group);
        }
    }

    private void ExtractCharacters<TSink>(
        FeatureWriter<SpanTemplate, TSink> features,
        in NameSpan span,
        in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        (int start, int end) = (words[span.First].Start, words[span.Last].End);
        int group = (int)facts.Group, last = Sentence.CodeAt(end - 1);
        if (span.Rival != Lattice.NoEdge)
        {
            features.Add(SpanTemplate.RivalAndLastCharacter, words.Lattice[span.Rival].Class, last);
        }

        features.Add(SpanTemplate.FirstCharacter, Sentence.CodeAt(start), Math.Min(end - start, 4), group);
        features.Add(SpanTemplate.LastCharacter, last, group);
        features.Add(SpanTemplate.LastCharacter, last, Math.Min(end - start, 4), 1);
        if (end - start > 2)
        {
            features.Add(SpanTemplate.LastTwoCharacters, Sentence.CodeAt(end - 2), last);
        }

        bool isRare =
            span.IsOneWord && knowledge.Lexicon.Entries[words[span.First].Word].Band < EntityKnowledge.CommonBand;
        for (int i = start; i < Math.Min(end, start + LongestLength) && (isRare || facts.Group == SpanGroup.Loose); i++)
        {
            features.Add(SpanTemplate.Character, Sentence.CodeAt(i), span.IsOneWord ? 0 : 1);
        }
    }

    private void ExtractParts<TSink>(FeatureWriter<SpanTemplate, TSink> features, in NameSpan span, in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        ref readonly TaggedWord first = ref words[span.First];
        Gazetted ofFirst = knowledge.KindsOf(knowledge.Spelling.KeyOfName(TextOf(span.First, span.First)));
        int group = (int)facts.Group;
        features.Add(SpanTemplate.FirstWord, first.Word);
        features.Add(SpanTemplate.GazetteersOfFirstWord, (int)ofFirst, first.Tag, group);
        features.Add(SpanTemplate.FirstTagAndLastWord, first.Tag, words[span.Last].Word);
        features.Add(SpanTemplate.TagBeforeAndFirstTag, words[span.First - 1].Tag, first.Tag, group);
        features.Add(SpanTemplate.LastWordAndWordAfter, words[span.Last].Word, words[span.Last + 1].Word);
        for (int i = span.First + 1; i <= span.Last; i++)
        {
            features.Add(SpanTemplate.TagPair, words[i - 1].Tag, words[i].Tag, i == span.Last ? 1 : 0);
            if (i < span.Last)
            {
                features.Add(SpanTemplate.InnerWord, words[i].Word);
            }
        }
    }

    private void ExtractNeighbours<TSink>(
        FeatureWriter<SpanTemplate, TSink> features,
        in NameSpan span,
        in SpanFacts facts)
        where TSink : struct, IFeatureSink
    {
        ref readonly TaggedWord before = ref words[span.First - 1], after = ref words[span.Last + 1];
        int group = (int)facts.Group, whole = span.IsOneWord || span.Chosen.IsName ? 0 : 1;
        features.Add(SpanTemplate.WordBefore, before.Word, group);
        features.Add(SpanTemplate.WordAfter, after.Word, group);
        features.Add(SpanTemplate.AnyWordBefore, before.Word, whole);
        features.Add(SpanTemplate.AnyWordAfter, after.Word, whole);
        features.Add(SpanTemplate.ClusterBefore, before.Cluster, group);
        features.Add(SpanTemplate.ClusterAfter, after.Cluster, group);
        features.Add(SpanTemplate.TwoBefore, words[span.First - 2].Tag, before.Word, whole);
        features.Add(SpanTemplate.TwoAfter, after.Word, words[span.Last + 2].Tag, whole);
        features.Add(SpanTemplate.CharacterBefore, Sentence.CodeAt(words[span.First].Start - 1), whole);
        features.Add(SpanTemplate.CharacterAfter, Sentence.CodeAt(Math.Max(after.End - 1, after.Start)), whole);
        features.Add(SpanTemplate.SecondWordAfter, words[span.Last + 2].Word, whole);
        features.AddKey(SpanTemplate.SpellingAndTagAfter, PerfectHash.Append(facts.Key, char.MaxValue + after.Tag));
        features.Add(SpanTemplate.GazetteersAndTagsAround, (int)(facts.Kinds & Gazetted.Name), before.Tag, after.Tag);
        int from = Math.Max(span.First - NearbyWords, 0), to = Math.Min(span.Last + NearbyWords, words.Count - 1);
        for (int i = from; i <= to && span.IsOneWord; i++)
        {
            if (i != span.First && words[i].Is(NamePart.Content))
            {
                features.Add(SpanTemplate.NearbyCluster, words[i].Cluster, group);
            }
        }
    }
}
