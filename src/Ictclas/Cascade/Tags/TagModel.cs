using System.Runtime.InteropServices;
using Ictclas.Model.Lexicons;
using Ictclas.Model.Storage;

namespace Ictclas.Cascade.Tags;

/// <summary>A tag that a word may take, at −ln p(word | tag) less a constant of the word's.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct TagOption(short Tag, short Cost);

/// <summary>The rows of evidence on an unknown word: its class and length, its listed tag, and its two ends.</summary>
internal readonly record struct GuessRows(int Shape, int Listed, int First, int Last);
/// <summary>The part-of-speech HMM, and the guesser for words that the dictionary lacks.</summary>
internal sealed class TagModel(Sections sections, int tags)
{
    public const string OptionSection = "tags.options";
    public const string TransitionSection = "tags.transitions";
    public const string GuessSection = "tags.guesses";

    /// <summary>A guess's stored cost is in units of this many.</summary>
    public const int GuessUnit = 2;

    private const int Lengths = 6;
    private const int Shapes = WordClass.SharedCount * Lengths;

    public readonly FlatArray<TagOption> Options = sections.Get<TagOption>(OptionSection);

    /// <summary>[previous][tag], with one more row and column for the ends of the sentence.</summary>
    public readonly FlatArray<short> Transitions = sections.Get<short>(TransitionSection, (tags + 1) * (tags + 1));

    private readonly FlatArray<sbyte> guesses = sections.Get<sbyte>(GuessSection, GuessRowCount(symbols: 1) * tags);

    public int Count => tags;

    public static int GuessRowCount(int symbols) => Shapes + Listing.Tags + (2 * symbols);

    public static GuessRows GuessRowsOf(WordClass wordClass, int length, int listing, int first, int last) => new(
        Shape: (wordClass * Lengths) + Math.Min(length, Lengths) - 1,
        Listed: Shapes + Listing.Tag(listing),
        First: Shapes + Listing.Tags + (2 * first),
        Last: Shapes + Listing.Tags + (2 * last) + 1);

    /// <summary>The tags that a dictionary word may take; none if it has never been seen as a word.</summary>
    public ReadOnlySpan<TagOption> OptionsOf(in WordEntry entry) => Options.Span.Slice(entry.FirstTag, entry.TagCount);

    /// <summary>
    /// Whether its options are of tags that it has, and it can guess some tag for every shape of word.
    /// </summary>
    public bool IsSound() =>
        Options.Span.ToArray().All(option => (uint)option.Tag < tags) &&
        Enumerable.Range(0, Shapes).All(shape => Row(shape).ContainsAnyExcept(sbyte.MaxValue));

    /// <summary>
    /// Naive Bayes: each tag's cost is the sum of the four rows. Closed classes get <see cref="Cost.Infinite"/>.
    /// </summary>
    public void Guess(GuessRows rows, Span<int> costs)
    {
        ReadOnlySpan<sbyte> shape = Row(rows.Shape), listed = Row(rows.Listed);
        ReadOnlySpan<sbyte> first = Row(rows.First), last = Row(rows.Last);
        for (int tag = 0; tag < shape.Length; tag++)
        {
            int sum = shape[tag] + listed[tag] + first[tag] + last[tag];
            costs[tag] = shape[tag] == sbyte.MaxValue ? Cost.Infinite : GuessUnit * sum;
        }
    }

    /// <summary>p(tag | word), by Bayes's rule, the likeliest first.</summary>
    public IEnumerable<(int Tag, double Share)> SharesOf(WordEntry entry)
    {
        double[] priors = Priors();
        (int Tag, double Joint)[] joints =
        [
            .. OptionsOf(entry).ToArray()
                .Select(option => ((int)option.Tag, priors[option.Tag] * Math.Exp(-Cost.ToNats(option.Cost)))),
        ];
        double total = joints.Sum(tag => tag.Joint);
        return joints.Select(tag => (tag.Tag, Share: tag.Joint / total)).OrderByDescending(tag => tag.Share);
    }

    // The model stores no p(tag), but its transitions settle on it within a few steps.
    private double[] Priors()
    {
        const int Steps = 8;
        int size = tags + 1;
        double[] moves = Array.ConvertAll(Transitions.Span.ToArray(), cost => Math.Exp(-Cost.ToNats(cost)));
        double[] shares = [.. Enumerable.Repeat(1.0 / size, size)];
        for (int step = 0; step < Steps; step++)
        {
            double[] next = new double[size];
            for (int move = 0; move < size * size; move++)
            {
                next[move % size] += shares[move / size] * moves[move];
            }

            shares = next;
        }

        return shares;
    }

    // The rarest characters tell nothing, so a model may leave their rows off. Symbol 0, which no word has, stands in.
    private ReadOnlySpan<sbyte> Row(int row) =>
        guesses.Span.Slice((row + 1) * tags <= guesses.Length ? row * tags : GuessRowCount(symbols: 0) * tags, tags);
}
