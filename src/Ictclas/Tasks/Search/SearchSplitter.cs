using Ictclas.Cascade;
using Ictclas.Cascade.Results;
using Ictclas.Cascade.Schemes;
using Ictclas.Text;

namespace Ictclas.Tasks.Search;

internal enum SearchUse
{
    Index,

    /// <summary>Each Chinese character of a shortest term is a term too, at the same position.</summary>
    IndexOfCharacters,

    /// <summary>No term overlaps another.</summary>
    PhraseQuery,

    /// <summary>
    /// Each dictionary word stands beside its parts. An index has it whole, and it ranks the index better.
    /// </summary>
    RankedQuery,
}

/// <summary>Lists a text's compounds, their words, and the parts of long words, each whole before its parts.</summary>
/// <param name="text">The text.</param>
/// <param name="analyzer">What analyzed it.</param>
/// <param name="work">Holds the result, and serves as scratch memory.</param>
/// <param name="use">What the terms are for.</param>
internal sealed class SearchSplitter(string text, LexicalAnalyzer analyzer, TextWorkspace work, SearchUse use)
{
    private const string Signs = "+#%‰＋＃％";

    private readonly WordParts parts = new(text, analyzer.Pipeline.Cascade.Model, work);
    private readonly List<SearchToken> tokens = [];
    private readonly bool forQuery = use is SearchUse.PhraseQuery or SearchUse.RankedQuery;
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

        // C++ and 5% are not C and 5, which the index has at the same position.
        own = forQuery && own is [Word only] && only.Start == word.Start && Signs.Contains(text[only.End]) ? [] : own;
        bool isListed = !forQuery || own.Count == 0 ||
            (use == SearchUse.RankedQuery && analyzer.Knows(text.AsSpan(word.Start..word.End)));
        int whole = isListed ? Open(word, tag) : -1;
        own.ForEach(part => Add(part));
        if (own.Count == 0)
        {
            AddCharacters(tokens[whole]);
            position++;
        }

        Close(whole);
    }

    private void AddCharacters(SearchToken term)
    {
        for (int start = 0, end; use == SearchUse.IndexOfCharacters && start < term.Text.Length; start = end)
        {
            end = Characters.ClusterEnd(term.Text, start);
            if (end - start < term.Text.Length && Characters.IsHan(Characters.RuneAt(term.Text, start).Value))
            {
                tokens.Add(term with { Text = term.Text[start..end], Start = term.Start + start });
            }
        }
    }
}
