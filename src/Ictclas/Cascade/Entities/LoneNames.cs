using System.Runtime.InteropServices;
using Ictclas.Cascade.Features;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Entities;

/// <summary>A word of the path, and the class of name that it is by itself.</summary>
internal readonly record struct LoneName(int Word, WordClass Class);

/// <summary>A feature's cost for each kind of lone name. The layout is part of the model format.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct LoneNameSlot(sbyte Place, sbyte Organization, ushort Fingerprint);

/// <summary>The stored weights of <see cref="LoneNames"/>.</summary>
internal sealed class LoneNameModel(Sections sections, TemplateSet<LoneTemplate> templates)
{
    public const string Section = "context.lone-names";

    public readonly HashTable<LoneNameSlot> Table = new(sections, Section);

    public TemplateSet<LoneTemplate> Templates => templates;
}

/// <summary>
/// What a model of format 2 has in place of the <see cref="LastPass"/>. It tells when a brand, an abbreviation or a
/// Latin word names a place or an organization. Each kind has a cost, and the cheaper wins if it is below 0.
/// </summary>
internal sealed class LoneNames(Lattice lattice, WordPath path)
{
    private const int LongestLength = 5;

    private readonly Buffer<LoneName> found = new();
    private readonly Buffer<ulong> keys = new();

    /// <summary>In order.</summary>
    public ReadOnlySpan<LoneName> Found => found.Span;

    public static bool MayName(int tag) => tag == TagId.ProperNoun || tag == TagId.Abbreviation || tag == TagId.Foreign;

    /// <summary>Starts a sentence.</summary>
    public void Forget() => found.Clear();

    /// <summary>Finds the lone names of the tagged path, of the kinds whose layers are on.</summary>
    public void Find(LoneNameModel model, ReadOnlySpan<TagId> tags, ReadOnlySpan<WordEntry> entries, Layers layers)
    {
        for (int i = 0; i < tags.Length; i++)
        {
            if (!MayName(tags[i]) || path.IsInCompound(i))
            {
                continue;
            }

            keys.Clear();
            Extract(new FeatureWriter<LoneTemplate, KeySink>(new KeySink(keys), model.Templates), i, tags, entries);
            int place = 0, organization = 0;
            foreach (ulong key in keys.Span)
            {
                LoneNameSlot slot = model.Table.Probe(key, out ushort fingerprint);
                int mask = PerfectHash.Mask(slot.Fingerprint, fingerprint);
                place += slot.Place & mask;
                organization += slot.Organization & mask;
            }

            (WordClass name, Layers layer) = place < organization
                ? (WordClass.Place, Layers.Place)
                : (WordClass.Organization, Layers.Organization);
            if (Math.Min(place, organization) < 0 && (layers & layer) != 0)
            {
                found.Add() = new LoneName(i, name);
            }
        }
    }

    private void Extract<TSink>(
        FeatureWriter<LoneTemplate, TSink> features,
        int index,
        ReadOnlySpan<TagId> tags,
        ReadOnlySpan<WordEntry> entries)
        where TSink : struct, IFeatureSink
    {
        Sentence sentence = lattice.Sentence;
        ref readonly Edge edge = ref lattice[path.Words[index]];
        bool opens = index == 0, closes = index == path.Count - 1;
        WordId left = opens ? WordClass.Begin : lattice[path.Words[index - 1]].Word;
        WordId right = closes ? WordClass.End : lattice[path.Words[index + 1]].Word;
        TagId leftTag = opens ? TagId.Punctuation : tags[index - 1];
        TagId rightTag = closes ? TagId.Punctuation : tags[index + 1];
        TagId tag = tags[index];
        ulong spelling = SpellingOf(edge);
        features.Add(LoneTemplate.TagAndLength, Math.Min(edge.Length, LongestLength), tag);
        features.AddKey(LoneTemplate.Spelling, spelling);
        features.Add(LoneTemplate.FirstCharacter, sentence.CodeAt(edge.Start), tag);
        features.Add(LoneTemplate.LastCharacter, sentence.CodeAt(edge.End - 1), tag);
        features.Add(LoneTemplate.LeftWord, left);
        features.Add(LoneTemplate.RightWord, right);
        features.Add(LoneTemplate.LeftCluster, entries[left].Cluster, tag);
        features.Add(LoneTemplate.RightCluster, entries[right].Cluster, tag);
        features.Add(LoneTemplate.Cluster, entries[edge.Word].Cluster, tag);
        features.Add(LoneTemplate.TagsAround, leftTag, rightTag);
        features.Add(LoneTemplate.ListedTag, Listing.Tag(lattice.Listed.Of(edge.Start, edge.End)), tag);
        features.AddKey(LoneTemplate.SpellingAndRightTag, PerfectHash.Append(spelling, ushort.MaxValue + rightTag));
    }

    // By symbols rather than codes, since a Latin name that training met has a symbol of its own.
    private ulong SpellingOf(in Edge edge)
    {
        ulong key = 0;
        foreach (ushort symbol in lattice.Sentence.TrieSymbols[edge.Start..edge.End])
        {
            key = PerfectHash.Append(key, symbol);
        }

        return key;
    }
}
