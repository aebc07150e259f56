using System.Diagnostics.CodeAnalysis;
using Ictclas.Cascade;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Schemes;
using Ictclas.Cascade.Steps;
using Ictclas.Tasks;
using Ictclas.Tasks.Discovery;
using Ictclas.Tasks.Explaining;
using Ictclas.Tasks.Keywords;
using Ictclas.Tasks.Search;
using Ictclas.Text;
using Ictclas.UserWords;
using Microsoft.Extensions.ObjectPool;

namespace Ictclas;

/// <summary>Cuts Chinese text into words, tags them, and finds names. It is immutable and thread-safe.</summary>
public sealed class LexicalAnalyzer
{
    /// <summary>The most UTF-16 units in one text, or in one line of a file.</summary>
    public const int MaxTextLength = Pipeline.MaxTextLength;

    private const string ReleasedOverload = "Compiled programs call this overload, so it cannot gain a parameter.";

    private readonly ObjectPool<TextWorkspace> pool;

    /// <summary>Makes an analyzer with the embedded model and every layer.</summary>
    public LexicalAnalyzer()
        : this(new AnalyzerOptions())
    {
    }

    /// <summary>Makes an analyzer. This is cheap: the model and dictionaries are shared, not copied.</summary>
    /// <exception cref="ArgumentException">An option is null or out of range.</exception>
    public LexicalAnalyzer(AnalyzerOptions options)
    {
        AnalyzerOptions.Check(options);
        Model = options.Model ?? LexicalModel.Default;
        using LexicalModel.Use use = Model.Hold();
        LayerCascade cascade =
            options.Fast
                ? CascadePlan.Fast(Model.Tables)
                : CascadePlan.For(Model.Tables, options.Layers, options.NBest);
        Pipeline = new Pipeline(cascade) { Granularity = options.Granularity };
        foreach (UserDictionary dictionary in options.UserDictionaries)
        {
            Pipeline = Pipeline.With(dictionary.TableFor(Model.Spelling));
        }

        foreach (UserVocabulary vocabulary in options.Vocabularies)
        {
            Pipeline = Pipeline.With(vocabulary.TableFor(Model.Spelling));
        }

        TagNames = Model.NamesIn(options.TagScheme);
        Granularity = options.Granularity;
        pool = TextWorkspace.CreatePool();
    }

    private LexicalAnalyzer(LexicalAnalyzer parent, Pipeline pipeline, TagNames names)
    {
        (Pipeline, TagNames) = (pipeline, names);
        (Model, Granularity, pool) = (parent.Model, parent.Granularity, parent.pool);
    }

    internal LexicalModel Model { get; }

    /// <summary>Use it only while the model is held open, as <see cref="Rent"/> holds it.</summary>
    internal Pipeline Pipeline { get; }

    internal TagNames TagNames { get; }

    internal Granularity Granularity { get; }

    // Made when first needed; two threads would only make it twice.
    internal TagNames UniversalNames => field ??= Model.NamesIn(TagScheme.Universal);

    /// <summary>Finds the sentences of a text, as ranges of it, without the whitespace between them.</summary>
    public static Range[] SplitSentences(ReadOnlySpan<char> text) => [.. SentenceSplitter.Split(text)];

    /// <summary>Finds the words of a text, their tags, and its names.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public Analysis Analyze(string text) => Analyze(text, CancellationToken.None);

    /// <summary>The same for a long text, which can be cancelled at any sentence.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public Analysis Analyze(string text, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(text);
        using Lease lease = Rent();
        TextResult result = Pipeline.Run(text, lease.Work, Detail.Entities, Pipeline.Watching(cancellationToken));
        ReadOnlySpan<Word> words = result.Tokens(Granularity);
        var passage = TagNames.PassageOf(text, words, result);
        var tokens = new Token[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            (int start, int end) = (words[i].Start, words[i].End);
            tokens[i] = new Token(text[start..end], TagNames.Of(passage, i), start);
        }

        words = result.Entities();
        Entity[] entities = words.IsEmpty ? [] : new Entity[words.Length];
        for (int i = 0; i < words.Length; i++)
        {
            entities[i] = new Entity(text[words[i].Start..words[i].End], words[i].Name.Kind, words[i].Start);
        }

