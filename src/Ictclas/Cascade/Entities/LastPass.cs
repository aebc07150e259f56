using Ictclas.Cascade.Features;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Entities;

/// <summary>What the last pass decided of a span: an entity of some kind, or none.</summary>
/// <param name="Span">Its words, and what the cascade had made of them.</param>
/// <param name="Name">The decision.</param>
/// <param name="Cost">What that costs, where being no entity costs 0.</param>
internal readonly record struct Decision(NameSpan Span, WordClass Name, int Cost)
{
    public bool IsAChange => Name != Span.Chosen;
}

/// <summary>
/// Judges the entities of a tagged sentence once more, with all its words and tags in view. It may add one, drop one or
/// change its kind, but it never changes the words.
/// </summary>
internal sealed class LastPass(TaggedWords words)
{
    /// <summary>If the first few features bear the cascade out by this much, the others are not read.</summary>
    private const int Settled = 5 * Cost.PerNat / 2;

    private readonly Buffer<ulong> spellings = new();
    private readonly Buffer<ulong> keys = new(256);
    private readonly Buffer<Probe> probes = new(256);
    private readonly Buffer<Judged> judged = new();
    private readonly Buffer<Decision> compounds = new();
    private readonly Buffer<Decision> changedWords = new();

    public TaggedWords Words => words;

    public SpanFinder Finder { get; } = new(words);

    /// <summary>Whether it has run on this sentence. If not, the cascade's brackets stand.</summary>
    public bool HasRun { get; private set; }

    /// <summary>The entities of several words, in order. They take the place of the cascade's brackets.</summary>
    public ReadOnlySpan<Decision> Compounds => compounds.Span;

    /// <summary>The words outside those whose tags do not tell what entity they are, if any.</summary>
    public ReadOnlySpan<Decision> ChangedWords => changedWords.Span;

    /// <summary>The tag of a word once the last pass has changed what entity it is.</summary>
    public static TagId TagOf(WordClass name, TagId tag, in WordEntry entry, TagModel model)
    {
        if (name.IsName)
        {
            return KeepsTag(name, tag) ? tag : TagId.OfName(name);
        }

        foreach (TagOption option in model.OptionsOf(entry))
        {
            if (!new TagId((byte)option.Tag).NameClass.IsName)
            {
                return new TagId((byte)option.Tag);
            }
        }

        return TagId.ProperNoun;
    }

    /// <summary>Starts a sentence.</summary>
    public void Forget()
    {
        HasRun = false;
        compounds.Clear();
        changedWords.Clear();
    }

    /// <param name="model">The weights.</param>
    /// <param name="text">The text that the sentence's atoms lie in.</param>
    /// <param name="layers">It makes no entity of a kind whose layer is off.</param>
    /// <param name="onlyForTags">
    /// Whether only the tags will be read. Compounds then matter only in a sentence where some word's tag would change.
    /// </param>
    public void Run(EntityModel model, ReadOnlySpan<char> text, Layers layers, bool onlyForTags)
    {
        HasRun = true;
        Words.Load(model.Knowledge);
        Judge(model, Finder.FindWords(onlyForTags), text, layers, changedWords);
        if (onlyForTags && !ChangesATag())
        {
            changedWords.Clear();
            return;
        }

        Judge(model, Finder.FindCompounds(model.Knowledge), text, layers, compounds);
        KeepSurestCompounds();

        // The words within a name keep the kinds that their tags give.
        int kept = 0;
        foreach (Decision word in changedWords.Span)
        {
            changedWords[kept] = word;
            kept += Overlaps(word.Span, Compounds) ? 0 : 1;
        }

        changedWords.Count = kept;
    }

    // The corpus's tags for a foreign word, an abbreviation, a brand or a party stay, and so does a team's town.
    private static bool KeepsTag(WordClass name, TagId tag) =>
        tag == TagId.Foreign || tag == TagId.Abbreviation || (name == WordClass.Organization && tag != TagId.Person);

