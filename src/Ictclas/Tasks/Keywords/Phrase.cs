namespace Ictclas.Tasks.Keywords;

/// <summary>What a word can do in a keyword.</summary>
internal enum Part : byte
{
    /// <summary>No phrase holds it.</summary>
    None,
    Noun,
    Name,
    Latin,
    VerbalNoun,
    Verb,

    /// <summary>It can stand before a head, but ends no phrase.</summary>
    Modifier,

    /// <summary>It can follow a word, but opens no phrase.</summary>
    Suffix,
}

/// <summary>A word of a sentence, as a piece of phrases.</summary>
internal struct Piece
{
    public int Start;
    public int End;
    public string Tag;

    /// <summary>The logarithm of its inverse document frequency.</summary>
    public float Rarity;
    public Part Part;
    /// <summary>The hash of its spelling; of its last word, if it has several.</summary>
    public ulong Key;

    /// <summary>Whether it is one of the user's stop words, or holds one.</summary>
    public bool IsStopped;

    /// <summary>Whether a negation reaches over it: an adverb or a small verb, as in 不太好 and 不含糖.</summary>
    public bool MayBeNegated;
    public bool IsNew;
    public bool IsEntity;

    /// <summary>Whether a phrase may run on from the word before it.</summary>
    public bool Joins;

    /// <summary>Whether the filter lets it be a keyword by itself.</summary>
    public bool StandsAlone;

    public readonly int Length => End - Start;
}

/// <summary>What is known of one candidate for a keyword, over all its uses.</summary>
internal struct Phrase
{
    /// <summary>As it was first written. It is a copy, which lets the line go, and null until it is wanted.</summary>
    public string? Text;
    public string Tag;

    /// <summary>Where its first and last uses start, counted through the whole text.</summary>
    public long FirstOffset;
    public long LastOffset;
    public long Count;

    /// <summary>How many uses had no further piece before them, and none after.</summary>
    public long Opening;
    public long Closing;

    /// <summary>The count of the commonest recurring phrase that has it and one word more.</summary>
    public long Extended;

    /// <summary>The sum of the weights of the clues that its words alone give.</summary>
    public float Make;
    public bool InHeading;
    public bool IsQuoted;
    public bool IsName;
    public bool IsWanted;

    public readonly int Length => Text?.Length ?? 0;
}
