using Ictclas.Model.Storage;

namespace Ictclas.UserWords;

internal enum Ruling : byte
{
    Word,
    Forbidden,

    /// <summary>Hides the entry of an earlier table.</summary>
    Removed,
}

/// <summary>The user's entries as they were written, from which a table is made for each model.</summary>
internal sealed class WordList
{
    public const int MaxWord = 128;
    public const int MaxEntries = 10_000_000;

    private readonly Buffer<char> text = new();
    private readonly Buffer<Entry> entries = new(4);

    public int Count => entries.Count;

    /// <summary>How many characters its words have in all.</summary>
    public int Characters => text.Count;

    /// <summary>What is wrong with a word that is to join so many others, or null.</summary>
    public static string? FaultOf(ReadOnlySpan<char> word, int others) => word.Length switch
    {
        0 => "the word is empty",
        > MaxWord => $"the word is longer than the limit of {MaxWord} characters",
        _ when others == MaxEntries =>
            FormattableString.Invariant($"the dictionary has more than the limit of {MaxEntries:N0} entries"),
        _ => null,
    };

    /// <summary>Takes entries that a program gives, rather than a file.</summary>
    /// <exception cref="ArgumentException">An entry is empty or past a limit.</exception>
    public static WordList Of(IEnumerable<UserWord> words, Func<UserWord, Ruling> rulingOf)
    {
        ArgumentNullException.ThrowIfNull(words);
        var list = new WordList();
        var tags = new Dictionary<string, UserTag>(StringComparer.Ordinal);
        foreach (UserWord word in words)
        {
            string? fault = word.Tag is null ? null : UserTag.FaultOf(word.Tag);
            fault ??= list.Add(word.Text, word.Tag is null ? null : Shared(word.Tag), rulingOf(word));
            if (fault is not null)
            {
                throw new ArgumentException($"'{word.Text}': {fault}.", nameof(words));
            }
        }

        return list;

        UserTag Shared(string name)
        {
            if (!tags.TryGetValue(name, out UserTag? tag))
            {
                tag = new UserTag(name);
                tags[name] = tag;
            }

            return tag;
        }
    }

    /// <summary>Returns what is wrong with the entry, or null.</summary>
    public string? Add(ReadOnlySpan<char> word, UserTag? tag, Ruling ruling)
    {
        word = word.Trim();
        if (FaultOf(word, Count) is string fault)
        {
            return fault;
        }

        entries.Add() = new Entry(tag, text.Count, (byte)word.Length, ruling);
        word.CopyTo(text.Extend(word.Length));
        return null;
    }

    public ReadOnlySpan<char> TextOf(int index) => text.Span.Slice(entries[index].Offset, entries[index].Length);

    public UserTag? TagOf(int index) => entries[index].Tag;

    public Ruling RulingOf(int index) => entries[index].Ruling;

    private readonly record struct Entry(UserTag? Tag, int Offset, byte Length, Ruling Ruling);
}
