using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Cascade.Roles;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Context;

/// <summary>Puts names from the lists in place of a sentence's own, so that their contexts are learnt.</summary>
internal sealed class NameSwapper(NameOrigins origins, TermIndex termIndex)
{
    private const int Percent = 15;

    /// <summary>One Chinese name in this many is replaced by one that is also a plain word, as 王国 is.</summary>
    private const int HomographEvery = 8;

    private readonly ILookup<Origin, List<ListedName>> lists = origins.Lists.ToLookup(list => list[0].Name.Origin);
    private List<ListedName>? homographs;

    public List<Sample> Swap(List<Sample> samples, int seed) =>
        [.. samples.Select((sample, index) => Swap(sample, PerfectHash.Key(seed, 0) + (ulong)index))];

    private bool IsPlainWord(ListedName name) =>
        termIndex.Find(name.Atoms) is { IsNone: false } word &&
        termIndex.Terms[word] is { Surname: 0 } term &&
        term.PersonCount < term.Count;

    // Null if there is no list to draw from, or the name drawn is one that the dictionary holds as such.
    private ListedName? Draw(Origin origin, ulong seed)
    {
        if (lists[origin].FirstOrDefault() is not { } list)
        {
            return null;
        }

        if (origin == Origin.Chinese && seed % HomographEvery == 0)
        {
            homographs ??= list.FindAll(IsPlainWord);
            return homographs.Count > 0 ? homographs[PerfectHash.Scale(seed, homographs.Count)] : null;
        }

        ListedName name = list[PerfectHash.Scale(seed, list.Count)];
        return termIndex.Find(name.Atoms).IsNone ? name : null;
    }

    private Sample Swap(Sample sample, ulong seed)
    {
        if (!Array.Exists(sample.Words, word => word.Name == WordClass.Person))
        {
            return sample;
        }

        // From the right, so that the positions of the names still to come hold.
        static bool HasList(Name name) => name.Origin is Origin.Chinese or Origin.Foreign or Origin.Japanese;
        foreach (Name name in origins.NamesOf(sample).Where(HasList).Reverse())
        {
            seed = PerfectHash.Hash(seed + 1);
            if (PerfectHash.Scale(seed, 100) < Percent && Draw(name.Origin, PerfectHash.Hash(seed)) is { } other)
            {
                sample = Replace(sample, name, other);
            }
        }

        return sample;
    }

    private static Sample Replace(Sample sample, Name name, ListedName other)
    {
        int growth = other.Atoms.Length - (name.End - name.Start);
        if (sample.Atoms.Length + growth > Sentence.MaxAtoms)
        {
            return sample;
        }

        byte surname = (byte)(name.Origin == Origin.Chinese ? other.Name.Surname : 0);
        int Moved(int position) => position >= name.End ? position + growth : position;
        GoldWord Rewrite(GoldWord word) => word.Start == name.Start
            ? word with { End = Moved(word.End), Word = word.Class, Surname = surname }
            : word with { Start = Moved(word.Start), End = Moved(word.End) };

        return sample with
        {
            Atoms = [.. sample.Atoms[..name.Start], .. other.Atoms, .. sample.Atoms[name.End..]],
            Words = Array.ConvertAll(sample.Words, Rewrite),
            Compounds = Array.ConvertAll(sample.Compounds, c => c with { Start = Moved(c.Start), End = Moved(c.End) }),
        };
    }
}
