using System.Text;
using Ictclas.Model.Storage;
using Ictclas.Tasks.Keywords;
using Ictclas.Text;

namespace Ictclas.Tasks.Search;

/// <summary>
/// Makes search tokens fit for an engine that only splits at spaces: folded, and without punctuation.
/// </summary>
internal static class PlainTerms
{
    /// <summary>An answer seldom has these, so in a query they only favour the few documents that do.</summary>
    private static readonly HashSet<string> QuestionWords =
        [.. "什么 怎么 怎样 怎么样 如何 为什么 为何 哪 哪个 哪些 哪里 哪儿 哪一 哪位 谁 多少 啥 吗 呢".Split(' ')];

    /// <summary>Drops the question words, unless there is nothing else.</summary>
    public static string[] WithoutQuestionWords(string[] terms) =>
        Array.FindAll(terms, term => !QuestionWords.Contains(term)) is [_, ..] rest ? rest : terms;

    public static string[] Of(SearchToken[] tokens, Spelling spelling, WordSieve filter)
    {
        var terms = new List<string>(tokens.Length);
        var folded = new Buffer<char>();
        foreach (SearchToken token in tokens)
        {
            if (IsSearchable(token) && filter.Keeps(token.Tag) && !filter.Stops(token.Text))
            {
                folded.Clear();
                spelling.Fold(token.Text, folded);
                terms.Add(folded.Span.ToString().Replace(" ", "", StringComparison.Ordinal));
            }
        }

        return [.. terms];
    }

    private static bool IsSearchable(SearchToken token) =>
        token.Text.EnumerateRunes().Any(rune => Rune.IsLetterOrDigit(rune) || Characters.IsHan(rune.Value)) ||
        Characters.IsEmoji(token.Text);
}