        return new Analysis(text, tokens, entities);
    }

    /// <summary>Finds the words of a text and their tags, allocating nothing. Returns how many there are.</summary>
    /// <param name="text">The text.</param>
    /// <param name="tokens">Receives the words. One as long as the text is always enough.</param>
    /// <exception cref="ArgumentException">The buffer is too short, or the text too long.</exception>
    public int Analyze(ReadOnlySpan<char> text, Span<TokenSpan> tokens)
    {
        using Lease lease = Rent();
        Detail detail = TagNames.NeedsEntities ? Detail.Entities : Detail.Tags;
        int count = 0;
        for (int position = 0; position < text.Length;)
        {
            ReadOnlySpan<Word> found = NextWords(text, ref position, lease.Work, detail);
            CheckRoom(found.Length, tokens.Length - count, nameof(tokens));
            var passage = TagNames.PassageOf(text, found, lease.Work.Result);
            for (int i = 0; i < found.Length; i++)
            {
                tokens[count++] = new TokenSpan(found[i].Start, found[i].End, TagNames.Of(passage, i));
            }
        }

        return count;
    }

    /// <summary>Finds the words, names and sentences of a text, and puts them in place of a buffer's last.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public void AnalyzeInto(ReadOnlySpan<char> text, AnalysisBuffer buffer)
    {
        ArgumentNullException.ThrowIfNull(buffer);
        using Lease lease = Rent();
        buffer.Clear(Math.Min(text.Length, MaxTextLength));
        int position = 0;
        do
        {
            lease.Work.Result.Clear();
            position = Pipeline.RunWindow(text, position, lease.Work, Detail.Entities);
            buffer.Append(text, lease.Work.Result, this);
        }
        while (position < text.Length);
    }

    /// <summary>Shows what each layer proposes for a text, at what cost, and what wins.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="Explanation.MaxTextLength"/>.</exception>
    public Explanation Explain(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(text.Length, Explanation.MaxTextLength, nameof(text));
        using LexicalModel.Use use = Model.Hold();
        return Explainer.Explain(this, text);
    }
    /// <summary>Finds the same words as <see cref="Analyze(string)"/>, faster, without tags.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public string[] Segment(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        using Lease lease = Rent();
        ReadOnlySpan<Word> found = Pipeline.Run(text, lease.Work, Detail.Words).Tokens(Granularity);
        string[] words = new string[found.Length];
        for (int i = 0; i < found.Length; i++)
        {
            words[i] = text[found[i].Start..found[i].End];
        }

        return words;
    }

    /// <summary>Finds the words of a text, allocating nothing. Returns how many there are.</summary>
    /// <param name="text">The text.</param>
    /// <param name="words">Receives the place of each word. One as long as the text is always enough.</param>
    /// <exception cref="ArgumentException">The buffer is too short, or the text too long.</exception>
    public int Segment(ReadOnlySpan<char> text, Span<Range> words)
    {
        using Lease lease = Rent();
        int count = 0;
        for (int position = 0; position < text.Length;)
        {
            ReadOnlySpan<Word> found = NextWords(text, ref position, lease.Work, Detail.Words);
            CheckRoom(found.Length, words.Length - count, nameof(words));
            foreach (ref readonly Word word in found)
            {
                words[count++] = word.Start..word.End;
            }
        }

        return count;
    }

    /// <summary>
    /// Finds the terms for a search index: the words, the whole of each compound, and the best cut of each long word
    /// into shorter ones. A whole comes before its parts, so offsets never go backwards. Granularity plays no part.
    /// </summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public SearchToken[] SegmentForSearch(string text) => SearchTerms(text, SearchUse.Index);

    /// <summary>
    /// The same, and if asked also each Chinese character of a shortest term, at its position. Then 猫 finds 猫粮.
    /// </summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public SearchToken[] SegmentForSearch(string text, bool characters) =>
        SearchTerms(text, characters ? SearchUse.IndexOfCharacters : SearchUse.Index);

    /// <summary>
    /// The terms of <see cref="SegmentForSearch(string, bool)"/> for any search engine: folded to half-width,
    /// lower-case and simplified characters, without punctuation, and with no space in any.
    /// </summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public string[] IndexTerms(string text, bool characters = false, WordFilter? filter = null) =>
        Plain(SegmentForSearch(text, characters), filter);

    /// <summary>
    /// The terms to look for in an index of <see cref="IndexTerms"/>, less question words such as 什么.
    /// </summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public string[] QueryTerms(string text, WordFilter? filter = null) =>
        PlainTerms.WithoutQuestionWords(Plain(SearchTerms(text, SearchUse.RankedQuery), filter));

    /// <summary>
    /// Finds the terms of a query against <see cref="SegmentForSearch(string)"/>'s index. None overlaps another, and
    /// each has the position that it would have there.
    /// </summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public SearchToken[] SegmentForQuery(string text) => SearchTerms(text, SearchUse.PhraseQuery);

    /// <summary>
    /// Lists the words and names that recur in a text and that the dictionaries lack, the surest and commonest first.
    /// </summary>
    /// <param name="lines">The text. It is read once, in bounded memory.</param>
    /// <param name="minimumCount">How often a word must occur.</param>
    /// <param name="cancellationToken">Stops the search with an <see cref="OperationCanceledException"/>.</param>
    public NewWord[] Discover(
        IEnumerable<string> lines,
        int minimumCount = 2,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lines);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(minimumCount);
        var discoverer = new Discoverer(this);
        foreach (string line in lines)
        {
            cancellationToken.ThrowIfCancellationRequested();
            discoverer.Read(line);
        }

        return discoverer.Finish(minimumCount);
    }

    /// <summary>Finds the words, names and phrases that tell what a text is about, the best first.</summary>
    /// <exception cref="ArgumentException">The text is longer than <see cref="MaxTextLength"/>.</exception>
    public Keyword[] ExtractKeywords(string text, KeywordOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(text);
        return ExtractKeywordsFromLines([text], options);
    }

    /// <summary>Finds the keywords of one text of any size, which is read once, in bounded memory.</summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = ReleasedOverload)]
    public Keyword[] ExtractKeywordsFromLines(IEnumerable<string> lines, KeywordOptions? options = null) =>
        ExtractKeywordsFromLines(lines, options, CancellationToken.None);

    /// <summary>The same, and it can be cancelled at any sentence.</summary>
    public Keyword[] ExtractKeywordsFromLines(
        IEnumerable<string> lines, KeywordOptions? options, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(lines);
        options ??= new KeywordOptions();
        ArgumentOutOfRangeException.ThrowIfNegative(options.Top);
        using LexicalModel.Use use = Model.Hold();
        var extractor = new KeywordExtractor(this, options) { Cancellation = cancellationToken };
        foreach (string line in lines)
        {
            extractor.Read(line);
        }

        return extractor.Finish();
    }

    /// <summary>
    /// Counts the words of a text, the commonest first. Punctuation counts only if the filter has its tag.
    /// </summary>
    [SuppressMessage("ApiDesign", "RS0027", Justification = ReleasedOverload)]
    public WordCount[] CountWords(IEnumerable<string> lines, WordFilter? filter = null) =>
        CountWords(lines, filter, threads: 1, CancellationToken.None);

    /// <summary>The same on several threads, or with 0 on one for each processor. It can be cancelled.</summary>
    public WordCount[] CountWords(
        IEnumerable<string> lines, WordFilter? filter, int threads, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(lines);
        using LexicalModel.Use use = Model.Hold();
        return new WordCounter(this, filter ?? WordFilter.None, cancellationToken).Count(lines, threads);
    }

    /// <summary>
    /// Analyzes a stream of lines in parallel, and yields each result in order as soon as it is ready. If the stream
    /// throws, the results of its earlier lines come first. It is read a little ahead, on another thread unless
    /// <paramref name="threads"/> is 1.
    /// </summary>
    /// <param name="lines">The texts.</param>
    /// <param name="threads">How many threads work at once; 0 for one on each processor.</param>
    /// <param name="cancellationToken">Stops the stream with an <see cref="OperationCanceledException"/>.</param>
    public IEnumerable<Analysis> AnalyzeLines(
        IEnumerable<string> lines,
        int threads = 0,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lines);
        return LineMap.Of(line => Analyze(line, cancellationToken), threads).Run(lines, cancellationToken);
    }

    /// <summary>Does what <see cref="AnalyzeLines"/> does, for lines that arrive asynchronously.</summary>
    /// <param name="lines">The texts.</param>
    /// <param name="threads">How many threads work at once; 0 for one on each processor.</param>
    /// <param name="cancellationToken">Stops the stream at once, even while it waits for a line.</param>
    public IAsyncEnumerable<Analysis> AnalyzeLinesAsync(
        IAsyncEnumerable<string> lines,
        int threads = 0,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(lines);
        return LineMap.Of(line => Analyze(line, cancellationToken), threads).RunAsync(lines, cancellationToken);
    }

    /// <summary>
    /// An analyzer like this one with more words. This one, and calls running on it, are not affected.
    /// </summary>
    /// <exception cref="ArgumentException">An entry is empty or past a limit.</exception>
    public LexicalAnalyzer WithWords(params IEnumerable<UserWord> words) =>
        With(WordList.Of(words, UserDictionary.RulingOf));

    /// <summary>An analyzer like this one with one more dictionary, which overrules the others.</summary>
    public LexicalAnalyzer WithDictionary(UserDictionary dictionary)
    {
        ArgumentNullException.ThrowIfNull(dictionary);
        return With(spelling => Pipeline.With(dictionary.TableFor(spelling)));
    }

    /// <summary>An analyzer like this one with one more vocabulary.</summary>
    public LexicalAnalyzer WithVocabulary(UserVocabulary vocabulary)
    {
        ArgumentNullException.ThrowIfNull(vocabulary);
        return With(spelling => Pipeline.With(vocabulary.TableFor(spelling)));
    }

    /// <summary>
    /// An analyzer like this one without the user's entries for these words, which leaves them to the model.
    /// </summary>
    /// <exception cref="ArgumentException">A word is empty or past a limit.</exception>
    public LexicalAnalyzer WithoutWords(params IEnumerable<string> words)
    {
        ArgumentNullException.ThrowIfNull(words);
        return With(WordList.Of(words.Select(word => new UserWord(word)), _ => Ruling.Removed));
    }

    internal LexicalAnalyzer WithScheme(TagScheme scheme) => new(this, Pipeline, Model.NamesIn(scheme));

    /// <summary>Whether the model's dictionary, or one of the user's, holds a word.</summary>
    internal bool Knows(ReadOnlySpan<char> word)
    {
        using LexicalModel.Use use = Model.Hold();
        return Pipeline.Knows(word);
    }

    /// <summary>Takes a workspace, and keeps the model open, until the result is disposed.</summary>
    internal Lease Rent()
    {
        LexicalModel.Use use = Model.Hold();
        return new Lease(pool, pool.Get(), use);
    }

    private static void CheckRoom(int needed, int room, string buffer)
    {
        if (needed > room)
        {
            const string Message =
                "The buffer is too short for the text's words. One as long as the text is always enough.";
            throw new ArgumentException(Message, buffer);
        }
    }

    private LexicalAnalyzer With(WordList words) => With(spelling => Pipeline.With(new WordTable(words, spelling)));

    private LexicalAnalyzer With(Func<Spelling, Pipeline> extend)
    {
        using LexicalModel.Use use = Model.Hold();
        return new LexicalAnalyzer(this, extend(Model.Spelling), TagNames);
    }

    private string[] Plain(SearchToken[] tokens, WordFilter? filter)
    {
        using LexicalModel.Use use = Model.Hold();
        return PlainTerms.Of(tokens, Model.Spelling, (filter ?? WordFilter.None).For(Model.Spelling));
    }

    private SearchToken[] SearchTerms(string text, SearchUse use)
    {
        ArgumentNullException.ThrowIfNull(text);
        using Lease lease = Rent();
        Pipeline.Run(text, lease.Work, Detail.Entities);
        return new SearchSplitter(text, this, lease.Work, use).Split();
    }

    private ReadOnlySpan<Word> NextWords(
        ReadOnlySpan<char> text,
        scoped ref int position,
        TextWorkspace work,
        Detail detail)
    {
        work.Result.Clear();
        position = Pipeline.RunWindow(text, position, work, detail);
        return work.Result.Tokens(Granularity);
    }

    internal readonly record struct Lease(ObjectPool<TextWorkspace> Pool, TextWorkspace Work, LexicalModel.Use Use)
        : IDisposable
    {
        public void Dispose()
        {
            Pool.Return(Work);
            Use.Dispose();
        }
    }
}
