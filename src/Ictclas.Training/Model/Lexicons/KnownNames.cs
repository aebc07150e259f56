using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;
using Ictclas.Training.Corpora;
using Ictclas.Training.Corpora.Labels;

namespace Ictclas.Training.Model.Lexicons;

/// <summary>
/// What the gazetteers and the labels say of each string, as each fold may know it. A fold knows a labelled name only
/// from the other folds, and a part of the gazetteers is hidden from it, so that unlisted names are learnt too.
/// </summary>
/// <typeparam name="TKey">What stands for a string.</typeparam>
internal sealed class KnownNames<TKey>
    where TKey : notnull
{
    /// <summary>In place of a fold's number: the finished model, from which nothing is hidden.</summary>
    public const int Whole = TrainingData.Folds;

    private const int HiddenPercent = 10;

    private readonly Dictionary<TKey, Facts> known = [];

    /// <param name="data">The lists and the labels.</param>
    /// <param name="keyOf">False for a string that is not wanted.</param>
    public KnownNames(TrainingData data, Func<string, (bool Wanted, TKey Key)> keyOf)
    {
        foreach ((int list, List<GazetteerEntry> entries) in data.Gazetteers.Index())
        {
            foreach (GazetteerEntry entry in entries.SelectMany(Gazetteer.WithShortForms))
            {
                Of(keyOf(entry.Text))?.List(entry.Kinds, list);
            }
        }

        foreach (ListEntry word in data.PlainWords)
        {
            Of(keyOf(word.Text))?.List(Gazetted.PlainWord, list: -1);
        }

        foreach (GoldLine line in data.Corpus.Concat(data.Partial).Where(line => line.Tier != Tier.Gold))
        {
            // The dictionary tells of the names that have a name's tag.
            foreach (Tagged name in line.Compounds.Where(name => !line.IsSilver || line.IsLone(name)))
            {
                Of(keyOf(line.TextOf(name)))?.Label(TagSet.NameClassOf(name.Tag), line.Fold);
            }
        }
    }

    public IEnumerable<TKey> Keys => known.Keys;

    public Gazetted In(int fold, TKey key) => known.TryGetValue(key, out Facts? facts) ? facts.In(fold) : 0;

    private Facts? Of((bool Wanted, TKey Key) text) => text.Wanted
        ? CollectionsMarshal.GetValueRefOrAddDefault(known, text.Key, out _) ??= new Facts(known.Count)
        : null;

    private sealed class Facts(int number)
    {
        private Gazetted listed;
        private int firstList = -1;

        // A bit for each fold that labels it so.
        private int asPerson;
        private int asPlace;
        private int asOrganization;

        public void List(Gazetted kinds, int list)
        {
            bool isName = (kinds & Gazetted.Name) != 0;
            firstList = isName && firstList < 0 ? list : firstList;
            listed |= kinds | (isName && list != firstList ? Gazetted.WellKnown : 0);
        }

        public void Label(WordClass name, int fold)
        {
            asPerson |= name == WordClass.Person ? 1 << fold : 0;
            asPlace |= name == WordClass.Place ? 1 << fold : 0;
            asOrganization |= name == WordClass.Organization ? 1 << fold : 0;
        }

        public Gazetted In(int fold)
        {
            Gazetted Labelled(int folds, Gazetted kind) => (folds & ~(1 << fold)) != 0 ? kind : 0;
            int draw = PerfectHash.Scale(PerfectHash.Hash(PerfectHash.Key(fold, 0) + (ulong)number), 100);
            bool isHidden = fold != Whole && draw < HiddenPercent;
            return (isHidden ? listed & Gazetted.PlainWord : listed) | Labelled(asPerson, Gazetted.LabelledPerson) |
                Labelled(asPlace, Gazetted.LabelledPlace) | Labelled(asOrganization, Gazetted.LabelledOrganization);
        }
    }
}
