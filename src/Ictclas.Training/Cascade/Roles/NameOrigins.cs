using Ictclas.Model.Lexicons;
using Ictclas.Training.Corpora;
using Ictclas.Training.Model.Lexicons;
using Ictclas.Training.Model.Storage;

namespace Ictclas.Training.Cascade.Roles;

/// <summary>
/// A name between two positions, with the atoms in its surname if it is <see cref="Origin.Chinese"/>.
/// </summary>
internal readonly record struct Name(int Start, int End, Origin Origin, int Surname = 0);

/// <summary>An entry of a name list.</summary>
internal sealed record ListedName(Atom[] Atoms, Name Name);

/// <summary>
/// The corpus tags every person nr and every place ns. Naive Bayes over characters tells which layer should learn each.
/// </summary>
internal sealed class NameOrigins
{
    private const string Prefixes = "老小阿";
    private const string Suffixes = "老总氏某工公嫂姐哥叔伯婶妈爷翁董导";
    private const string CommonPlaceSuffixes = "省市县区镇乡村";
    private const int LeastSuffixCount = 4;
    private const int SuffixOdds = 5;

    /// <summary>
    /// No corpus or list has a name like J·K·罗琳, so one foreign name in this many is given initials too.
    /// </summary>
    private const int InitialsEvery = 16;

    private readonly Tally<int> surnames = new(), given = new(), foreign = new(), japanese = new(), places = new();
    private readonly HashSet<int> prefixes, suffixes, placeSuffixes;

    public NameOrigins(TrainingData data, TermIndex termIndex, Alphabet alphabet, List<Sample> samples)
    {
        HashSet<int> CodesOf(string characters) => [.. characters.Select(unit => (int)alphabet.SymbolOf(unit))];

        (prefixes, suffixes, placeSuffixes) = (CodesOf(Prefixes), CodesOf(Suffixes), CodesOf(CommonPlaceSuffixes));
        IEnumerable<List<ListedName>> ByOrigin((NameList Kind, List<ListEntry> Entries) list) => list.Entries
            .Select(entry => Read(entry, list.Kind, data, termIndex))
            .OfType<ListedName>()
            .GroupBy(name => name.Name.Origin)
            .Select(names => names.ToList());

        Lists = [.. data.Names.SelectMany(ByOrigin)];
        foreach (List<ListedName> list in Lists)
        {
            list.ForEach(name => Learn(name.Atoms, name.Name, Math.Min(1, 3000.0 / list.Count)));
        }

        foreach (List<ListedName> list in Lists.Where(list => list[0].Name.Origin == Origin.Foreign))
        {
            list.AddRange([
                .. list.Where((_, i) => i % InitialsEvery == 0)
                    .Select((name, i) => WithInitials(name, 1 + (i % 2), termIndex)),
            ]);
        }
        // The seeds: what the corpus's own cuts, lengths and suffixes leave in no doubt.
        List<(Atom[] Atoms, GoldWord Word)> types =
        [
            .. samples
                .SelectMany(sample => sample.Words.Where(word => word.Name.IsName), (sample, word) => (sample, word))
                .DistinctBy(use => use.word.Word)
                .Select(use => (use.sample.Atoms[use.word.Start..use.word.End], use.word)),
        ];
        foreach ((Atom[] atoms, GoldWord word) in types)
        {
            Origin? origin = word.Surname > 0 ? Origin.Chinese
                : word.Tag == TagId.Person && word.Length > 2 ? Origin.Foreign
                : word.Tag == TagId.Place && word.Length == 3 && placeSuffixes.Contains(atoms[^1].Code) ? Origin.Place
                : null;
            if (origin is not null)
            {
                Learn(atoms, new Name(0, atoms.Length, origin.Value, word.Surname), 1);
            }
        }

        // A suffix ends many long places, and hardly any foreign name.
        int[] endings =
        [
            .. types
                .Where(type => type.Word.Tag == TagId.Place && type.Word.Length > 2)
                .Select(type => type.Atoms[^1].Code),
        ];
        foreach ((int code, int count) in endings.CountBy(code => code))
        {
            if (count >= LeastSuffixCount && (double)count / endings.Length > SuffixOdds * Share(foreign, code))
            {
                placeSuffixes.Add(code);
            }
        }
    }

    /// <summary>Each list's names, apart by origin.</summary>
    public List<List<ListedName>> Lists { get; }

    /// <summary>Whether a person's name looks like a Chinese surname and given name.</summary>
    public bool IsChinese(Atom[] atoms)
    {
        // A listed name is a whole one, which the corpus's uncut names seldom are.
        const double Presumption = 2;
        int[] codes = Array.ConvertAll(atoms, CodeOf);
        double asChinese = Score(surnames, codes[..1]) + Score(given, codes[1..]) + Presumption;
        return codes.Length <= 3 && surnames[codes[0]] >= 1 && asChinese > Score(foreign, codes);
    }

    public bool IsPlaceSuffix(int code) => placeSuffixes.Contains(code);

