using System.Text;
using Ictclas.Cascade.Atoms;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Text;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>A word that some fold's model may know.</summary>
/// <param name="Key">Its symbols, one to a character.</param>
/// <param name="Text">How it was first written.</param>
/// <param name="Kind">The kind of its last atom.</param>
internal sealed record Term(string Key, string Text, AtomKind Kind)
{
    /// <summary>How often the corpus has it, with silver counting for less.</summary>
    public double Count { get; set; }

    /// <summary>The sum of what its uses are worth as proof that it is a word, where 1 is enough.</summary>
    public double Proof { get; set; }

    /// <summary>How often it is a person's name.</summary>
    public int PersonCount { get; set; }

    /// <summary>For a Chinese personal name that is never any other word: the atoms in its surname.</summary>
    public byte Surname { get; set; }

    /// <summary>Whether every fold knows it, even one that never saw it.</summary>
    public bool Always { get; set; }

    /// <summary>The tags that a word list gives it, and the count that the list vouches for.</summary>
    public List<(TagId Tag, double Count)> Given { get; } = [];

    public ushort Listing { get; set; }

    public byte Cluster { get; set; }
}

/// <summary>
/// Numbers the words once, the frequent ones first, so that the models of all folds share ids and one trie.
/// </summary>
internal sealed class TermIndex
{
    /// <summary>
    /// A word that silver has once is often a mistake, and a rare person's name is not worth its bytes.
    /// </summary>
    private const double SilverProof = 0.5;
    private const double SilverPersonProof = 0.25;

    // What a word of a list counts for if the list gives no frequency, and the most if it does.
    private const double GivenCount = 8;
    private const double MostGiven = 1000;

    private readonly Alphabet alphabet;
    private readonly Atomizer atomizer;
    private readonly Buffer<Atom> atoms = new();
    private readonly Dictionary<string, Term> byKey = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> ids;

    public TermIndex(Sections sections, Alphabet alphabet, TrainingData data)
    {
        this.alphabet = alphabet;
        atomizer = new Atomizer(alphabet);
        AddCorpus(data);
        foreach (ListEntry entry in data.Words)
        {
            if (Add(entry.Text, always: true) is Term term)
            {
                term.Surname = 0;
                double count = double.IsNaN(entry.Frequency) ? GivenCount : Math.Min(entry.Frequency, MostGiven);
                term.Given.Add((data.TagOf(entry.Tag ?? "n"), count));
            }
        }

        foreach (char unit in alphabet.Folding.ToArray().Distinct().Where(unit => Characters.IsHan(unit)))
        {
            Add(unit.ToString(), always: true);
        }

        string[] unproven = [.. byKey.Values.Where(term => term.Proof < 1 && !term.Always).Select(term => term.Key)];
        Array.ForEach(unproven, key => byKey.Remove(key));
        static Term ClassToken(int id) => new("", new WordId(id).TokenClass.Name, AtomKind.Han);
        Terms =
        [
            .. Enumerable.Range(0, WordId.First).Select(ClassToken),
            .. byKey.Values.OrderByDescending(term => term.Count).ThenBy(term => term.Key, StringComparer.Ordinal),
        ];
        if (Terms.Length >= 1 << 20)
        {
            throw new IctclasException("the corpus and word lists have more than the limit of a million words");
        }

        ids = Terms
            .Index()
            .Skip(WordId.First)
            .ToDictionary(term => term.Item.Key, term => term.Index, StringComparer.Ordinal);
        Dictionary<string, int> words = WithStandIns(ids), all = WithStandIns(ListEvidence(data.Evidence));
        foreach ((string key, int id) in words)
        {
            all[key] = id;
        }

        // Until the lists are written in, the words alone serve.
        TrieValues = all;
        sections.Set<TrieNode>(Lexicon.TrieSection, DoubleArrayBuilder.Build(words, alphabet.Count));

        string spellings = string.Join('\n', Terms.Select(term => term.Text));
        sections.Set<byte>(Lexicon.TextSection, Encoding.UTF8.GetBytes(spellings));
    }

    /// <summary>By word id.</summary>
    public Term[] Terms { get; }

    public int Count => Terms.Length;

    /// <summary>The trie's value for each word and for each string of the evidence lists, by key.</summary>
    public Dictionary<string, int> TrieValues { get; }

    public static double ProofOf(Tier tier, TagId tag) => tier switch
    {
        Tier.Gold => 1,
        Tier.Labels => tag == TagId.Person ? SilverProof : 1,
        _ => tag == TagId.Person ? SilverPersonProof : SilverProof,
    };
    /// <summary>Valid until the next call.</summary>
    public ReadOnlySpan<Atom> Atomize(string text)
    {
        atoms.Clear();
        atomizer.Split(text, atoms);
        return atoms.Span;
    }

    /// <summary>The word's id, or none.</summary>
    public WordId Find(ReadOnlySpan<Atom> word) => new(KeyOf(word) is string key ? ids.GetValueOrDefault(key) : 0);

