using System.Runtime.InteropServices;
using Ictclas.Cascade.Features;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Cascade.Entities;

/// <summary>
/// How much a feature speaks for each kind of entity against none, as a cost: less is likelier. The layout is part of
/// the model format.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct EntitySlot(sbyte Person, sbyte Place, sbyte Organization, ushort Fingerprint);

/// <summary>What the last pass knows before it has learnt any weight.</summary>
internal sealed class EntityKnowledge(
    Sections sections,
    Lexicon lexicon,
    Spelling spelling,
    TemplateSet<SpanTemplate> templates)
{
    /// <summary>What the gazetteers say of each string, by the key of its spelling without spaces.</summary>
    public const string GazetteerSection = "entities.gazetteer";

    /// <summary>A byte for each word and then for each character: 1 if it often ends a name of several words.</summary>
    public const string HeadSection = "entities.heads";

    /// <summary>A word in a lower band is a head if its last character is.</summary>
    public const int CommonBand = 5;

    private readonly ScalarTable gazetteer = new(sections, GazetteerSection);
    private readonly FlatArray<byte> heads = sections.Get<byte>(HeadSection, lexicon.Count + spelling.Alphabet.Count);

    public Lexicon Lexicon => lexicon;

    public Spelling Spelling => spelling;

    public TemplateSet<SpanTemplate> Templates => templates;

    /// <summary>The code of an opening parenthesis.</summary>
    public int Opener { get; } = spelling.Alphabet.SymbolOf('(');

    /// <summary>The code of the 和 that may join two people in the name of their museum.</summary>
    public int And { get; } = spelling.Alphabet.SymbolOf('和');

    public Gazetted KindsOf(ulong key) => (Gazetted)gazetteer[key];

    /// <summary>Hints that <see cref="KindsOf"/> will soon be asked.</summary>
    public void Prefetch(ulong key) => gazetteer.Prefetch(key);

    public bool IsHead(WordId word, in WordEntry entry, int lastCode) =>
        heads[entry.Band >= CommonBand ? word : lexicon.Count + lastCode] != 0;
}

/// <summary>The stored half of the <see cref="LastPass"/>.</summary>
internal sealed class EntityModel(Sections sections, EntityKnowledge knowledge)
{
    public const string Section = "entities.weights";

    public readonly HashTable<EntitySlot> Weights = new(sections, Section);

    public EntityKnowledge Knowledge => knowledge;

    /// <summary>The sum of the weights of some features whose slots have been located.</summary>
    public KindCosts CostsOf(ReadOnlySpan<Probe> probes)
    {
        ReadOnlySpan<EntitySlot> slots = Weights.Slots;
        int person = 0, place = 0, organization = 0;
        foreach (Probe probe in probes)
        {
            ref readonly EntitySlot slot = ref slots[probe.Slot];
            int found = PerfectHash.Mask(slot.Fingerprint, probe.Fingerprint);
            person += slot.Person & found;
            place += slot.Place & found;
            organization += slot.Organization & found;
        }

        return new KindCosts(person, place, organization);
    }

    public KindCosts CostsOf(ReadOnlySpan<ulong> keys)
    {
        Span<Probe> probes = stackalloc Probe[keys.Length];
        Weights.Locate(keys, probes);
        return CostsOf(probes);
    }
}
