using Lucene.Net.Analysis;
using Lucene.Net.Analysis.Util;

namespace Ictclas.Lucene;

/// <summary>
/// Makes a <see cref="FoldingFilter"/>, for indexed text and for wildcard queries. It has no settings.
/// </summary>
public sealed class FoldingFilterFactory : TokenFilterFactory, IMultiTermAwareComponent
{
    /// <summary>Makes the factory.</summary>
    /// <exception cref="ArgumentException">There is a setting.</exception>
    public FoldingFilterFactory(IDictionary<string, string> args)
        : base(args)
    {
        if (args.Count > 0)
        {
            throw new ArgumentException($"Unknown parameters: {string.Join(", ", args.Keys)}", nameof(args));
        }
    }

    /// <inheritdoc/>
    public override TokenStream Create(TokenStream input) => new FoldingFilter(input);

    /// <inheritdoc/>
    public AbstractAnalysisFactory GetMultiTermComponent() => this;
}
