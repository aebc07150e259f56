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
    /// Whether to emit the whole of each compound and the parts of each long word too. Analyze queries the same way.
    /// </summary>
    public bool IndexMode { get; init; }

    /// <summary>
    /// Tokens with these tags are dropped, and leave a gap in positions. By default, punctuation in any tag scheme.
    /// </summary>
    public IReadOnlyCollection<string> StopTags { get; init; } = ["w", "PUNCT"];

    /// <inheritdoc/>
    protected override TokenStreamComponents CreateComponents(string fieldName, TextReader reader)
    {
        var tokenizer = new IctclasTokenizer(reader, lexical, IndexMode);
        var kept = new TypeTokenFilter(
            LuceneVersion.LUCENE_48,
            tokenizer,
            new HashSet<string>(StopTags, StringComparer.Ordinal));
        return new TokenStreamComponents(
            tokenizer,
            new FoldingFilter(new LengthFilter(LuceneVersion.LUCENE_48, kept, 1, LongestTerm)));
    }
}
