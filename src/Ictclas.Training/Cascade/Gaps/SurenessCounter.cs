using System.Runtime.InteropServices;
using Ictclas.Cascade.Entities;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Gaps;

/// <summary>
/// Counts what the tagger and the last pass decide of each word, to find where they need not be asked.
/// </summary>
internal sealed class SurenessCounter(ModelTables model)
{
    /// <summary>
    /// A decision is sure if the others have at most this share, with <see cref="Caution"/> added to them.
    /// </summary>
    private const double MostDoubt = 0.01;
    private const double Caution = 0.1;

    /// <summary>Between given neighbours, a word counts as if it had so many more uses of its usual kinds.</summary>
    private const double Smoothing = 0.5;

    /// <summary>
    /// The same share for the last pass, which changes names seldom enough for each change to matter.
    /// </summary>
    private const double MostChanges = 0.002;

    private readonly Dictionary<ulong, Votes> between = [];
    private readonly Tally<(int Word, TagId Tag)> tags = new();
    private readonly int[] uses = new int[model.Lexicon.Count];
    private readonly HashSet<int> openers = [];
    private readonly int[] openings = new int[model.Lexicon.Count];
    private readonly int[] changes = new int[model.Lexicon.Count];

    public void Note(Workspace work)
    {
        for (int i = 0; i < work.Path.Count; i++)
        {
            (WordId word, TagId tag) = (work.EdgeOf(i).Word, work.Tagger.Tags[i]);
            uses[word]++;
            if (model.Lexicon.Entries[word].TagCount > 1)
            {
                tags.Add((word, tag));
                ulong key = work.Tagger.Features.KeyOfNeighbours(i);
                ref Votes votes = ref CollectionsMarshal.GetValueRefOrAddDefault(between, key, out bool known);
                votes = known ? votes : new Votes(word, tag);
                votes = votes with { For = votes.For + (tag == votes.Tag ? 1 : 0), All = votes.All + 1 };
            }
        }

        foreach (int index in work.Path.Words)
        {
            if (work.Lattice[index] is { IsRough: false } edge &&
                work.Lattice.FindRough(edge.Start, edge.End) is int rough and >= 0)
            {
                openings[work.Lattice[rough].Word]++;
            }
        }

        foreach (Bracket bracket in work.Path.Brackets)
        {
            openings[work.EdgeOf(bracket.End - 1).Word]++;
        }

        foreach (Decision change in work.LastPass.ChangedWords)
        {
            changes[work.EdgeOf(change.Span.First).Word]++;
        }
    }

    /// <summary>Notes the first word of each listed organization of several.</summary>
    public void NoteOrganizations(Workspace work)
    {
        foreach (ListMatch name in work.Lattice.Listed.All)
        {
            // A single character opens too much else.
            int first = work.Lattice.EdgeAfter(name.Start).Length;
            if (name.Kinds.HasFlag(Gazetted.Organization) && first > 1 && name.Length > first + 1)
            {
                openers.Add(work.Lattice.WordAfter(name.Start));
            }
        }
    }

    public void Write(Sections sections)
    {
        WordEntry[] entries = model.Lexicon.Entries.Span.ToArray();
        for (int word = WordClass.Number; word < entries.Length; word++)
        {
            bool hasSureTag = word >= WordId.First && DoubtOf(word, entries[word].MainTag.Tag) <= MostDoubt;
            bool hasSureName = changes[word] + Caution <= MostChanges * uses[word];
            bool hasSureGate = openings[word] + Caution <= MostChanges * uses[word];
            entries[word].Sure = (hasSureTag ? Sureness.OfTag : 0) |
                (hasSureName ? Sureness.OfName : 0) |
                (hasSureGate ? Sureness.OfGate : 0) |
                (openers.Contains(word) ? Sureness.OpensOrganization : 0);
        }

        IEnumerable<(ulong, int)> sure =
            from context in between
            let votes = context.Value
            let against = votes.All - votes.For + (Smoothing * DoubtOf(votes.Word, votes.Tag))
            where !entries[votes.Word].Sure.HasFlag(Sureness.OfTag) && against <= MostDoubt * votes.All
            select (context.Key, votes.Tag + 1);
        HashTableBuilder.SetScalars(sections, SureTags.Section, sure);
        sections.Set<WordEntry>(Lexicon.EntrySection, entries);
    }

    private double DoubtOf(int word, TagId tag) => (uses[word] - tags[(word, tag)] + Caution) / uses[word];

    /// <summary>
    /// How often a word between some neighbours got the tag that it got first. If any is sure, that one is.
    /// </summary>
    private readonly record struct Votes(WordId Word, TagId Tag, int For = 0, int All = 0);
}
