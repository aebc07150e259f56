namespace Ictclas.UserWords;

/// <summary>Takes entries that a program gives, rather than a file.</summary>
internal static class UserEntries
{
    /// <param name="words">The entries.</param>
    /// <param name="add">Takes one, and returns what is wrong with it or null.</param>
    public static void AddAll(IEnumerable<UserWord> words, Func<UserWord, UserTag?, string?> add)
    {
        ArgumentNullException.ThrowIfNull(words);
        var tags = new Dictionary<string, UserTag>(StringComparer.Ordinal);
        UserTag TagOf(string name) => tags.TryGetValue(name, out UserTag? tag) ? tag : tags[name] = new UserTag(name);

        foreach (UserWord word in words)
        {
            string? fault =
                word.Tag is null ? add(word, null) : UserTag.FaultOf(word.Tag) ?? add(word, TagOf(word.Tag));
            if (fault is not null)
            {
                throw new ArgumentException($"'{word.Text}': {fault}.", nameof(words));
            }
        }
    }
}
