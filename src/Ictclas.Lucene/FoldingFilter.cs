using Lucene.Net.Analysis;
using Lucene.Net.Analysis.TokenAttributes;

namespace Ictclas.Lucene;

/// <summary>
/// Folds terms to half-width, lower-case and simplified characters, so that ＡＰＰ finds app and 臺灣 finds 台湾.
/// </summary>
public sealed class FoldingFilter : TokenFilter
{
    private readonly ICharTermAttribute term;

    /// <summary>Makes a filter over a stream.</summary>
    public FoldingFilter(TokenStream input)
        : base(input) => term = AddAttribute<ICharTermAttribute>();

    /// <inheritdoc/>
    public override bool IncrementToken()
    {
        if (!m_input.IncrementToken())
        {
            return false;
        }

        LexicalModel.Default.Fold(term.Buffer.AsSpan(0, term.Length));
        return true;
    }
}
