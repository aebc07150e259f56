namespace Ictclas.Lucene;

/// <summary>Which terms a tokenizer emits.</summary>
internal enum TokenizerMode
{
    Words,

    /// <summary>Those of <see cref="LexicalAnalyzer.SegmentForSearch(string)"/>.</summary>
    Index,

    /// <summary>The same, and each Chinese character.</summary>
    Characters,

    /// <summary>Those of <see cref="LexicalAnalyzer.SegmentForQuery"/>.</summary>
    Query,
}
