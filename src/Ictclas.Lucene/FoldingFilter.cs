using System.Globalization;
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

        Span<char> text = term.Buffer.AsSpan(0, term.Length);
        LexicalModel.Default.Fold(text);
        int kept = 0;
        foreach (char unit in text)
        {
            text[kept] = unit;
            kept += IsInvisible(unit) ? 0 : 1;
        }

        term.Length = kept > 0 ? kept : term.Length;
        return true;
    }

    // The joiners are not: they tell one emoji, or one Persian word, from another.
    private static bool IsInvisible(char unit) =>
        unit is not ('\u200C' or '\u200D') && char.GetUnicodeCategory(unit) == UnicodeCategory.Format;
}
