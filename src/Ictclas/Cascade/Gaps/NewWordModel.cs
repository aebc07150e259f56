using System.Runtime.CompilerServices;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Gaps;

/// <summary>What a new word may be. The numbers are part of the model format.</summary>
internal enum NewWordKind
{
    Plain,

    /// <summary>A person with a surname, after which <see cref="Granularity.Fine"/> cuts.</summary>
    ChinesePerson,
    OtherPerson,
    Place,
    Number,
    Time,
}

/// <summary>
/// Tells what a word is that the first pass has cut alone and the dictionary lacks, as the cascade would.
/// </summary>
internal sealed class NewWordModel(Sections sections)
{
    public const string Section = "first-pass.new-words";
    public const int Kinds = (int)NewWordKind.Time + 1;

    /// <summary>Only a surname of two characters makes a Chinese name so long.</summary>
    private const int LongestChineseName = 4;

    private readonly HashTable<Slot> weights = new(sections, Section);

    /// <summary>The features of a word. Their order is part of the model format.</summary>
    public static Keys KeysOf(Sentence sentence, int start, int end, int listing)
    {
        int length = Math.Min(end - start, LongestChineseName + 1);
        (int first, int second, int last) =
            (sentence.CodeAt(start), sentence.CodeAt(start + 1), sentence.CodeAt(end - 1));
        Keys keys = default;
        int count = 0;
        void Add(int a, int b = 0) => keys[count] = PerfectHash.Key(count++, a, b);

        Add(length, (int)Listing.Kinds(listing));
        Add(Listing.Tag(listing));
        Add(first);
        Add(first, length);
        Add(second, length);
        Add(last);
        Add(last, length);
        Add(first, second);
        Add(sentence.CodeAt(start - 1));
        Add(sentence.CodeAt(end));
        return keys;
    }

    public Proposal Guess(Sentence sentence, TrieMatch word, Lexicon lexicon)
    {
        var guess =
            new Proposal(Source.FirstPass, word.Start, word.End, Lexicon.ClassOf(sentence[word.Start].Kind), Cost: 0);
        int length = word.End - word.Start;
        return length == 1 ? guess : KindOf(sentence, word, lexicon) switch
        {
            NewWordKind.ChinesePerson when length <= LongestChineseName =>
                guess with { Class = WordClass.Person, Surname = length == LongestChineseName ? 2 : 1 },
            NewWordKind.ChinesePerson or NewWordKind.OtherPerson => guess with { Class = WordClass.Person },
            NewWordKind.Place => guess with { Class = WordClass.Place },
            NewWordKind.Number => guess with { Class = WordClass.Number },
            NewWordKind.Time => guess with { Class = WordClass.Time },
            _ => guess with { Class = WordClass.Other },
        };
    }

    private NewWordKind KindOf(Sentence sentence, TrieMatch word, Lexicon lexicon)
    {
        Span<int> odds = stackalloc int[Kinds];
        foreach (ulong key in KeysOf(sentence, word.Start, word.End, lexicon.ListingOf(word.Value)))
        {
            ref readonly Slot slot = ref weights.Probe(key, out ushort fingerprint);
            int found = PerfectHash.Mask(slot.Fingerprint, fingerprint);
            for (int kind = 0; kind < Kinds; kind++)
            {
                odds[kind] += slot.Odds[kind] & found;
            }
        }

        int best = 0;
        for (int kind = 1; kind < Kinds; kind++)
        {
            best = odds[kind] > odds[best] ? kind : best;
        }

        return (NewWordKind)best;
    }

    [InlineArray(10)]
    public struct Keys
    {
        private ulong first;
    }

    [InlineArray(Kinds)]
    public struct KindOdds
    {
        private sbyte first;
    }

    /// <summary>The layout is part of the model format.</summary>
    public struct Slot(KindOdds odds)
    {
        public KindOdds Odds = odds;

        public ushort Fingerprint { get; }
    }
}
