using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Lucene;

/// <summary>
/// Cuts a field into words as they were written. Each one's tag is its <see cref="ITagAttribute"/> and its type.
/// </summary>
public sealed class IctclasTokenizer : Tokenizer
{
    private readonly LexicalAnalyzer analyzer;
    private readonly TokenizerMode mode;
    private readonly PassageReader passages = new();
    private readonly ICharTermAttribute term;
    private readonly IOffsetAttribute offsets;
    private readonly IPositionIncrementAttribute increment;
    private readonly IPositionLengthAttribute length;
    private readonly ITypeAttribute type;
    private readonly ITagAttribute tag;
    private SearchToken[] tokens = [];
    private PositionOffsets shared = new([]);
    private int next;
    private int passageStart;

    /// <summary>The position of the last token, counted from the start of this passage.</summary>
    private int position;
    private bool isReset;

    /// <summary>Makes a tokenizer.</summary>
    /// <param name="input">The field's text.</param>
    /// <param name="analyzer">
    /// Brings the model, user dictionaries, granularity and tag scheme. Null for the defaults.
    /// </param>
    /// <param name="indexMode">
    /// Whether to emit the terms of <see cref="LexicalAnalyzer.SegmentForSearch(string)"/> instead of words alone.
    /// </param>
    public IctclasTokenizer(TextReader input, LexicalAnalyzer? analyzer = null, bool indexMode = false)
        : this(
            AttributeFactory.DEFAULT_ATTRIBUTE_FACTORY,
            input,
            analyzer,
            indexMode ? TokenizerMode.Index : TokenizerMode.Words)
    {
    }

    internal IctclasTokenizer(AttributeFactory factory, TextReader input, LexicalAnalyzer? analyzer, TokenizerMode mode)
        : base(factory, input)
    {
        this.analyzer = analyzer ?? new LexicalAnalyzer();
        this.mode = mode;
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
        if (!isReset)
        {
            throw new InvalidOperationException("TokenStream contract violation: call Reset before IncrementToken.");
        }

        while (next == tokens.Length)
        {
            passageStart = passages.Offset;
            if (passages.Read(m_input) is not { Length: > 0 } passage)
            {
                return false;
            }

            position -= tokens.Length > 0 ? tokens[^1].Position + tokens[^1].PositionLength : 0;
            (tokens, next) = (TermsOf(passage), 0);
            shared = new PositionOffsets(tokens);
        }

        ClearAttributes();
        SearchToken token = tokens[next];
        term.Append(token.Text);
        offsets.SetOffset(
            CorrectOffset(passageStart + shared.StartOf(token)),
            CorrectOffset(passageStart + shared.EndOf(token)));
        increment.PositionIncrement = token.Position - position;
        position = token.Position;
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
        (tokens, next, position, isReset) = ([], 0, -1, true);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        (tokens, next, isReset) = ([], 0, false);
    }

    private SearchToken[] TermsOf(string passage) => mode switch
    {
        TokenizerMode.Index => analyzer.SegmentForSearch(passage),
        TokenizerMode.Characters => analyzer.SegmentForSearch(passage, characters: true),
        TokenizerMode.Query => analyzer.SegmentForQuery(passage),
        _ => WordsOf(passage),
    };

    private SearchToken[] WordsOf(string passage) =>
        [
            .. analyzer
                .Analyze(passage)
                .Tokens.Select((word, position) => new SearchToken(word.Text, word.Tag, word.Start, position, 1)),
        ];
}
