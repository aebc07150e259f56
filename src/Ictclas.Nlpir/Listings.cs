namespace Ictclas.Nlpir;

/// <summary>The lists that are returned as <c>word/tag/count#</c> and the like.</summary>
internal static class Listings
{
    /// <summary>The first letters of the tags of function words, pronouns, adverbs and numbers.</summary>
    private const string StopTags = "upcyeordmqfk";

    /// <summary>Asked for beyond the limit, in place of those that cannot be listed.</summary>
    private const int Spare = 16;

    public static string Keywords(Session session, IEnumerable<string> lines, int limit, bool weights)
    {
        limit = OrAll(limit);
        var options =
            new KeywordOptions { Top = Math.Min(limit, int.MaxValue - Spare) + Spare, Filter = session.NoKeywords };
        Keyword[] keywords = session.Analyzer.ExtractKeywordsFromLines(lines, options);
        return Join(keywords.Where(keyword => CanList(keyword.Text)).Take(limit), weights);
    }

    /// <summary>A word's weight only falls with its rank, from 1.</summary>
    public static string NewWords(Session session, NewWord[] words, int limit, bool weights) => Join(
        words.Take(OrAll(limit)).Select((word, rank) =>
            new Keyword(word.Text, session.Rename(word.Text, word.Tag), 1 - ((double)rank / words.Length), word.Count)),
        weights);

    public static string Frequencies(Session session, IEnumerable<string> lines, bool dropStopWords) => string.Concat(
        from word in session.Analyzer.CountWords(lines)
        where CanList(word.Text) && !(dropStopWords && IsStopWord(word))
        select $"{word.Text}/{word.Tag}/{word.Count}#");

    public static string Tags(Session session, string word)
    {
        if (session.Words.Find(word) is UserWord entry)
        {
            return $"/{session.Rename(word, entry.Tag!)}/1#";
        }

        return string.Concat(
            from tag in LexicalModel.Default.TagsOf(word)
            group tag.Count by session.Rename(word, tag.Tag) into counts
            orderby counts.Sum() descending
            select $"/{counts.Key}/{counts.Sum()}#");
    }

    private static int OrAll(int limit) => limit < 0 ? int.MaxValue : limit;

    // The layout has no way to escape its own marks, and clients split at each.
    private static bool CanList(string word) => !word.AsSpan().ContainsAny('/', '#');

    private static bool IsStopWord(WordCount word) =>
        word.Text is "是" or "有" || (StopTags.Contains(word.Tag[0], StringComparison.Ordinal) && IsStandard(word.Tag));

    private static bool IsStandard(string tag) =>
        PartOfSpeech.Find(tag) is not null || PartOfSpeech.IctSubtypes.Any(subtype => subtype.Name == tag);

    private static string Join(IEnumerable<Keyword> words, bool weights) =>
        string.Concat(
            words.Select(word => weights ? $"{word.Text}/{word.Tag}/{word.Weight:F2}/{word.Count}#" : word.Text + "#"));
}
