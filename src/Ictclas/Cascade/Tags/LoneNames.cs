using System.Runtime.InteropServices;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>
/// Tells when a brand, an abbreviation or a Latin word names a place or an organization: the 苹果 of 苹果宣布, the 美 of
/// 中美. Each kind has a cost, and the cheaper wins if it is below 0.
/// </summary>
internal sealed class LoneNames(Sections sections)
{
    public const string Section = "context.lone-names";
    public const int Features = 12;

    private const int LongestLength = 5;

    private readonly HashTable<Slot> table = new(sections, Section);

    public static bool MayName(int tag) => tag is TagSet.ProperNoun or TagSet.Abbreviation or TagSet.Foreign;

    /// <summary>Writes the key of each <see cref="LoneTemplate"/> for a word of a tagged path.</summary>
    public static void Extract(
        int index,
        WordPath path,
        Lattice lattice,
        ReadOnlySpan<WordEntry> entries,
        Span<ulong> keys)
    {
        Sentence sentence = lattice.Sentence;
        ref Edge edge = ref lattice.Edges[path.Words[index]];
        bool opens = index == 0, closes = index == path.Words.Count - 1;
        int left = opens ? WordClass.Begin : lattice.Edges[path.Words[index - 1]].Word;
        int right = closes ? WordClass.End : lattice.Edges[path.Words[index + 1]].Word;
        int leftTag = opens ? TagSet.Punctuation : path.Tags[index - 1];
        int rightTag = closes ? TagSet.Punctuation : path.Tags[index + 1];
        int tag = path.Tags[index], length = Math.Min(edge.Length, LongestLength);
        ulong spelling = SpellingOf(sentence, edge);

        Set(keys, LoneTemplate.TagAndLength, length, tag);
        Set(keys, LoneTemplate.FirstCharacter, sentence.CodeAt(edge.Start), tag);
        Set(keys, LoneTemplate.LastCharacter, sentence.CodeAt(edge.End - 1), tag);
        Set(keys, LoneTemplate.LeftWord, left);
        Set(keys, LoneTemplate.RightWord, right);
        Set(keys, LoneTemplate.LeftCluster, entries[left].Cluster, tag);
        Set(keys, LoneTemplate.RightCluster, entries[right].Cluster, tag);
        Set(keys, LoneTemplate.Cluster, entries[edge.Word].Cluster, tag);
        Set(keys, LoneTemplate.TagsAround, leftTag, rightTag);
        Set(keys, LoneTemplate.ListedTag, Listing.Tag(lattice.ListingOf(edge.Start, edge.End)), tag);
        keys[(int)LoneTemplate.Spelling] = spelling;
        keys[(int)LoneTemplate.SpellingAndRightTag] = PerfectHash.Append(spelling, ushort.MaxValue + rightTag);
    }

    /// <summary>Lists in the path its lone names, of the kinds whose layers are on.</summary>
    public void Mark(WordPath path, Lattice lattice, ReadOnlySpan<WordEntry> entries, Layers layers)
    {
        Span<ulong> keys = stackalloc ulong[Features];
        for (int i = 0; i < path.Words.Count; i++)
        {
            if (!MayName(path.Tags[i]) || IsInCompound(path, i))
            {
                continue;
            }

            Extract(i, path, lattice, entries, keys);
            int place = 0, organization = 0;
            foreach (ulong key in keys)
            {
                Slot slot = table.Probe(key, out ushort fingerprint);
                int found = PerfectHash.Mask(slot.Fingerprint, fingerprint);
                place += slot.Place & found;
                organization += slot.Organization & found;
            }

            (ushort name, Layers layer) = place < organization
                ? (WordClass.Place, Layers.Place)
                : (WordClass.Organization, Layers.Organization);
            if (Math.Min(place, organization) < 0 && (layers & layer) != 0)
            {
                path.LoneNames.Add() = new LoneName(i, name);
            }
        }
    }

    private static bool IsInCompound(WordPath path, int index)
    {
        foreach (Bracket bracket in path.Brackets.Span)
        {
            if (index >= bracket.First && index < bracket.First + bracket.Count)
            {
                return true;
            }
        }

        return false;
    }

    // By symbols rather than codes, since a Latin name that training met has a symbol of its own.
    private static ulong SpellingOf(Sentence sentence, in Edge edge)
    {
        ulong key = 0;
        foreach (ushort symbol in sentence.Symbols.AsSpan(edge.Start..edge.End))
        {
            key = PerfectHash.Append(key, symbol);
        }

        return key;
    }

    private static void Set(Span<ulong> keys, LoneTemplate template, int first, int second = 0) =>
        keys[(int)template] = PerfectHash.Key((int)template, first, second);

    /// <summary>A feature's cost for each kind. The layout is part of the model format.</summary>
    [StructLayout(LayoutKind.Sequential, Pack = 1)]
    public readonly record struct Slot(sbyte Place, sbyte Organization, ushort Fingerprint);
}