    /// <summary>
    /// The sample's names. A foreign place with a Chinese suffix gives two: the stem, and then the whole.
    /// </summary>
    public IEnumerable<Name> NamesOf(Sample sample)
    {
        foreach (GoldWord word in sample.Words)
        {
            int[] codes = word.Name.IsName ? Array.ConvertAll(sample.Atoms[word.Start..word.End], CodeOf) : [];
            if (word.Tag == TagId.Person)
            {
                yield return word.Surname > 0
                    ? new Name(word.Start, word.End, Origin.Chinese, word.Surname)
                    : new Name(word.Start, word.End, OfPerson(codes), 1);
            }
            else if (word.Tag == TagId.Place)
            {
                int[] stem = codes.Length > 2 && IsPlaceSuffix(codes[^1]) ? codes[..^1] : codes;
                if (stem.Length > 1 && Score(foreign, stem) > Score(places, stem) + (stem.Length == 2 ? 2 : 0))
                {
                    yield return new Name(word.Start, word.Start + stem.Length, Origin.ForeignPlace);
                }

                yield return new Name(word.Start, word.End, Origin.Place);
            }
        }

        foreach (GoldCompound compound in sample.Compounds)
        {
            Origin origin = compound.Class == WordClass.Place ? Origin.PlaceCompound : Origin.Organization;
            yield return new Name(compound.Start, compound.End, origin);
        }
    }

    private static int CodeOf(Atom atom) => atom.Code;

    // Null for a heading, or anything else that cannot be a name of the list's kind.
    private static ListedName? Read(ListEntry entry, NameList kind, TrainingData data, TermIndex termIndex)
    {
        Atom[] atoms = termIndex.Atomize(entry.Text).ToArray();
        Origin origin = (kind, entry.Tag) switch
        {
            (NameList.Transliterations, _) or (NameList.Persons, "nrf") => Origin.Foreign,
            (NameList.Japanese, _) or (NameList.Persons, "nrj") => Origin.Japanese,
            (NameList.Persons, _) => Origin.Chinese,
            (NameList.Places, _) => Origin.Place,
            _ => Origin.Organization,
        };
        int surname = atoms.Length > 2 && data.DoubleSurnames.Contains(entry.Text[..2]) ? 2 : 1;
        bool Belongs(Atom atom) =>
            atom.Kind == AtomKind.Han || (origin == Origin.Foreign && atom.Code == Symbols.NameDot);

        int longest = origin == Origin.Chinese ? surname + 2 : Lexicon.MaxWord;
        bool fits =
            atoms.Length > 1 && atoms.Length <= longest && atoms.All(atom => atom.Before == Gap.None && Belongs(atom));
        return fits ? new ListedName(atoms, new Name(0, atoms.Length, origin, surname)) : null;
    }

    private static ListedName WithInitials(ListedName listed, int count, TermIndex termIndex)
    {
        Atom[] atoms = [.. termIndex.Atomize(string.Concat(Enumerable.Repeat("A·", count))), .. listed.Atoms];
        return new ListedName(atoms, listed.Name with { End = atoms.Length });
    }
    private static double Share(Tally<int> characters, int code) =>
        (0.97 * characters[code] / (characters.Total + 1)) + (0.03 / 6000);

    private static double Score(Tally<int> characters, IEnumerable<int> codes) =>
        codes.Sum(code => Math.Log(Share(characters, code)));

    private void Learn(Atom[] atoms, Name name, double weight)
    {
        for (int i = 0; i < atoms.Length; i++)
        {
            Tally<int>? characters = name.Origin switch
            {
                Origin.Chinese => i < name.Surname ? surnames : given,
                Origin.Foreign => foreign,
                Origin.Japanese => japanese,
                Origin.Place when i < atoms.Length - 1 => places,
                _ => null,
            };
            characters?.Add(atoms[i].Code, weight);
        }
    }

    private Origin OfPerson(int[] codes)
    {
        const double Never = double.NegativeInfinity;
        bool two = codes.Length == 2;
        bool mayBeJapanese = japanese.Total > 0 && codes.Length < 7 && !codes.Contains(Symbols.NameDot);
        (Origin Origin, double Score)[] readings =
        [
            (Origin.Foreign, Score(foreign, codes)),
            (Origin.Japanese, mayBeJapanese ? Score(japanese, codes) - 2 : Never),
            (Origin.Given, two ? Score(given, codes) - 1 : Never),
            (Origin.Chinese, codes.Length <= 3 ? Score(surnames, codes[..1]) + Score(given, codes[1..]) - 3 : Never),
            (Origin.Prefixed, two && prefixes.Contains(codes[0]) ? Score(surnames, codes[1..]) - 2 : Never),
            (Origin.Pet, two && prefixes.Contains(codes[0]) ? Score(given, codes[1..]) - 2.5 : Never),
            (Origin.Suffixed, two && suffixes.Contains(codes[1]) ? Score(surnames, codes[..1]) - 3 : Never),
        ];
        return codes.Length == 1 ? Origin.Surname : readings.MaxBy(reading => reading.Score).Origin;
    }
}
