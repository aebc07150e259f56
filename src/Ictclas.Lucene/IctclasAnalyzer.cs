using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Core;
using Lucene.Net.Analysis.Miscellaneous;
using Lucene.Net.Util;

namespace Ictclas.Lucene;

/// <summary>
/// A Chinese analyzer: <see cref="IctclasTokenizer"/>, less the stop tags, through <see cref="FoldingFilter"/>.
/// </summary>
/// <param name="analyzer">
/// Brings the model, user dictionaries, granularity and tag scheme. Null for the defaults.
/// </param>
public sealed class IctclasAnalyzer(LexicalAnalyzer? analyzer = null) : Analyzer
{
    // An index refuses a document with a term of more than 32,766 bytes, and a character may take three.
    private const int LongestTerm = 32_766 / 3;

    private readonly LexicalAnalyzer lexical = analyzer ?? new LexicalAnalyzer();

    /// <summary>
    /// Whether to emit the whole of each compound and the parts of each long word too. Analyze queries with
    /// <see cref="ForQueries"/>.
    /// </summary>
    public bool IndexMode { get; init; }

    /// <summary>
    /// Whether to emit what <see cref="IndexMode"/> does, and each Chinese character too, so that 猫 finds 猫粮.
    /// </summary>
    public bool IndexCharacters { get; init; }

    /// <summary>
    /// Tokens with these tags are dropped, and leave a gap in positions. By default, punctuation in any tag scheme.
    /// </summary>
    public IReadOnlyCollection<string> StopTags { get; init; } =
        ["w", "PUNCT", .. PartOfSpeech.IctSubtypes.Select(tag => tag.Name).Where(tag => tag[0] == 'w')];

    private bool IsForQueries { get; init; }

    /// <summary>
    /// The analyzer for queries against what this one has indexed, in either mode. It stacks no tokens, which a query
    /// parser would take for synonyms. The caller disposes it.
    /// </summary>
    public IctclasAnalyzer ForQueries() =>
        new(lexical) { StopTags = StopTags, IsForQueries = IndexMode || IndexCharacters || IsForQueries };

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        TokenizerMode mode = IsForQueries ? TokenizerMode.Query
            : IndexCharacters ? TokenizerMode.Characters
            : IndexMode ? TokenizerMode.Index
            : TokenizerMode.Words;
        var tokenizer =
            new IctclasTokenizer(AttributeSource.AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY, reader, lexical, mode);
        var kept = new TypeTokenFilter(
            LuceneVersion.LUCENE_48,
            tokenizer,
            new HashSet<string>(StopTags, StringComparer.Ordinal));
        return new TokenStreamComponents(
            tokenizer,
            new FoldingFilter(new LengthFilter(LuceneVersion.LUCENE_48, kept, 1, LongestTerm)));
    }
}