    /// <summary>Null for what no trie should hold: numbers in digits, foreign words, and any unknown atom.</summary>
    public static string? KeyOf(ReadOnlySpan<Atom> word)
    {
        Span<char> key = stackalloc char[Lexicon.MaxWord];
        bool chinese = false;
        for (int i = 0; i < word.Length; i++)
        {
            bool isWordy = word[i].Kind is AtomKind.Han or AtomKind.Punctuation or AtomKind.Letters;
            if (i == key.Length || !isWordy || word[i].Symbol == 0 || word[i].Before != Gap.None)
            {
                return null;
            }

            key[i] = (char)(word is [{ Kind: AtomKind.Han, Symbol: > 0 } alone] ? alone.Code : word[i].Symbol);
            chinese |= word[i].Kind == AtomKind.Han;
        }

        return chinese || word is [{ Kind: AtomKind.Punctuation }] ? new string(key[..word.Length]) : null;
    }

    private void AddCorpus(TrainingData data)
    {
        var plain = new HashSet<string>(StringComparer.Ordinal);
        foreach (GoldLine line in data.Corpus)
        {
            foreach ((Tagged word, int surname) in line.WholeNames(data.DoubleSurnames))
            {
                if (Add(line.TextOf(word)) is not Term term)
                {
                    continue;
                }

                term.Count += Sample.WeightOf(line.Tier);
                term.Proof += ProofOf(line.Tier, data.TagOf(word.Tag));
                term.PersonCount += data.TagOf(word.Tag) == TagId.Person ? 1 : 0;
                if (surname == 0 && data.TagOf(word.Tag) != TagId.Person)
                {
                    plain.Add(term.Key);
                }
                else if (surname > 0)
                {
                    term.Surname = (byte)Atomize(line.Text.Substring(word.Start, surname)).Length;
                }
            }
        }

        // 高峰 stays a plain word, and the person layer tells when it is a name.
        foreach (string key in plain)
        {
            byKey[key].Surname = 0;
        }

        foreach (string surname in data.DoubleSurnames)
        {
            if (Add(surname, always: true) is { Proof: < 1 } term)
            {
                term.Given.Add((TagId.Person, 1));
            }
        }
    }

    // Adds the keys that spell the same words with a stand-in, at one place or at all. A word of its own has priority.
    private Dictionary<string, int> WithStandIns(Dictionary<string, int> keys)
    {
        var all = new Dictionary<string, int>(keys, StringComparer.Ordinal);
        foreach (StandIn standIn in alphabet.StandIns)
        {
            char variant = (char)alphabet.SymbolOf(standIn.Variant);
            char standard = (char)alphabet.SymbolOf(standIn.Standard);
            int shortest = alphabet.IsDistinct(standIn.Variant) ? 1 : 2;
            if (variant == 0)
            {
                continue;
            }

            foreach ((string key, int value) in keys)
            {
                int first = key.Length < shortest ? -1 : key.IndexOf(standard);
                for (int i = first; i >= 0; i = key.IndexOf(standard, i + 1))
                {
                    all.TryAdd(key[..i] + variant + key[(i + 1)..], value);
                    all.TryAdd(key.Replace(standard, variant), value);
                }
            }
        }

        return all;
    }

    private Term? Add(string text, bool always = false)
    {
        ReadOnlySpan<Atom> word = Atomize(text);
        if (KeyOf(word) is not string key)
        {
            return null;
        }

        Term term = byKey.TryGetValue(key, out Term? known) ? known : byKey[key] = new Term(key, text, word[^1].Kind);
        term.Always |= always;
        return term;
    }

    // Marks the terms that the evidence lists hold, and returns the trie values of the lists' other strings.
    private Dictionary<string, int> ListEvidence(List<ListEntry> evidence)
    {
        List<string?> tags =
            [.. evidence.CountBy(entry => entry.Tag ?? "").OrderByDescending(tag => tag.Value).Select(tag => tag.Key)];
        var others = new Dictionary<string, int>(StringComparer.Ordinal);
        foreach (ListEntry entry in evidence.OrderBy(entry => entry.Frequency))
        {
            if (KeyOf(Atomize(entry.Text)) is not string key)
            {
                continue;
            }

            int band = entry.Frequency switch
            {
                >= 2000 => 7,
                >= 300 => 6,
                >= 60 => 5,
                >= 15 => 4,
                >= 4 => 3,
                >= 3 => 2,
                _ => 1,
            };
            ushort listing = Listing.Of(band, Math.Min(tags.IndexOf(entry.Tag ?? "") + 1, Listing.Tags - 1));
            if (byKey.TryGetValue(key, out Term? term))
            {
                term.Listing = listing;
            }
            else if (key.Length > 1)
            {
                others[key] = Count + listing;
            }
        }

        return others;
    }
}
