namespace Ictclas.Cascade.Features;

/// <summary>
/// Every feature of a tuned model's corrections. The numbers are part of the model format. Cuts, names and tags share
/// these names but not their weights. "First" and "last" are a gap's two pieces, or a name's first and last words.
/// </summary>
internal enum CorrectionTemplate
{
    /// <summary>The whole sentence. Only a line that nothing more general can explain gives this a weight.</summary>
    Sentence = 0,

    /// <summary>The few characters on each side.</summary>
    Window = 1,
    Bias = 2,
    Spelling = 3,
    Shape = 4,
    Tag = 5,
    Listing = 6,
    Frequencies = 7,

    /// <summary>What the cascade made of it.</summary>
    Sources = 8,
    FirstCharacter = 9,
    LastCharacter = 10,
    FirstWord = 11,
    LastWord = 12,
    FirstCluster = 13,
    LastCluster = 14,
    EndTags = 15,
    FirstWordAndLastTag = 16,
    FirstTagAndLastWord = 17,
    InnerWord = 18,
    InnerTag = 19,
    CharacterBefore = 20,
    CharacterAfter = 21,
    CharactersAround = 22,
    TwoCharactersBefore = 23,
    TwoCharactersAfter = 24,
    WordBefore = 25,
    WordAfter = 26,
    TagBefore = 27,
    TagAfter = 28,
    WordBeforeAndWord = 29,
    WordAndWordAfter = 30,

    /// <summary>A word of the user's labels that ends at a gap, starts there or runs across it.</summary>
    LabelledWord = 31,

    /// <summary>How sure the first pass is of a gap.</summary>
    Support = 32,
}
