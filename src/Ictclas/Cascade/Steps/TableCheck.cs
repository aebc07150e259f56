using Ictclas.Cascade.Chunks;
using Ictclas.Cascade.Context;
using Ictclas.Cascade.Formats;
using Ictclas.Cascade.Roles;
using Ictclas.Cascade.Tags;
using Ictclas.Model.Lexicons;

namespace Ictclas.Cascade.Steps;

/// <summary>
/// Checks that every index which a model stores points into its table. That reads the whole model, so it is done only
/// after an index has been out of range, to tell a damaged model from a fault in this code.
/// </summary>
internal static class TableCheck
{
    private const int LongestSurname = 2;

    /// <summary>The name of a section that is wrong, or null.</summary>
    public static string? FindUnsound(ModelTables model)
    {
        Lexicon lexicon = model.Lexicon;
        int symbols = model.Alphabet.Count, values = lexicon.Count + ListingsOf(model);
        (string Section, bool IsSound)[] verdicts =
        [
            (Alphabet.SymbolSection, model.Alphabet.IsSound()),
            (Lexicon.TrieSection, lexicon.Trie.IsSound(symbols, values)),
            (Lexicon.WordTrieSection, lexicon.WordTrie.IsSound(symbols, values)),
            (Lexicon.EntrySection, Enumerable.Range(0, lexicon.Count).All(id => IsSound(new WordId(id), model))),
            (TagModel.OptionSection, model.Tags.IsSound()),
            (TagWeightTables.LaneSection, model.TagWeights?.IsSound() ?? true),
            (ChunkModel.TransitionIndexSection, model.Chunks?.IsSound() ?? true),
            (ChunkModel.WordSection, model.Chunks?.Words.IsSound() ?? true),
            (Gate.Section, model.Gates.IsSound()),
            .. model.Roles.Select(roles => (RoleModel.PatternSection(roles.Set), roles.IsSound())),
        ];
        return verdicts.FirstOrDefault(verdict => !verdict.IsSound).Section;
    }

    private static bool IsSound(WordId word, ModelTables model)
    {
        WordEntry entry = model.Lexicon.Entries[word];
        bool hasClass = word.IsClassToken ? entry.Class == word.TokenClass : entry.Class < model.Lexicon.Count;
        bool hasTags = entry.FirstTag + entry.TagCount <= model.Tags.Options.Length &&
            (entry.TagCount == 0 || entry.MainTag.Tag < model.Tags.Count);
        bool hasName = (entry.Name.IsNone || entry.Name.IsName) && entry.Surname <= LongestSurname;
        return hasClass && hasTags && hasName && entry.Listing < ListingsOf(model);
    }

    private static int ListingsOf(ModelTables model) =>
        Listing.Count * (model.Profile.DenseFeatures == DenseLayout.Basic ? 1 : Listing.KindSets);
}
