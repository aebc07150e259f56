namespace Ictclas.Cascade.Features;

/// <summary>
/// Every hashed feature of the word search. A template's number is part of the model format, and each format's
/// <c>FormatProfile</c> lists the numbers that it has.
/// </summary>
internal enum Template
{
    // A candidate word. Its head and tail are the rough words at its two ends, and its shape a WordShape.
    FirstCharacterAndLength = 1,
    LastCharacterAndLength = 2,
    WordBefore = 3,
    WordAfter = 4,

    /// <summary>Each character of a name but its first.</summary>
    NameCharacter = 5,

    /// <summary>For a number, time, Latin word or mark, which has no later feature.</summary>
    FirstAndLastCharacters = 6,
    HeadAndShape = 7,
    TailAndShape = 8,
    EndTagsAndShape = 9,

    /// <summary>How frequent its head and tail are, its shape, and how frequent the evidence lists say it is.</summary>
    EndBandsAndShape = 10,
    TailAndHeadTag = 11,
    ListingAndShape = 12,

    // A cluster is a group of words that keep like company.
    ClusterBeforeAndLength = 13,
    ClusterAfterAndLength = 14,
    EndClustersAndShape = 15,
    LastTwoCharacters = 16,

    /// <summary>Its last character and the cluster of the word after, which tells if it has swallowed a verb.</summary>
    LastCharacterAndClusterAfter = 17,
    TagsAround = 18,
    FirstTwoCharacters = 19,

    // Each part of a compound.
    PartAndPosition = 20,
    PartTagPair = 21,
    PartPair = 22,
    InnerPartEnding = 23,

    // A compound as a whole. Its head is its last word, and an ending is a word's last character.
    CompoundEnding = 24,
    EndingAndFirstTag = 25,
    HeadAndFirstTag = 26,
    PreviousWord = 27,
    PreviousTagAndFirstTag = 28,
    NextWord = 29,
    HeadAndNextWord = 30,
    PreviousWordAndFirstWord = 31,
    NextTagAndHeadTag = 32,
    NextWordEnding = 33,
    FirstEndingAndFirstTag = 34,
    FirstWordAndHead = 35,
    PartClusterPair = 36,
    FirstClusterAndHeadCluster = 37,
    PreviousCluster = 38,
    NextCluster = 39,
    HeadAndPartCount = 40,
    LastTwoCharactersOfCompound = 41,
    FirstCharacterAndPartLength = 42,

    /// <summary>The cluster of the first word, and of the word before it, which the name may have left out.</summary>
    PreviousClusterAndFirstCluster = 43,
    HeadAndNextCluster = 44,

    // What the gazetteers say of a candidate word or a compound.
    KindsAndLength = 45,
    KindsAndListedTag = 46,
    KindsAndTagBefore = 47,
    KindsAndTagAfter = 48,

    /// <summary>What they say of a name without its last character, which tells if it has swallowed a verb.</summary>
    KindsOfStem = 49,
}

/// <summary>
/// Every feature of a word whose tag is in doubt. The numbers are part of the model format. A word's tags here are
/// those of its dictionary entry, the likeliest alone or both, since the search has yet to choose.
/// </summary>
internal enum TagTemplate
{
    WordAndPlaceInCompound = 0,
    LeftWord = 1,
    RightWord = 2,
    LeftWordAndWord = 3,
    WordAndRightWord = 4,
    WordAndRightTag = 5,
    TwoRightTags = 6,
    TagsAround = 7,
    LengthsAround = 8,

    /// <summary>The last preposition, particle, mark or verb before it, with its own tag and the next.</summary>
    GovernorAndTags = 9,

    // Only for a rare word.
    FirstCharacterAndLength = 10,
    LastCharacterAndLength = 11,
    LastCharacter = 12,
    ListedTag = 13,

    /// <summary>The layer and role that proposed it, its length, and whether its characters repeat.</summary>
    OriginAndShape = 14,
    FirstCharacter = 15,

    // Only for a word that the dictionary lacks.
    LastRoughWord = 16,
    FirstRoughWord = 17,

    // For any word.
    LeftClusterAndTags = 18,
    RightClusterAndTags = 19,
    LeftTagAndWord = 20,
    GovernorAndCluster = 21,
    TwoLeftTags = 22,
    GovernorAndWord = 27,

    // Only for a rare word.
    LastTwoCharacters = 23,
    SecondCharacter = 24,
    ClassAndSecondWordLeft = 25,
    ClassAndSecondWordRight = 26,

    /// <summary>What the gazetteers say of it.</summary>
    KindsAndTags = 28,
}

/// <summary>
/// Every feature of a span of words that may be an entity. The numbers are part of the model format. A span's
/// <i>sort</i> is its tag if it is one word, and otherwise how it was found.
/// </summary>
internal enum SpanTemplate
{
    // These few are read first, and settle most spans.
    SortAndLength = 0,
    Spelling = 1,
    Gazetteers = 2,
    LastWord = 3,
    TagsAround = 4,
    Tags = 5,
    ListedKinds = 39,

    /// <summary>The name of another kind that came second, and by how much.</summary>
    Rival = 40,

    // Its make.
    Verdict = 6,
    FirstWord = 7,
    InnerWord = 8,
    TagPair = 9,
    EndClusters = 10,
    FirstCharacter = 11,
    LastCharacter = 12,
    LastTwoCharacters = 13,
    Character = 14,
    ListedTag = 15,
    GazetteersAndFrequency = 16,
    GazetteersOfFirstWord = 17,
    FirstTagAndLastWord = 18,

    // For Latin letters.
    Case = 19,
    GazetteersOfParts = 20,
    LastLetters = 21,

    // Its neighbours.
    WordBefore = 22,
    WordAfter = 23,
    ClusterBefore = 24,
    ClusterAfter = 25,
    TwoBefore = 26,
    TwoAfter = 27,
    CharacterAfter = 28,
    CharacterBefore = 29,
    SpellingAndTagAfter = 30,
    GazetteersAndTagsAround = 31,
    AnyWordBefore = 32,
    AnyWordAfter = 33,
    TagBeforeAndFirstTag = 34,
    LastWordAndWordAfter = 35,
    SecondWordAfter = 36,

    /// <summary>The words further off in its clause, which tell a town from its team.</summary>
    NearbyCluster = 37,

    /// <summary>Each thing that the gazetteers say, by itself.</summary>
    OneListedKind = 38,
    RivalAndLastCharacter = 41,
}

/// <summary>Every feature of a word that may be a name by itself. The numbers are part of the model format.</summary>
internal enum LoneTemplate
{
    TagAndLength = 0,
    Spelling = 1,
    FirstCharacter = 2,
    LastCharacter = 3,
    LeftWord = 4,
    RightWord = 5,
    LeftCluster = 6,
    RightCluster = 7,
    Cluster = 8,
    TagsAround = 9,
    ListedTag = 10,
    SpellingAndRightTag = 11,
}

/// <summary>
/// Every feature of an edge that a vocabulary lists. The numbers are part of the model format. An edge's pieces are
/// the words of the best rough path within it.
/// </summary>
internal enum AdviceTemplate
{
    Length = 0,
    PieceLengths = 1,

    /// <summary>Whether each of its ends lies within a word of the best rough path.</summary>
    BreaksAndLength = 2,
    FrequencyAndLength = 3,
    EndTags = 4,
    EndBands = 5,

    /// <summary>How strongly training ties its pieces together as separate words.</summary>
    Familiarity = 6,
    FamiliarityAndListing = 7,
    BreaksAndEndBands = 8,
}
