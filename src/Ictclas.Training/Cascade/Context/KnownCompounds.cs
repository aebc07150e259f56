using System.Numerics;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Lattices;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Context;

/// <summary>
/// How often each fold of the corpus brackets a string, and how often it has the same string unbracketed.
/// </summary>
internal sealed class KnownCompounds
{
    private const int MaxWords = 12;

    private readonly Dictionary<ulong, (int Bracketed, int Seen)[]> counts = [];

    public KnownCompounds(List<Sample> samples)
    {
        var sentence = new Sentence();
        foreach (Sample sample in samples)
        {
            sentence.Load(sample.Atoms);
            foreach (GoldCompound compound in sample.Compounds)
            {
                ulong key = CompoundFeatures.KeyOf(sentence, compound.Start, compound.End, compound.Class);
                counts.TryAdd(key, new (int, int)[Sample.Folds]);
                counts[key][sample.Fold].Bracketed++;
            }
        }

        foreach (Sample sample in samples)
        {
            sentence.Load(sample.Atoms);
            CountOccurrences(sample, sentence);
        }
    }

    public IEnumerable<ulong> Keys => counts.Keys;

    /// <summary>Both counts as bands, as a model would store them that had not seen one fold.</summary>
    public int Bands(ulong key, int without = -1)
    {
        int bracketed = 0, seen = 0;
        (int Bracketed, int Seen)[] folds = counts.GetValueOrDefault(key, []);
        for (int fold = 0; fold < folds.Length; fold++)
        {
            bracketed += fold == without ? 0 : folds[fold].Bracketed;
            seen += fold == without ? 0 : folds[fold].Seen;
        }

        static int Band(int count) => count <= 0 ? 0 : Math.Min(BitOperations.Log2((uint)count) + 1, 5);

        return bracketed == 0 ? 0 : (Band(bracketed) * 16) + Band(seen - bracketed);
    }

    private void CountOccurrences(Sample sample, Sentence sentence)
    {
        for (int first = 0; first < sample.Words.Length; first++)
        {
            for (int last = first + 1; last < Math.Min(sample.Words.Length, first + MaxWords); last++)
            {
                (int start, int end) = (sample.Words[first].Start, sample.Words[last].End);
                foreach (WordClass name in (ReadOnlySpan<WordClass>)[WordClass.Place, WordClass.Organization])
                {
                    if (counts.GetValueOrDefault(CompoundFeatures.KeyOf(sentence, start, end, name)) is { } folds)
                    {
                        folds[sample.Fold].Seen++;
                    }
                }
            }
        }
    }
}
