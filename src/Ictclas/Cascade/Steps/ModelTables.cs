using Ictclas.Cascade.Atoms;
using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Rough;
using Ictclas.Cascade.Tags;
using Ictclas.Cascade.Words;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Steps;

/// <summary>Each layer's view of a model's sections. Making one copies nothing.</summary>
internal sealed class ModelTables
{
    public readonly Layers Layers;
    public readonly Alphabet Alphabet;
    public readonly Atomizer Atomizer;
    public readonly Lexicon Lexicon;
    public readonly Rarity Rarity;
    public readonly RoughSegmenter Rough;
    public readonly List<RoleModel> Roles = [];
    public readonly ChunkModel? Chunks;
    public readonly Bigrams Bigrams;
    public readonly ContextModel? Context;
    public readonly TagModel Tags;
    public readonly TagWeightTables? TagWeights;
    public readonly LoneNames? LoneNames;
    public readonly FlatArray<GateRow> Gates;

    public ModelTables(Sections sections, Layers layers, int tags)
    {
        if (tags is < TagSet.CorpusTags or > TagSet.MaxTags)
        {
            throw sections.Damaged("tags");
        }

        Layers = layers;
        Alphabet = new Alphabet(sections);
        Atomizer = new Atomizer(Alphabet);
        Lexicon = new Lexicon(sections);
        Rarity = new Rarity(sections, Lexicon);
        Rough = new RoughSegmenter(sections, Lexicon);
        foreach (RoleSet set in RoleSet.All)
        {
            if ((layers & set.Layer) != 0)
            {
                Roles.Add(new RoleModel(sections, set, Lexicon, Alphabet));
            }
        }

        Chunks = (layers & Layers.Chunk) != 0 ? new ChunkModel(sections, Lexicon.Count) : null;
        Bigrams = new Bigrams(sections, Lexicon);
        Tags = new TagModel(sections, tags, Alphabet.Count);

        // While the context layer is being learnt, a model has its gates but none of its weights.
        bool hasContext = layers.HasFlag(Layers.Context);
        Gates = hasContext || sections.Has(Gate.Section) ? sections.Get<GateRow>(Gate.Section, Lexicon.Count) : default;
        if (hasContext)
        {
            Context = new ContextModel(sections, Alphabet.Count, Bigrams);
            TagWeights = new TagWeightTables(sections, tags);
            LoneNames = sections.Has(LoneNames.Section + ".slots") ? new LoneNames(sections) : null;
        }
    }

    /// <summary>The dictionary word that a text spells, or 0.</summary>
    public int FindWord(ReadOnlySpan<char> word)
    {
        var atoms = new Buffer<Atom>(Math.Min(word.Length, Lexicon.MaxWord) + 1);
        Atomizer.Split(word, atoms, most: Lexicon.MaxWord + 1);
        return Lexicon.FindWord(atoms.Span);
    }
}
