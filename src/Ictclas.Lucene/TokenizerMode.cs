namespace Ictclas.Lucene;

/// <summary>Which terms a tokenizer emits.</summary>
internal enum TokenizerMode
{
    Words,

    /// <summary>Those of <see cref="LexicalAnalyzer.SegmentForSearch"/>.</summary>
    Index,

    /// <summary>Those of <see cref="LexicalAnalyzer.SegmentForQuery"/>.</summary>
    Query,
}
