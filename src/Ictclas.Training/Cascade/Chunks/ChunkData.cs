using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Lattices;
using Ictclas.Cascade.Steps;
using Ictclas.Model.Lexicons;
using Ictclas.Training.Model.Lexicons;

namespace Ictclas.Training.Cascade.Chunks;

/// <summary>A sentence as a range of word atoms.</summary>
internal readonly record struct ChunkSentence(int First, int Count, int Fold);

/// <summary>
/// Zhou's two-fold training data: each half of the corpus in the word atoms of the other half's dictionary.
/// </summary>
internal sealed class ChunkData
{
    /// <summary>
    /// The pattern, the word, then each of four views of a pair, from its right atom and from its left.
    /// </summary>
    public const int Templates = 2 + (2 * ChunkContexts.PairViews);

    public const int NoContext = -1;
    public const int PatternTemplate = 0;
    public const int WordTemplate = 1;

    private readonly Dictionary<(int Template, ulong Key), int> ids = [];

    public ChunkData(List<Sample> samples, Func<Sample, Fold> otherHalf)
    {
        var work = new Workspace();
        foreach (Sample sample in samples)
        {
            work.Sentence.Load(sample.Atoms);
            Add(sample, otherHalf(sample), otherHalf(sample).RoughCut(work));
        }

        // A context that was met once can correct no error but its own. The others are numbered anew, densely.
        int[] numbers = new int[Contexts.Count];
        List<(int Template, ulong Key, int Count)> all = Contexts;
        Contexts = [];
        for (int id = 0; id < all.Count; id++)
        {
            numbers[id] = all[id].Count > 1 ? Contexts.Count : NoContext;
            if (numbers[id] != NoContext)
            {
                Contexts.Add(all[id]);
            }
        }

        Features = Features.ConvertAll(id => numbers[id]);
        ids.Clear();
        ids.TrimExcess();
    }

    public List<ChunkSentence> Sentences { get; } = [];

    public List<(int Template, ulong Key, int Count)> Contexts { get; } = [];

    /// <summary>For each word atom, its context under each template.</summary>
    public List<int> Features { get; } = [];

    public List<byte> States { get; } = [];

    public static int TemplateOf(int view, bool ofLeft) => 2 + (2 * view) + (ofLeft ? 1 : 0);

    /// <summary>The context that is the formation patterns of a word atom and the one before.</summary>
    public int PatternPair(int atom) => Features[(atom * Templates) + TemplateOf(0, ofLeft: false)];

    private void Add(Sample sample, Fold fold, List<Edge> tokens)
    {
        Sentences.Add(new ChunkSentence(States.Count, tokens.Count, sample.Fold));
        WordId[] words = [WordClass.Begin, .. tokens.Select(token => token.Word), WordClass.End];
        WordAtom[] atoms = Array.ConvertAll(words, word => new WordAtom(word, fold.Entries[word].Formation));
        for (int i = 1; i <= tokens.Count; i++)
        {
            AddContext(PatternTemplate, (ulong)atoms[i].Formation);
            AddContext(WordTemplate, (ulong)atoms[i].Word.Value);
            for (int view = 0; view < ChunkContexts.PairViews; view++)
            {
                AddContext(TemplateOf(view, ofLeft: false), ChunkContexts.Pair(view, atoms[i - 1], atoms[i]));
                AddContext(TemplateOf(view, ofLeft: true), ChunkContexts.Pair(view, atoms[i], atoms[i + 1]));
            }
        }

        // Word atoms that overlap a word without making it up are left alone: no chunk could put them right.
        for (int first = 0, last; first < tokens.Count; first = last + 1)
        {
            GoldWord word = Array.Find(sample.Words, gold => gold.Start == tokens[first].Start);
            last = Math.Max(first, word.Length > 0 ? tokens.FindIndex(first, token => token.End == word.End) : first);
            bool mixed = tokens[first..(last + 1)].Exists(token => sample.Atoms[token.Start].Kind != AtomKind.Han);
            for (int i = first; i <= last; i++)
            {
                int boundary = first == last ? ChunkState.Whole
                    : i == first ? ChunkState.Begin
                    : i == last ? ChunkState.End
                    : ChunkState.Middle;
                States.Add((byte)(boundary + (mixed ? ChunkState.Mixed : 0)));
            }
        }
    }

    private void AddContext(int template, ulong key)
    {
        if (ids.TryAdd((template, key), Contexts.Count))
        {
            Contexts.Add((template, key, 0));
        }

        int id = ids[(template, key)];
        Contexts[id] = (template, key, Contexts[id].Count + 1);
        Features.Add(id);
    }
}
