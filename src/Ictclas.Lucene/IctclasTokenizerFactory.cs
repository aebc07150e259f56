using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;
using Lucene.Net.Util;

namespace Ictclas.Lucene;

/// <summary>
/// Makes an <see cref="IctclasTokenizer"/> from settings: <c>mode</c> (<c>words</c>, <c>index</c>,
/// <c>characters</c> or <c>query</c>), <c>granularity</c>, <c>tagScheme</c>, <c>fast</c>, and lists of files as
/// <c>userDictionary</c> and <c>vocabulary</c>.
/// </summary>
public sealed class IctclasTokenizerFactory : TokenizerFactory, IResourceLoaderAware
{
    private readonly TokenizerMode mode;
    private readonly AnalyzerOptions options;
    private readonly IList<string> dictionaries;
    private readonly IList<string> vocabularies;
    private LexicalAnalyzer? analyzer;

    /// <summary>Takes its settings out of the arguments.</summary>
    /// <exception cref="ArgumentException">A setting is unknown, or has no such value.</exception>
    public IctclasTokenizerFactory(IDictionary<string, string> args)
        : base(args)
    {
        mode = Choice<TokenizerMode>(args, "mode");
        options = new AnalyzerOptions
        {
            Granularity = Choice<Granularity>(args, "granularity"),
            Fast = GetBoolean(args, "fast", defaultVal: false),
            TagScheme = Choice<TagScheme>(args, "tagScheme"),
        };
        dictionaries = SplitFileNames(Get(args, "userDictionary"));
        vocabularies = SplitFileNames(Get(args, "vocabulary"));
        if (args.Count > 0)
        {
            throw new ArgumentException($"Unknown parameters: {string.Join(", ", args.Keys)}", nameof(args));
        }

        analyzer = dictionaries.Count + vocabularies.Count == 0 ? new LexicalAnalyzer(options) : null;
    }

    /// <summary>Reads the word lists, once for all the tokenizers.</summary>
    /// <exception cref="InputException">A list has a bad line.</exception>
    public void Inform(IResourceLoader loader)
    {
        ArgumentNullException.ThrowIfNull(loader);
        T Read<T>(string name, Func<LineReader, T> read)
        {
            using var lines = new LineReader(loader.OpenResource(name.Trim()), name.Trim());
            return read(lines);
        }

        analyzer = new LexicalAnalyzer(options with
        {
            UserDictionaries = [.. dictionaries.Select(name => Read(name, lines => UserDictionary.FromLines(lines)))],
            Vocabularies = [.. vocabularies.Select(name => Read(name, lines => UserVocabulary.FromLines(lines)))],
        });
    }

    /// <inheritdoc/>
    public override Tokenizer Create(AttributeSource.AttributeFactory factory, TextReader input) =>
        new IctclasTokenizer(
        factory,
        input,
        analyzer ?? throw new InvalidOperationException("The word lists have not been read: call Inform first."),
        mode);

    private T Choice<T>(IDictionary<string, string> args, string name)
        where T : struct, Enum =>
        Enum.Parse<T>(
            Get(args, name, Enum.GetNames<T>(), default(T).ToString(), caseSensitive: false),
            ignoreCase: true);
}
