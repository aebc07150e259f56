using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Lucene;

/// <summary>
/// Cuts a field into words as they were written. Each one's tag is its <see cref="ITagAttribute"/> and its type.
/// </summary>
public sealed class IctclasTokenizer : Tokenizer
{
    private readonly LexicalAnalyzer analyzer;
    private readonly bool indexMode;
    private readonly PassageReader passages = new();
    private readonly ICharTermAttribute term;
    private readonly IOffsetAttribute offsets;
    private readonly IPositionIncrementAttribute increment;
    private readonly IPositionLengthAttribute length;
    private readonly ITypeAttribute type;
    private readonly ITagAttribute tag;
    private SearchToken[] tokens = [];
    private int next;
    private int passageStart;

    /// <summary>Makes a tokenizer.</summary>
    /// <param name="input">The field's text.</param>
    /// <param name="analyzer">
    /// Brings the model, user dictionaries, granularity and tag scheme. Null for the defaults.
    /// </param>
    /// <param name="indexMode">
    /// Whether to emit the terms of <see cref="LexicalAnalyzer.SegmentForSearch"/> instead of words alone.
    /// </param>
    public IctclasTokenizer(TextReader input, LexicalAnalyzer? analyzer = null, bool indexMode = false)
        : base(input)
    {
        this.analyzer = analyzer ?? new LexicalAnalyzer();
        this.indexMode = indexMode;
        term = AddAttribute<ICharTermAttribute>();
        offsets = AddAttribute<IOffsetAttribute>();
        increment = AddAttribute<IPositionIncrementAttribute>();
        length = AddAttribute<IPositionLengthAttribute>();
        type = AddAttribute<ITypeAttribute>();
        tag = AddAttribute<ITagAttribute>();
    }

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        while (next == tokens.Length)
        {
            passageStart = passages.Offset;
            if (passages.Read(m_input) is not { Length: > 0 } passage)
            {
                return false;
            }

            (tokens, next) = (indexMode ? analyzer.SegmentForSearch(passage) : WordsOf(passage), 0);
        }

        ClearAttributes();
        SearchToken token = tokens[next];
        term.Append(token.Text);
        offsets.SetOffset(CorrectOffset(passageStart + token.Start), CorrectOffset(passageStart + token.End));
        increment.PositionIncrement = next == 0 ? 1 : token.Position - tokens[next - 1].Position;
        length.PositionLength = token.PositionLength;
        tag.Tag = type.Type = token.Tag;
        next++;
        return true;
    }

    /// <inheritdoc/>
    public override void End()
    {
        base.End();
        offsets.SetOffset(CorrectOffset(passages.Offset), CorrectOffset(passages.Offset));
    }

    /// <inheritdoc/>
    public override void Reset()
    {
        base.Reset();
        passages.Reset();
        (tokens, next) = ([], 0);
    }

    private SearchToken[] WordsOf(string passage) =>
        [
            .. analyzer
                .Analyze(passage)
                .Tokens.Select((word, position) => new SearchToken(word.Text, word.Tag, word.Start, position, 1)),
        ];
}
