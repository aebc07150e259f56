using Ictclas.Cascade;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Schemes;

namespace Ictclas.Tasks.Search;

/// <summary>Lists a text's compounds, their words, and the parts of long words, each whole before its parts.</summary>
/// <param name="text">The text.</param>
/// <param name="analyzer">What analyzed it.</param>
/// <param name="work">Holds the result, and serves as scratch memory.</param>
/// <param name="forQuery">Whether to list no term that overlaps another.</param>
internal sealed class SearchSplitter(string text, LexicalAnalyzer analyzer, TextWorkspace work, bool forQuery)
{
    private readonly WordParts parts = new(text, analyzer.Pipeline.Cascade.Model, work);
    private readonly List<SearchToken> tokens = [];
    private int position;

    public SearchToken[] Split()
    {
        TextResult result = work.Result;
        Passage passage = analyzer.TagNames.PassageOf(text, result.Words.Span, result);
        for (int i = 0, next = 0; i < result.Words.Count;)
        {
            bool compound = next < result.Compounds.Count && result.Compounds[next].First == i;
            int whole = compound && !forQuery ? Open(result.Whole(result.Compounds[next])) : -1;
            int end = i + (compound ? result.Compounds[next].Count : 1);
            next += compound ? 1 : 0;
            for (; i < end; i++)
            {
                Add(result.Words[i], analyzer.TagNames.Of(passage, i));
            }

            Close(whole);
        }

        // A query is its shortest terms. The text may have been cut otherwise in the index, and a longer term would
        // leave a gap in a phrase, which highlighters do not expect. Neither holds for one word of a dictionary.
        if (forQuery && result.Words.Span is [Word only] && analyzer.Knows(text.AsSpan(only.Start..only.End)))
        {
            string tag = analyzer.TagNames.OfLone(text, only, result);
            return [new SearchToken(text[only.Start..only.End], tag, only.Start, Position: 0, PositionLength: 1)];
        }

        return [.. tokens];
    }

    private int Open(Word word, string? tag = null)
    {
        tag ??= analyzer.TagNames.OfLone(text, word, work.Result);
        tokens.Add(new SearchToken(text[word.Start..word.End], tag, word.Start, position, 1));
        return tokens.Count - 1;
    }

    private void Close(int token)
    {
        if (token >= 0)
        {
            tokens[token] = tokens[token] with { PositionLength = position - tokens[token].Position };
        }
    }

    private void Add(Word word, string? tag = null)
    {
        List<Word> own = parts.Of(word);
        int whole = forQuery && own.Count > 0 ? -1 : Open(word, tag);
        own.ForEach(part => Add(part));
        position += own.Count == 0 ? 1 : 0;
        Close(whole);
    }
}
