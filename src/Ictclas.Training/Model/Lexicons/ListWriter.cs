using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>Writes the evidence lists and the gazetteers' short names into each fold's trie and entries.</summary>
internal sealed class ListWriter
{
    /// <summary>A longer name is nearly always found by its parts, and would take many cells of the trie.</summary>
    private const int LongestName = 6;

    private readonly TermIndex termIndex;
    private readonly KnownNames<string> names;
    private readonly HashSet<string> chinesePersons = [];
    private readonly string[] keys;

    // The values are indexes of keys, counted from 1. Every fold has this shape, with values of its own.
    private readonly TrieNode[] cells;

    /// <param name="data">The lists.</param>
    /// <param name="termIndex">The words.</param>
    /// <param name="symbols">How many the alphabet has.</param>
    /// <param name="isChinesePerson">Whether a person's name is a Chinese surname and given name.</param>
    public ListWriter(TrainingData data, TermIndex termIndex, int symbols, Func<Atom[], bool> isChinesePerson)
    {
        this.termIndex = termIndex;
        var atomsOf = new Dictionary<string, Atom[]>();
        names = new KnownNames<string>(data, text =>
        {
            ReadOnlySpan<Atom> atoms = text.Length is > 1 and <= LongestName ? termIndex.Atomize(text) : [];
            string? key = atoms.Length > 1 ? TermIndex.KeyOf(atoms) : null;
            bool wanted = key is not null && !key.Contains((char)Symbols.NameDot);
            if (wanted && !atomsOf.ContainsKey(key!))
            {
                atomsOf[key!] = atoms.ToArray();
            }

            return (wanted, key ?? "");
        });
        string[] listed = [.. names.Keys.Where(key => KindsOf(key, KnownNames<string>.Whole) != 0)];
        chinesePersons.UnionWith(listed.Where(key => IsPerson(key) && isChinesePerson(atomsOf[key])));
        keys = [.. termIndex.TrieValues.Keys.Union(listed)];
        cells = DoubleArrayBuilder.Build(keys.Select((key, i) => KeyValuePair.Create(key, i + 1)), symbols);
    }

    public void Write(Fold fold, int number)
    {
        int words = termIndex.Count;
        int[] values = Array.ConvertAll(keys, key => ValueOf(key, number));
        if (Array.TrueForAll(values, value => value < words))
        {
            return;
        }

        TrieNode WithValue(TrieNode cell) => new(cell.Label, cell.Base, cell.Value > 0 ? values[cell.Value - 1] : 0);
        fold.Sections.Map(Lexicon.WordTrieSection, fold.Sections.Bytes(Lexicon.TrieSection));
        fold.Sections.Set<TrieNode>(Lexicon.TrieSection, Array.ConvertAll(cells, WithValue));
        for (int id = WordId.First; id < words; id++)
        {
            Term term = termIndex.Terms[id];
            fold.Entries[id].Listing = Listing.With(term.Listing, KindsOf(term.Key, number));
        }

        fold.Publish();
    }

    private bool IsPerson(string key) => (KindsOf(key, KnownNames<string>.Whole) & Gazetted.Person) != 0;

    private int ValueOf(string key, int fold)
    {
        int words = termIndex.Count, value = termIndex.TrieValues.GetValueOrDefault(key, words);
        if (value < words)
        {
            return value;
        }

        int listing = Listing.With(value - words, KindsOf(key, fold));
        return listing > 0 ? words + listing : 0;
    }

    // The trie has no room to tell a labelled name from a listed one.
    private Gazetted KindsOf(string key, int fold)
    {
        Gazetted kinds = names.In(fold, key);
        Gazetted If(Gazetted any, Gazetted then) => (kinds & any) != 0 ? then : 0;
        Gazetted person = chinesePersons.Contains(key) ? Gazetted.ChinesePerson : Gazetted.OtherPerson;
        return If(Gazetted.OtherPerson | Gazetted.LabelledPerson, person) |
            If(Gazetted.Place | Gazetted.LabelledPlace, Gazetted.Place) |
            If(Gazetted.Organization | Gazetted.LabelledOrganization, Gazetted.Organization) |
            If(Gazetted.Brand | Gazetted.TeamOrPlayer, Gazetted.Brand) |
            (kinds & (Gazetted.PlainWord | Gazetted.WellKnown));
    }
}