    private bool ChangesATag()
    {
        foreach (Decision word in ChangedWords)
        {
            if (!KeepsTag(word.Name, Words[word.Span.First].Tag))
            {
                return true;
            }
        }

        return false;
    }

    // Lists each single word that it changes, and each span of several that it takes for a name.
    private void Judge(
        EntityModel model, ReadOnlySpan<NameSpan> spans, ReadOnlySpan<char> text, Layers layers,
        Buffer<Decision> decisions)
    {
        if (spans.IsEmpty)
        {
            return;
        }

        var features = new SpanFeatures(Words, model.Knowledge, text, model.Knowledge.Templates);
        judged.Clear();
        Span<Judged> all = judged.Extend(spans.Length);
        spellings.Clear();
        foreach (ref readonly NameSpan span in spans)
        {
            model.Knowledge.Prefetch(spellings.Add() = features.KeyOf(span));
        }

        keys.Clear();
        for (int i = 0; i < spans.Length; i++)
        {
            SpanFacts facts = features.FactsOf(spans[i], spellings[i]);
            features.ExtractFirst(new KeySink(keys), spans[i], facts);
            KindCosts before =
                Words.IsEcho(spans[i]) ? KindCosts.Barred : KindCosts.Presumed(spans[i].Chosen) + KindCosts.Eagerness;
            all[i] = new Judged { Facts = facts, Costs = before, KeysEnd = keys.Count };
        }

        AddWeights(model, all);
        keys.Clear();
        for (int i = 0; i < spans.Length; i++)
        {
            if (all[i].Costs.LeadOf(spans[i].Chosen) < Settled)
            {
                features.ExtractRest(new KeySink(keys), spans[i], all[i].Facts);
            }

            all[i].KeysEnd = keys.Count;
        }

        AddWeights(model, all);
        for (int i = 0; i < spans.Length; i++)
        {
            KindCosts costs = all[i].Costs;
            WordClass name = IsOn(costs.Best, layers) ? costs.Best : spans[i].Chosen;
            if (spans[i].IsOneWord ? name != spans[i].Chosen : name.IsName)
            {
                decisions.Add() = new Decision(spans[i], name, costs[name]);
            }
        }
    }

    public static bool IsOn(WordClass name, Layers layers) => name.IsNone || (layers & LayerOf(name)) != 0;

    private static Layers LayerOf(WordClass name) =>
        name == WordClass.Person ? Layers.Person : name == WordClass.Place ? Layers.Place : Layers.Organization;

    private void AddWeights(EntityModel model, Span<Judged> all)
    {
        probes.Clear();
        Span<Probe> located = probes.Extend(keys.Count);
        model.Weights.Locate(keys.Span, located);
        int start = 0;
        foreach (ref Judged span in all)
        {
            span.Costs += model.CostsOf(located[start..span.KeysEnd]);
            start = span.KeysEnd;
        }
    }

    // Of names of several words that overlap, the surest wins.
    private void KeepSurestCompounds()
    {
        if (compounds.Count < 2)
        {
            return;
        }

        Span<Decision> all = compounds.Span;
        all.Sort(static (a, b) => (a.Cost, a.Span.First, a.Span.Last).CompareTo((b.Cost, b.Span.First, b.Span.Last)));
        int kept = 0;
        foreach (Decision decision in all)
        {
            if (!Overlaps(decision.Span, all[..kept]))
            {
                all[kept++] = decision;
            }
        }

        compounds.Count = kept;
        compounds.Span.Sort(static (a, b) => a.Span.First - b.Span.First);
    }

    private static bool Overlaps(in NameSpan span, ReadOnlySpan<Decision> others)
    {
        foreach (Decision other in others)
        {
            if (span.First <= other.Span.Last && other.Span.First <= span.Last)
            {
                return true;
            }
        }

        return false;
    }

    private struct Judged
    {
        public SpanFacts Facts;
        public KindCosts Costs;

        /// <summary>Where its keys end. They start where those of the span before it end.</summary>
        public int KeysEnd;
    }
}
