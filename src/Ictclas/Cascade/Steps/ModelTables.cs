using Ictclas.Cascade.Atoms;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Corrections;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Gaps;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;

namespace Ictclas.Cascade.Steps;

/// <summary>Each layer's view of a model's sections. Making one copies nothing.</summary>
internal sealed class ModelTables
{
    public readonly FormatProfile Profile;
    public readonly Layers Layers;
    public readonly Alphabet Alphabet;
    public readonly Atomizer Atomizer;
    public readonly Lexicon Lexicon;
    public readonly Spelling Spelling;
    public readonly Rarity Rarity;
    public readonly GapModel? Gaps;
    public readonly NewWordModel? NewWords;
    public readonly SureTags? SureTags;
    public readonly RoughSegmenter Rough;
    public readonly List<RoleModel> Roles = [];
    public readonly ChunkModel? Chunks;
    public readonly Bigrams Bigrams;
    public readonly ContextModel? Context;
    public readonly FeatureScope FeatureScope;
    public readonly TagModel Tags;
    public readonly TagWeightTables? TagWeights;
    public readonly LoneNameModel? LoneNames;
    public readonly EntityModel? Entities;
    public readonly SharedRows<GateRow> Gates;

    /// <summary>Null unless the model has been tuned.</summary>
    public readonly CorrectionModel? Corrections;

    private readonly Sections sections;

    public ModelTables(Sections sections, FormatProfile profile, Layers layers, int tags)
    {
        if (tags is < TagSet.CorpusTags or > TagSet.MaxTags)
        {
            throw sections.Damaged("tags");
        }

        this.sections = sections;
        (Profile, Layers) = (profile, layers);
        Alphabet = new Alphabet(sections);
        Atomizer = new Atomizer(Alphabet);
        Lexicon = new Lexicon(sections);
        Spelling = new Spelling(Alphabet, Lexicon);
        Rarity = new Rarity(sections, Lexicon);
        FeatureScope = new FeatureScope(Lexicon, profile.WordTemplates);
        Rough = new RoughSegmenter(sections, Lexicon, profile.NameRules);
        foreach (RoleSet set in RoleSet.All)
        {
            if ((layers & set.Layer) != 0)
            {
                Roles.Add(new RoleModel(sections, set, Lexicon, new Exclusions(set, Alphabet, profile.NameRules)));
            }
        }

        Chunks = (layers & Layers.Chunk) != 0 ? new ChunkModel(sections, Lexicon.Count) : null;
        Bigrams = new Bigrams(sections, Lexicon);
        Tags = new TagModel(sections, tags);

        Corrections = sections.HasTable(CorrectionModel.WeightSection) ? CorrectionsIn(sections) : null;

        if (sections.HasTable(GapModel.PairSection))
        {
            Gaps = new GapModel(sections, Alphabet.Count);
            NewWords = new NewWordModel(sections);
            SureTags = new SureTags(sections, tags);
        }

        // While the context layer is being learnt, a model has its gates but none of its weights.
        bool hasContext = layers.HasFlag(Layers.Context);
        Gates = hasContext || sections.Has(Gate.Section) ? new(sections, Gate.Section, Lexicon.Count) : default;
        if (hasContext)
        {
            Context = new ContextModel(sections, Alphabet.Count, Bigrams, profile.DenseFeatures);
            TagWeights = new TagWeightTables(sections, tags);
            LoneNames = sections.HasTable(LoneNameModel.Section) ? new(sections, profile.LoneTemplates) : null;
            Entities = sections.HasTable(EntityModel.Section) ? new(sections, KnowledgeIn(sections)) : null;
        }
    }

    /// <summary>What the last pass knows, with the gazetteer and heads of some sections.</summary>
    public EntityKnowledge KnowledgeIn(Sections own) => new(own, Lexicon, Spelling, Profile.SpanTemplates);

    public CorrectionModel CorrectionsIn(Sections own) =>
        new CorrectionModel(Lexicon, Spelling, Tags, Profile.CorrectionTemplates).Read(own);

    /// <summary>Reads every table, and says which contradicts the others; null if none does.</summary>
    public ModelException? FindDamage() => TableCheck.FindUnsound(this) is string name ? sections.Damaged(name) : null;

    /// <summary>The dictionary word that a text spells, or none.</summary>
    public WordId FindWord(ReadOnlySpan<char> word)
    {
        var atoms = new Buffer<Atom>(Math.Min(word.Length, Lexicon.MaxWord) + 1);
        Atomizer.Split(word, atoms, most: Lexicon.MaxWord + 1);
        return Lexicon.FindWord(atoms.Span);
    }
}
